package diamonddicing.sql.internal.parquet;

import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.table.InputException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows Parquet to DuckDB as a view, which is named after the file or the folder. */
public final class ParquetView {
    /** DuckDB's own column for the place of a row's file in the list. */
    private static final String PART_NUMBER = "file_index";

    private ParquetView() {}

    public static void ofFile(Statement statement, Path file) throws SQLException {
        create(statement, file, "SELECT * FROM " + scan(List.of(file)));
    }

    /**
     * Partition columns come last, as text, and in place of a part's own column of that name, as in Spark. A column that
     * a part lacks is NULL in its rows.
     */
    public static void ofFolder(Statement statement, Path folder) throws SQLException {
        List<Path> parts = ParquetFolder.parts(folder);
        List<String> keys = parts.stream()
                .flatMap(part -> ParquetFolder.partition(folder, part).keySet().stream())
                .distinct()
                .toList();
        List<TypeDrift.Alike> groups = TypeDrift.groups(statement, parts);
        Set<String> drifting = TypeDrift.columns(groups);
        if (drifting.isEmpty() && groups.size() > 1) {
            groups = List.of(new TypeDrift.Alike(parts, TypeDrift.types(statement, parts)));
        }
        create(
                statement,
                folder,
                groups.stream()
                        .map(group -> select(folder, group, keys, drifting))
                        .collect(Collectors.joining(" UNION ALL BY NAME ")));
    }

    private static String select(Path folder, TypeDrift.Alike group, List<String> keys, Set<String> asText) {
        if (!keys.isEmpty() && group.types().containsKey(PART_NUMBER)) {
            throw new InputException("The parts in " + folder + " have a column “" + PART_NUMBER
                    + "”, which DuckDB needs for itself to tell the partitions apart. Rename that column.");
        }
        StringJoiner repeated = new StringJoiner(", ", " EXCLUDE (", ")").setEmptyValue("");
        StringJoiner replaced = new StringJoiner(", ", " REPLACE (", ")").setEmptyValue("");
        group.types().forEach((name, type) -> {
            if (keys.stream().anyMatch(name::equalsIgnoreCase)) {
                repeated.add(quoted(name));
            } else if (asText.contains(name)) {
                replaced.add(TypeDrift.asText(quoted(name), type) + " AS " + quoted(name));
            }
        });
        StringBuilder added = new StringBuilder();
        for (String key : keys) {
            Stream<String> values = group.parts().stream()
                    .map(part -> ParquetFolder.partition(folder, part).getOrDefault(key, ""));
            added.append(", " + list(values) + "[CAST(" + PART_NUMBER + " AS BIGINT) + 1] AS " + quoted(key));
        }
        return "SELECT *" + repeated + replaced + added + " FROM " + scan(group.parts());
    }

    /** DuckDB would take any folder called a=b for a column, even one above the table's. */
    static String scan(List<Path> files) {
        return "read_parquet(" + paths(files) + ", hive_partitioning = false, union_by_name = " + (files.size() > 1)
                + ")";
    }

    /** DuckDB would take a path for a pattern. */
    static String paths(List<Path> files) {
        return list(files.stream().map(file -> file.toString().replaceAll("[*?\\[]", "[$0]")));
    }

    private static String list(Stream<String> texts) {
        return texts.map(SqlDialect.DUCKDB::literal).collect(Collectors.joining(", ", "[", "]"));
    }

    private static void create(Statement statement, Path source, String select) throws SQLException {
        String name = String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        statement.execute("CREATE VIEW " + quoted(name) + " AS " + select);
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
