package diamonddicing.table;

import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.read.AnyFormat;
import diamonddicing.table.internal.store.ColumnPlan;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.nio.file.Path;

/** Reads a file into a table, and detects whatever the options leave open. */
public final class TableReader {
    private TableReader() {}

    public static Table read(Path path, ImportOptions options, Progress progress) {
        return read(path, options, ColumnPlan.ALL, progress);
    }

    @Internal
    public static Table read(Path path, ImportOptions options, ColumnPlan plan, Progress progress) {
        return new Table(AnyFormat.read(path, options, Long.MAX_VALUE, plan, new Findings(), progress));
    }

    /** Reads only the start of the file. */
    public static Preview preview(Path path, ImportOptions options, Progress progress) {
        Findings findings = new Findings();
        try (Table start = readStart(path, options, findings, progress)) {
            return Preview.of(start, findings);
        }
    }

    /** The rows of a preview. What was found out stays in {@code findings}, even if the file is refused. */
    @Internal
    public static Table readStart(Path path, ImportOptions options, Findings findings, Progress progress) {
        return new Table(AnyFormat.read(path, options, Preview.LINES, findings, progress));
    }
}
