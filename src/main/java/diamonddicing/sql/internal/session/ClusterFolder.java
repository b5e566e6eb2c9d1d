package diamonddicing.sql.internal.session;

import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.parquet.PartNames;
import diamonddicing.sql.internal.parquet.VersionedTable;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Holds a path on a cluster to the rules of a {@link ParquetFolder}. Spark cannot read a file whose name starts with an
 * underscore, but does tell whether a pattern matches one. So where a log would have to be read, the path is refused.
 */
record ClusterFolder(Session session, String path, Progress progress) {
    /** A view of the session's own. */
    static final String LISTING = "diamond_listing";

    /** A larger file is taken for a part, since Spark would read all of it to show its start. */
    private static final int SNIFFED_BYTES = 16 << 20;

    private static final Pattern URI_PARTS = Pattern.compile("(?s)([^/]*(?://[^/]*)?)/(.*)");

    /** The option, with its comma, that passes over the files which are no parts. Empty if all are parts. */
    String partFilter() {
        if (!exists(path)) {
            return "";
        }
        Map<String, Set<String>> byFolder = new TreeMap<>();
        for (String file : files("length > 0")) {
            byFolder.computeIfAbsent(folderOf(file), folder -> new TreeSet<>()).add(nameOf(file));
        }
        Set<String> names =
                byFolder.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new));
        Set<String> others = others(names);
        // One file that the user names is read as it is.
        boolean oneFile = names.equals(Set.of(nameOf(path)));
        if (!oneFile && !byFolder.isEmpty()) {
            refuseLogs(byFolder);
        }
        if (oneFile || others.isEmpty()) {
            return "";
        }
        names.removeAll(others);
        if (names.isEmpty()) {
            throw new InputException(
                    path + " has no Parquet files in it. A folder of CSV files is named folder/*.csv.");
        }
        return "pathGlobFilter " + SqlDialect.SPARK.literal(anyOf(names.stream().map(ClusterFolder::escaped))) + ", ";
    }

    private Set<String> others(Set<String> names) {
        Set<String> others =
                new HashSet<>(names.stream().filter(PartNames::isNeverPart).toList());
        if (!names.stream().allMatch(PartNames::isSurelyPart)) {
            files("lower(path) NOT LIKE '%.parquet' AND length <= " + SNIFFED_BYTES
                            + " AND substring(content, 1, 4) <> X'50415231'")
                    .stream()
                    .map(ClusterFolder::nameOf)
                    .filter(name -> !PartNames.isSurelyPart(name))
                    .forEach(others::add);
        }
        return others;
    }

    private void refuseLogs(Map<String, Set<String>> byFolder) {
        for (VersionedTable format : VersionedTable.values()) {
            Stream<String> tables = byFolder.keySet().stream()
                    .flatMap(folder -> format == VersionedTable.ICEBERG
                            ? upFrom(folder)
                                    .filter(inner -> format.keepsDataIn(nameOf(inner)))
                                    .map(ClusterFolder::folderOf)
                            : upFrom(folder));
            if (anyExists(tables.map(ClusterFolder::anyPartition).map(table -> table + "/" + format.log()))) {
                throw format.refusal(path);
            }
        }
        // Spark follows a stream's log itself, but only in the very folder that it is given.
        Stream<String> streams = byFolder.keySet().stream()
                .map(folder -> folder.replaceFirst("(/[^/=]+=[^/]*)+$", ""))
                .filter(table ->
                        !table.endsWith(path.replaceFirst("^\\w+:/*", "").replaceFirst("/$", "")));
        if (anyExists(streams.map(table -> escaped(table) + "/" + PartNames.STREAM_LOG))) {
            throw new InputException(path + " may hold parts that a stream never committed. Name the folder that has "
                    + PartNames.STREAM_LOG + " in it, and filter on the partition.");
        }
        refuseUncommitted(byFolder);
    }

    /** One finished write to a folder is the whole of it. After several, only the logs tell which parts still count. */
    private void refuseUncommitted(Map<String, Set<String>> byFolder) {
        byFolder.forEach((folder, names) -> {
            List<String> writes = names.stream()
                    .flatMap(name -> PartNames.transaction(name).stream())
                    .distinct()
                    .toList();
            String in = escaped(folder) + "/";
            boolean unsure = writes.size() == 1
                    ? !anyExists(Stream.of(in + PartNames.COMMITTED + writes.get(0)))
                            && anyExists(Stream.of(in + PartNames.STARTED + writes.get(0)))
                    : !writes.isEmpty()
                            && anyExists(Stream.of(in + PartNames.STARTED + "*", in + PartNames.COMMITTED + "*"));
            if (unsure) {
                throw new InputException(
                        folder + " may hold parts that were never committed, or were replaced, and Spark cannot"
                                + " be asked which. Name a table in place of the path, or copy the folder to this computer and open it there.");
            }
        });
    }

    private List<String> files(String condition) {
        return SparkTables.column(session, "SELECT path FROM " + LISTING + " WHERE " + condition, 1, progress);
    }

    /** All the patterns are on one file system. */
    private boolean anyExists(Stream<String> patterns) {
        List<Matcher> parsed = patterns.distinct()
                .map(URI_PARTS::matcher)
                .filter(Matcher::matches)
                .toList();
        return !parsed.isEmpty()
                && exists(parsed.get(0).group(1) + "/" + anyOf(parsed.stream().map(uri -> uri.group(2))));
    }

    /** Also makes {@link #LISTING} show the files there. */
    private boolean exists(String pattern) {
        Sql view = Sql.of("CREATE OR REPLACE TEMPORARY VIEW " + LISTING
                + " USING binaryFile OPTIONS (recursiveFileLookup 'true', path " + SqlDialect.SPARK.literal(pattern)
                + ")");
        return SparkTables.failureOf(session, view, progress).isEmpty();
    }

    /** A folder and those above it, short of the root of its file system. */
    private static Stream<String> upFrom(String folder) {
        return Stream.iterate(
                folder, inner -> inner.replaceFirst("^[^/]*(//[^/]*)?", "").contains("/"), ClusterFolder::folderOf);
    }

    /** One pattern serves all the partitions, however many there are. */
    private static String anyPartition(String folder) {
        return escaped(folder).replaceAll("=[^/]*", "=*");
    }

    private static String anyOf(Stream<String> patterns) {
        return patterns.collect(Collectors.joining(",", "{", "}"));
    }

    private static String escaped(String name) {
        return name.replaceAll("[\\\\*?\\[\\]{},]", "\\\\$0");
    }

    private static String folderOf(String file) {
        return file.substring(0, file.lastIndexOf('/'));
    }

    private static String nameOf(String file) {
        return file.substring(file.lastIndexOf('/') + 1);
    }
}
