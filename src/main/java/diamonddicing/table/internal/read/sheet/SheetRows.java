package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.layout.RawRow;
import diamonddicing.table.internal.read.layout.RawRows;
import diamonddicing.table.internal.store.TableWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that are not empty, as text. A row's number stands for its line. */
abstract class SheetRows implements RawRows, AutoCloseable {
    private static final String RECALCULATE =
            " Open the workbook in a spreadsheet program, recalculate it, and save it again.";

    private final boolean neverCalculated;
    private List<String> fields = new ArrayList<>();
    private long line;
    private boolean isHidden;
    private long rowChars;
    private long skipped;
    private long hidden;
    private long formulas;
    private long withoutResult;
    private long withZero;
    private long withBlank;

    /** {@code neverCalculated} says that the workbook asks to be calculated when it is opened. */
    SheetRows(boolean neverCalculated) {
        this.neverCalculated = neverCalculated;
    }

    /** Calls {@link #startRow}, and then {@link #put} for each cell. False at the end of the sheet. */
    abstract boolean readRow() throws IOException;

    /** {@code number} is from 1, or 0 for the next. */
    final void startRow(long number, boolean hiddenRow) {
        line = Math.max(line + 1, number);
        isHidden = hiddenRow;
        fields = new ArrayList<>();
        rowChars = 0;
    }

    /** The next row is like the last. */
    final void repeatRow() {
        line++;
    }

    final void put(int column, String text) {
        rowChars += text.length();
        if (column >= Limits.COLUMNS || rowChars > Limits.ROW_CHARS) {
            throw new InputException("Row " + line + " has more than " + Limits.number(Limits.COLUMNS) + " columns or "
                    + Limits.number(Limits.ROW_CHARS) + " characters, the limits for a row.");
        }
        if (!text.isEmpty()) {
            while (fields.size() <= column) {
                fields.add("");
            }
            fields.set(column, text);
        }
    }

    /** {@code result} is null if none is stored. */
    final void countFormula(@Nullable String result) {
        formulas++;
        withoutResult += result == null ? 1 : 0;
        withBlank += "".equals(result) ? 1 : 0;
        withZero += "0".equals(result) ? 1 : 0;
    }

    final void skip(long lines) {
        skipped = lines;
    }

    @Override
    public final @Nullable RawRow next() throws IOException {
        while (readRow()) {
            RawRow row = new RawRow(line, line + 1, fields);
            if (line > skipped && !row.isBlank()) {
                hidden += isHidden ? 1 : 0;
                return row;
            }
        }
        return null;
    }

    final void describe(TableWriter table) {
        if (hidden > 0) {
            table.addDecision(
                    "Hidden and filtered rows are read like the others: there are " + Limits.number(hidden) + ".");
        }
        // Only .xlsx tells no result from an empty one. Elsewhere, it shows in all formulas being empty.
        long missing = withBlank == formulas ? formulas : withoutResult;
        if (missing > 0) {
            table.addWarning(new Notice(
                    "No result is stored for " + Limits.count(missing, "formula") + ", read as blank." + RECALCULATE));
        }
        // Programs that cannot calculate, such as XlsxWriter, store 0.
        if (withZero > 0 && (neverCalculated || (withZero == formulas && formulas > 1))) {
            table.addWarning(new Notice("The result stored for " + Limits.count(withZero, "formula")
                    + " is 0, as when a workbook has never been calculated, so sums may be wrong." + RECALCULATE));
        }
    }

    @Override
    public void close() throws IOException {}
}
