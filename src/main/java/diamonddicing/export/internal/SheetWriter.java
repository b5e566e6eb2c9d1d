package diamonddicing.export.internal;

import diamonddicing.table.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook, written sheet after sheet. Text is stored as text, so 007 keeps its zeros and =A1 is no formula. */
final class SheetWriter implements RowWriter {
    private static final int MAX_ROWS = 1 << 20;
    private static final int MAX_COLUMNS = 1 << 14;
    private static final int MAX_CHARS = 32_767;
    private static final int MAX_NAME = 27;
    private static final int CELLS_PER_FLUSH = 50_000;

    private final Workbook workbook;
    private final Set<String> taken = new HashSet<>(Set.of("history"));
    private Worksheet sheet;
    private int row;
    private int unflushed;

    SheetWriter(OutputStream out, String title) {
        workbook = new Workbook(out, "Diamond Dicing", null);
        sheet = newSheet(title);
    }

    void nextSheet(String title) throws IOException {
        sheet.finish();
        sheet = newSheet(title);
        row = 0;
    }

    /** Excel wants a short name without some signs, that differs from the others by more than case. */
    private Worksheet newSheet(String title) {
        String stem = title.replaceAll("[\\\\/?*:\\[\\]'\\p{Cc}]", " ").strip();
        stem = stem.isEmpty() ? "Values" : stem;
        if (stem.length() > MAX_NAME) {
            stem = stem.substring(0, MAX_NAME - (Character.isLowSurrogate(stem.charAt(MAX_NAME)) ? 1 : 0));
        }
        String name = stem;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + " " + number;
        }
        Worksheet fresh = workbook.newWorksheet(name);
        fresh.freezePane(0, 1);
        return fresh;
    }

    @Override
    public void write(List<?> fields) throws IOException {
        if (row == MAX_ROWS || fields.size() > MAX_COLUMNS) {
            throw new InputException(
                    "A sheet holds 1,048,576 rows and 16,384 columns, too few for this export. Export as .csv instead.");
        }
        for (int column = 0; column < fields.size(); column++) {
            if (fields.get(column) instanceof BigDecimal number) {
                sheet.value(row, column, number);
            } else if (fields.get(column).toString().length() > MAX_CHARS) {
                throw new InputException(
                        "A sheet's cell holds 32,767 characters, too few for a field of this table. Export as .csv instead.");
            } else if (!fields.get(column).toString().isEmpty()) {
                sheet.inlineString(row, column, fields.get(column).toString());
            }
        }
        if (row++ == 0) {
            sheet.range(0, 0, 0, fields.size() - 1).style().bold().set();
        }
        unflushed += fields.size();
        if (unflushed > CELLS_PER_FLUSH) {
            sheet.flush();
            unflushed = 0;
        }
    }

    @Override
    public void finish() throws IOException {
        workbook.finish();
    }
}
