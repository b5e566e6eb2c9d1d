package diamonddicing.export;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.csv.CSVFormat;

/** Delimited text, fit for a spreadsheet unless it is verbatim. */
final class TextWriter implements RowWriter {
    private final Writer out;
    private final CSVFormat format;
    private final boolean verbatim;

    TextWriter(Writer out, char separator, boolean verbatim) throws IOException {
        this.out = out;
        this.verbatim = verbatim;
        format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setRecordSeparator(verbatim ? "\n" : "\r\n")
                .get();
        if (!verbatim) {
            // Without the mark, Excel reads UTF-8 as the local code page.
            out.write('\uFEFF');
        }
    }

    @Override
    public void write(List<?> fields) throws IOException {
        for (int column = 0; column < fields.size(); column++) {
            Object field = fields.get(column);
            String text = field instanceof BigDecimal number ? number.toPlainString() : field.toString();
            format.print(verbatim ? text : Formulas.defused(text), out, column == 0);
        }
        format.println(out);
    }

    @Override
    public boolean hasTypes() {
        return false;
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
