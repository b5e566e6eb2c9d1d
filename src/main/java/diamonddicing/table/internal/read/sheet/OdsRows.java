package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.XmlWalk;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet of an .ods workbook. */
final class OdsRows extends SheetRows {
    /** Equal rows and cells are stored once with a count, so a few bytes can ask for a table of any size. */
    private static final long MOST_COPIED_CHARS = 1L << 29;

    private static final Set<String> ROW_GROUPS = Set.of("table-header-rows", "table-rows", "table-row-group");

    private final String name;
    private final XmlWalk xml;
    private final Progress progress;
    private final int sheet;
    private long nextLine = 1;
    private int copiesLeft;
    private long copiedChars;

    /** The walk stands at the start of the sheet. */
    OdsRows(String name, XmlWalk xml, Progress progress) {
        super(false);
        this.name = name;
        this.xml = xml;
        this.progress = progress;
        sheet = xml.depth();
    }

    /** A drawing may hold a table too, so only groups of rows are entered. */
    static boolean toNextRow(XmlWalk xml, int sheet) {
        while (xml.nextWithin(sheet)) {
            if (xml.is("table-row")) {
                return true;
            }
            if (!ROW_GROUPS.contains(xml.element())) {
                xml.skip();
            }
        }
        return false;
    }

    static int count(XmlWalk xml, String attribute) {
        String count = xml.attribute(attribute);
        return count.isEmpty() ? 1 : Math.max(1, Integer.parseInt(count));
    }

    @Override
    boolean readRow() {
        if (copiesLeft > 0) {
            copiesLeft--;
            progress.checkCancelled();
            repeatRow();
            return true;
        }
        if (!toNextRow(xml, sheet)) {
            return false;
        }
        int rows = count(xml, "number-rows-repeated");
        startRow(nextLine, xml.has("visibility", "collapse") || xml.has("visibility", "filter"));
        nextLine += rows;
        long chars = putCells();
        copiesLeft = chars > 0 ? rows - 1 : 0;
        copiedChars += chars * copiesLeft;
        if (copiedChars > MOST_COPIED_CHARS) {
            throw new InputException(name + " repeats rows of more than " + Limits.number(MOST_COPIED_CHARS)
                    + " characters in all, the limit. Save the sheet as CSV, which may be of any size.");
        }
        return true;
    }

    /** Returns the row's length as a line of text, or 0 if it is blank. */
    private long putCells() {
        long chars = 0;
        long reach = 0;
        long column = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            int copies = count(xml, "number-columns-repeated");
            String text = "";
            if (xml.is("table-cell")) {
                boolean formula = !xml.attribute("formula").isEmpty();
                text = cell();
                if (formula) {
                    countFormula(text);
                }
            } else {
                xml.skip();
            }
            for (int copy = 0; copy < copies && !text.isBlank(); copy++) {
                put((int) Math.min(Limits.COLUMNS, column + copy), text);
                chars += text.length();
                reach = column + copy + 1;
            }
            column += copies;
        }
        return chars + reach;
    }

    private String cell() {
        String stored = xml.has("value-type", "error") ? "" : storedValue();
        if (!stored.isEmpty()) {
            xml.skip();
            return stored;
        }
        StringBuilder text = new StringBuilder();
        int paragraphs = 0;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            // Shapes and notes are anchored in a cell, and have paragraphs of their own.
            if (xml.is("p") || xml.is("h")) {
                xml.append(text, (paragraphs++ > 0 ? "\n" : "") + xml.text(OdsRows::standIn));
            } else {
                xml.skip();
            }
        }
        return text.toString();
    }

    private String storedValue() {
        return switch (xml.attribute("value-type")) {
            case "float", "percentage", "currency" -> CellText.number(xml.attribute("value"), false, false);
            case "date" -> CellText.isoDate(xml.attribute("date-value"));
            case "time" -> CellText.isoDuration(xml.attribute("time-value"));
            case "boolean" -> CellText.truth(xml.isTrue("boolean-value"));
            default -> xml.attribute("string-value");
        };
    }

    /** The text that an element inside a paragraph stands for, or null if its contents are the text. */
    private static @Nullable String standIn(XmlWalk xml) {
        return switch (xml.element()) {
            case "s" -> " ".repeat(Math.min(Limits.FIELD_CHARS + 1, count(xml, "c")));
            case "tab" -> "\t";
            case "line-break" -> "\n";
            case "annotation", "note", "ruby-text" -> "";
            default -> xml.namespace().contains(":drawing:") ? "" : null;
        };
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
