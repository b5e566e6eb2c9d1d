package diamonddicing.sql.internal.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.table.InputException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One table in many Parquet files, as Spark, Hive and Arrow write it. A folder such as {@code year=2024} is a column. */
public final class ParquetFolder {
    private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

    private ParquetFolder() {}

    /** The files that hold rows, at any depth, in the order in which they are read. There is at least one. */
    public static List<Path> parts(Path folder) {
        List<Path> parts = new ArrayList<>();
        Finder finder = new Finder(folder, parts);
        try {
            VersionedTable.refuseAbove(folder);
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, finder);
        } catch (IOException e) {
            throw InputException.of("read", folder, e);
        }
        if (parts.isEmpty()) {
            throw new InputException(
                    finder.uncommitted
                            ? "None of the parts in " + folder
                                    + " is committed. The job that writes them failed, or is still running."
                            : folder + " is a folder with no Parquet files in it. Choose a file instead.");
        }
        parts.sort(Comparator.comparing(Path::toString));
        return parts;
    }

    /** What the folders between the table's own and a part say of all the part's rows. NULL is blank. */
    static Map<String, String> partition(Path folder, Path part) {
        Map<String, String> values = new LinkedHashMap<>();
        Path relative = folder.relativize(part);
        for (int depth = 0; depth < relative.getNameCount() - 1; depth++) {
            String[] pair = relative.getName(depth).toString().split("=", 2);
            if (pair.length == 2 && !pair[0].isEmpty()) {
                values.put(unescaped(pair[0]), pair[1].equals(NULL_PARTITION) ? "" : unescaped(pair[1]));
            }
        }
        return values;
    }

    private static String unescaped(String name) {
        return URLDecoder.decode(name.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    private static final class Finder extends SimpleFileVisitor<Path> {
        private final Path top;
        private final List<Path> parts;
        private final Commits commits = new Commits();
        private boolean uncommitted;

        Finder(Path top, List<Path> parts) {
            this.top = top;
            this.parts = parts;
        }

        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            String name = String.valueOf(folder.getFileName());
            VersionedTable.refuseIfLog(top, folder);
            boolean data = folder.equals(top) || !PartNames.isBookkeeping(name) || name.contains("=");
            return data ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
        }

        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
            VersionedTable.refuseIfLog(top, file);
            if (attributes.isRegularFile() && attributes.size() > 0 && isPart(file)) {
                if (commits.includes(file)) {
                    parts.add(file);
                } else {
                    uncommitted = true;
                }
            }
            return FileVisitResult.CONTINUE;
        }

        private static boolean isPart(Path file) throws IOException {
            String name = String.valueOf(file.getFileName());
            return !PartNames.isNeverPart(name)
                    && (PartNames.isSurelyPart(name) || Signature.of(file).equals(Optional.of(Signature.PARQUET)));
        }
    }
}
