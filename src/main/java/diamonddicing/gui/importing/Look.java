package diamonddicing.gui.importing;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.Preview;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.TableReader;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.shape.ColumnSummary;
import diamonddicing.work.Progress;
import java.nio.file.Path;
import java.util.List;

/**
 * A file's preview, and what each of its columns holds.
 *
 * @param columns they count the values of the rows previewed, so they are complete only in a short file
 */
record Look(Preview preview, List<ColumnSummary> columns) {
    /** A preview this short has reached the end of its file. */
    private static final int SURELY_ALL_ROWS = 1000;

    static Look at(Path file, ImportOptions options, Findings findings, Progress progress) {
        try (Table start = TableReader.readStart(file, options, findings, progress)) {
            boolean all = start.rowCount() < SURELY_ALL_ROWS
                    && findings.choices(ReadingOption.LABEL_COLUMNS).size() <= Limits.COLUMNS
                    && start.stored().blocks().stream()
                            .allMatch(block -> block.line(block.rows() - 1) < SURELY_ALL_ROWS);
            return new Look(
                    Preview.of(start, findings),
                    ColumnSummary.allOf(start, RowRules.DEFAULT, progress).stream()
                            .map(column -> new ColumnSummary(
                                    column.name(),
                                    column.content(),
                                    column.values(),
                                    all && column.complete(),
                                    column.examples()))
                            .toList());
        }
    }
}
