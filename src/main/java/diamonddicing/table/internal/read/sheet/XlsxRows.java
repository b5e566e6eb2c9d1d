package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.XmlWalk;
import java.io.IOException;
import java.util.BitSet;

/** The rows of a sheet of an .xlsx workbook. */
final class XlsxRows extends SheetRows {
    private static final int LETTERS = 26;

    private final XmlWalk xml;
    private final SharedTexts texts;
    private final BitSet dateStyles;
    private final boolean from1904;
    private boolean ended;

    XlsxRows(XmlWalk xml, SharedTexts texts, BitSet dateStyles, boolean from1904, boolean neverCalculated) {
        super(neverCalculated);
        this.xml = xml;
        this.texts = texts;
        this.dateStyles = dateStyles;
        this.from1904 = from1904;
    }

    /** The column, from 0, of a reference such as {@code AB12}. */
    static int columnOf(String reference) {
        int column = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A' && column <= Limits.COLUMNS; at++) {
            column = column * LETTERS + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return column - 1;
    }

    @Override
    boolean readRow() {
        do {
            ended = ended || !xml.nextElement();
        } while (!ended && !(xml.is("row") && xml.depth() == 3));
        if (ended) {
            return false;
        }
        String number = xml.attribute("r");
        startRow(number.isEmpty() ? 0 : Integer.parseInt(number), xml.isTrue("hidden"));
        for (int row = xml.depth(), column = -1; xml.nextWithin(row); ) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : columnOf(reference);
                put(column, cell());
            }
        }
        return true;
    }

    private String cell() {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        boolean formula = false;
        String stored = null;
        String inline = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            formula |= xml.is("f");
            if (xml.is("v")) {
                stored = xml.text();
            } else if (xml.is("is")) {
                inline = SharedTexts.richText(xml);
            }
        }
        stored = inline != null ? inline : stored;
        // Only a formula that gives text can have an empty result.
        if (stored == null || (stored.isEmpty() && !type.equals("str") && inline == null)) {
            if (formula) {
                countFormula(null);
            }
            return "";
        }
        if (formula && !stored.isEmpty()) {
            countFormula(stored);
        }
        return switch (inline != null ? "inlineStr" : type) {
            case "", "n" ->
                CellText.number(stored, !style.isEmpty() && dateStyles.get(Integer.parseInt(style)), from1904);
            case "s" -> texts.get(Integer.parseInt(stored.strip()));
            case "b" -> CellText.truth(stored.equals("1") || stored.equals("true"));
            case "d" -> CellText.isoDate(stored);
            case "str" -> SharedTexts.unescape(stored);
            default -> stored;
        };
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
