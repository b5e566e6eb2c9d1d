package diamonddicing.sql.internal.parquet;

import diamonddicing.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A format that keeps the files of a table's old versions beside those of the present one. None of them is read. */
public enum VersionedTable {
    DELTA("Delta Lake", "", "_delta_log"),
    HUDI("Hudi", "", ".hoodie"),
    ICEBERG("Iceberg", "metadata/", "*.metadata.json*");

    private final String title;
    private final String logFolder;
    private final String logName;

    VersionedTable(String title, String logFolder, String logName) {
        this.title = title;
        this.logFolder = logFolder;
        this.logName = logName;
    }

    /** A glob for its log, from the table's own folder. */
    public String log() {
        return logFolder + logName;
    }

    /** Whether what lies in this folder of the table's own is the table's data. */
    public boolean keepsDataIn(String folder) {
        return this != ICEBERG || folder.equals("data");
    }

    public InputException refusal(String path) {
        return new InputException(path + " holds files of a table of " + title
                + ", which include rows that were deleted or replaced. Export the table as plain Parquet first.");
    }

    /** Refuses a folder that lies inside such a table, as one of its partitions does. */
    static void refuseAbove(Path folder) throws IOException {
        for (Path inner = folder.toRealPath(), outer = inner.getParent();
                outer != null;
                inner = outer, outer = inner.getParent()) {
            for (VersionedTable format : values()) {
                if (format.keepsDataIn(String.valueOf(inner.getFileName())) && format.isAt(outer)) {
                    throw format.refusal(folder.toString());
                }
            }
        }
    }

    /** Refuses the folder {@code top} for a log that was met in it. */
    static void refuseIfLog(Path top, Path entry) {
        for (VersionedTable format : values()) {
            if (format.isLog(entry)) {
                throw format.refusal(top.toString());
            }
        }
    }

    private boolean isLog(Path entry) {
        String name = String.valueOf(entry.getFileName());
        return this == ICEBERG ? name.contains(".metadata.json") : name.equals(logName);
    }

    private boolean isAt(Path table) throws IOException {
        if (!Files.isDirectory(table.resolve(logFolder))) {
            return false;
        } else if (logFolder.isEmpty()) {
            return Files.exists(table.resolve(logName));
        }
        try (Stream<Path> entries = Files.list(table.resolve(logFolder))) {
            return entries.anyMatch(this::isLog);
        }
    }
}
