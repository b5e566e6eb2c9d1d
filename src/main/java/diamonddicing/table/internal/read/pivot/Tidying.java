package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.layout.HeaderNames;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Turns a table that was laid out for people into plain rows, a step at a time. Most tables need no step. */
public final class Tidying {
    private StoredTable table;
    private @Nullable TableSample sample;

    private Tidying(StoredTable table) {
        this.table = table;
    }

    /** Takes over the table: it is closed, unless its rows are returned. */
    public static StoredTable apply(StoredTable table, ImportOptions options, Findings findings, Progress progress) {
        boolean official = table.columns().stream().limit(1).anyMatch(HeaderNames::isEurostatCorner);
        // A wide table was unpivoted as it was read.
        boolean laidOut = ReadingOption.CROSS_TABLE.in(findings.inEffect()).isEmpty();
        Tidying tidying = new Tidying(table);
        try {
            if (laidOut) {
                findings.settle(ReadingOption.CROSS_TABLE, "no");
                tidying.step((rows, sample) -> FillDown.apply(rows, sample, options, findings, progress));
                tidying.step((rows, sample) -> Subtotals.apply(rows, sample, options, findings, progress));
                tidying.step((rows, sample) -> CrossTableGuess.apply(rows, sample, options, findings, progress));
            }
            tidying.step((rows, sample) -> Flags.apply(rows, sample, official, options, findings, progress));
            return tidying.table;
        } catch (RuntimeException | Error e) {
            tidying.table.close();
            throw e;
        }
    }

    private void step(BiFunction<StoredTable, TableSample, StoredTable> step) {
        if (!table.blocks().isEmpty()) {
            sample = sample == null ? new TableSample(table) : sample;
            StoredTable next = step.apply(table, sample);
            sample = next.blocks().equals(table.blocks()) ? sample : null;
            table = next;
        }
    }
}
