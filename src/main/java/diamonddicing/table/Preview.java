package diamonddicing.table;

import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.shape.FirstGuess;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first rows of a file, as given options read it.
 *
 * @param inEffect the value of every option that applies, whether it was given or detected
 * @param sheets the names of a workbook's sheets; empty for a text file
 * @param wellFormed how many rows were looked at and fit the columns; only the first of them are in {@code rows}
 * @param fault what is wrong with the first malformed row
 */
public record Preview(
        Catalog catalog,
        List<Row> rows,
        long wellFormed,
        long malformed,
        Optional<Notice> fault,
        ImportOptions inEffect,
        List<String> sheets,
        List<String> decisions,
        List<Notice> warnings) {
    /** Enough for the same first guess at a cube that the whole file would give, more often than not. */
    static final int LINES = 2000;

    private static final int ROWS = 100;

    /** A row, and the line where it starts. */
    public record Row(long line, List<String> fields) {}

    @Internal
    public static Preview of(Table start, Findings findings) {
        StoredTable table = start.stored();
        List<Row> rows = new ArrayList<>();
        for (Block block : table.blocks().stream().limit(1).toList()) {
            List<String[]> columns = IntStream.range(0, table.columns().size())
                    .mapToObj(block::strings)
                    .toList();
            IntStream.range(0, Math.min(ROWS, block.rows()))
                    .forEach(row -> rows.add(new Row(
                            block.line(row),
                            columns.stream()
                                    .map(column -> FieldText.shorten(column[row]))
                                    .toList())));
        }
        StoredTable.Reading reading = table.reading();
        return new Preview(
                new FirstGuess(table).catalog(),
                rows,
                table.rowCount(),
                reading.malformed().rows(),
                reading.fault(),
                findings.inEffect(),
                findings.choices(ReadingOption.SHEET),
                reading.decisions(),
                reading.warnings());
    }
}
