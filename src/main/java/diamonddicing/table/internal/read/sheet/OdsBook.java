package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.XmlWalk;
import diamonddicing.table.internal.read.file.Zip;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** An OpenDocument spreadsheet. All its sheets are in one part, which is streamed: once to list them, and again for each. */
final class OdsBook implements Book {
    private static final int MOST_SHEETS = 10_000;
    private static final int MOST_MERGES = 1 << 20;

    private final Zip zip;
    private final Progress progress;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<List<MergedCells.Range>> merges = new ArrayList<>();
    private final Set<String> hidingStyles = new HashSet<>();
    private int mergeCount;

    OdsBook(Zip zip, Progress progress) throws IOException {
        this.zip = zip;
        this.progress = progress;
        try (XmlWalk xml = content("Opening " + zip.name())) {
            for (int body = toSheets(xml); body > 0 && tabs.size() < MOST_SHEETS && toNextSheet(xml, body); ) {
                tabs.add(new Tab(
                        FieldText.shorten(xml.attribute("name")), !hidingStyles.contains(xml.attribute("style-name"))));
                merges.add(findMerges(xml));
            }
        }
        if (tabs.isEmpty()) {
            throw new InputException(
                    zip.name() + " is an office document, but not a workbook. Save the table as .xlsx or CSV.");
        }
    }

    private XmlWalk content(String stage) throws IOException {
        return Book.part(zip, zip.find("content.xml").orElseThrow(), stage, progress);
    }

    /** Passes the styles, and returns the depth of the element that holds the sheets, or 0 if there is none. */
    private int toSheets(XmlWalk xml) {
        String style = "";
        while (xml.nextElement()) {
            if (xml.is("spreadsheet")) {
                return xml.depth();
            }
            style = xml.is("style") ? xml.attribute("name") : style;
            if (xml.is("table-properties") && xml.has("display", "false") && hidingStyles.size() < MOST_SHEETS) {
                hidingStyles.add(FieldText.shorten(style));
            }
        }
        return 0;
    }

    private static boolean toNextSheet(XmlWalk xml, int body) {
        while (xml.nextWithin(body)) {
            if (xml.is("table") && xml.depth() == body + 1) {
                return true;
            }
        }
        return false;
    }

    private List<MergedCells.Range> findMerges(XmlWalk xml) {
        List<MergedCells.Range> ranges = new ArrayList<>();
        long row = 0;
        for (int sheet = xml.depth(); OdsRows.toNextRow(xml, sheet); ) {
            int rows = OdsRows.count(xml, "number-rows-repeated");
            long column = 0;
            for (int depth = xml.depth(); xml.nextWithin(depth); xml.skip()) {
                long end = row + OdsRows.count(xml, "number-rows-spanned") - 1;
                if (end > row && end < Integer.MAX_VALUE && column < Limits.COLUMNS && mergeCount++ < MOST_MERGES) {
                    ranges.add(new MergedCells.Range((int) column, (int) row, (int) end));
                }
                column += OdsRows.count(xml, "number-columns-repeated");
            }
            row += rows;
        }
        return ranges;
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public SheetRows open(int sheet) throws IOException {
        XmlWalk xml = content("Reading the sheet " + tabs.get(sheet).name());
        try {
            int body = toSheets(xml);
            for (int at = 0; at <= sheet; at++) {
                toNextSheet(xml, body);
            }
            return new OdsRows(zip.name(), xml, progress);
        } catch (RuntimeException e) {
            xml.close();
            throw e;
        }
    }

    @Override
    public List<MergedCells.Range> merges(int sheet) {
        return merges.get(sheet);
    }
}
