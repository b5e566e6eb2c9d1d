package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.XmlWalk;
import diamonddicing.table.internal.read.file.Zip;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;

/**
 * An .xlsx workbook, whose sheets are streamed. Only stored results are read, so no formula is ever parsed. Styles and
 * shared text stay in memory.
 */
final class XlsxBook implements Book {
    private static final String USUAL_PLACE = "xl/workbook.xml";

    private final Zip zip;
    private final Progress progress;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<ZipEntry> sheets = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private final SharedTexts texts;
    private boolean from1904;
    private boolean neverCalculated;

    /** One part's link to another. */
    private record Link(String id, String type, String path) {}

    XlsxBook(Zip zip, Progress progress) throws IOException {
        this.zip = zip;
        this.progress = progress;
        String main = linked(links(""), "/officeDocument").orElse(USUAL_PLACE);
        List<Link> links = links(main);
        ZipEntry workbook =
                zip.find(main).filter(part -> part.getName().endsWith(".xml")).orElseThrow(this::notAWorkbook);
        Optional<ZipEntry> shared = zip.find(linked(links, "/sharedStrings").orElse("xl/sharedStrings.xml"));
        texts = new SharedTexts(shared.isPresent() ? (int) small(shared.get()).getSize() : 0);
        readTabs(workbook, links);
        if (shared.isPresent()) {
            try (XmlWalk xml = openSmall(shared.get())) {
                texts.read(xml);
            }
        }
        Optional<ZipEntry> styles = zip.find(linked(links, "/styles").orElse("xl/styles.xml"));
        if (styles.isPresent()) {
            readStyles(styles.get());
        }
    }

    private InputException notAWorkbook() {
        return new InputException(zip.name()
                + " is an office document, but not a workbook that can be read. Save the table as .xlsx or CSV.");
    }

    private ZipEntry small(ZipEntry part) {
        long limit = Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / 4);
        if (part.getSize() > limit) {
            throw Book.tooLarge(zip.name(), "has text and styles that unpack to", limit);
        }
        return part;
    }

    private XmlWalk openSmall(ZipEntry part) throws IOException {
        return Book.part(zip, small(part), "Opening " + zip.name(), progress);
    }

    /** The links of a part, or of the whole package if {@code from} is empty. */
    private List<Link> links(String from) throws IOException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        Optional<ZipEntry> part = zip.find(folder + "_rels/" + from.substring(folder.length()) + ".rels");
        if (part.isEmpty()) {
            return List.of();
        }
        if (part.get().getSize() > Limits.ROW_CHARS) {
            throw Book.tooLarge(zip.name(), "has a list of parts that unpacks to", Limits.ROW_CHARS);
        }
        List<Link> links = new ArrayList<>();
        try (XmlWalk xml = openSmall(part.get())) {
            while (xml.nextElement()) {
                String target = xml.attribute("Target");
                String path = target.startsWith("/")
                        ? target.substring(1)
                        : target.startsWith(folder) ? target : folder + target;
                links.add(new Link(
                        xml.attribute("Id"),
                        xml.attribute("Type"),
                        path.replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
            }
        }
        return links;
    }

    private static Optional<String> linked(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type().endsWith(type))
                .map(Link::path)
                .findFirst();
    }

    private void readTabs(ZipEntry workbook, List<Link> links) throws IOException {
        try (XmlWalk xml = openSmall(workbook)) {
            while (xml.nextElement() && tabs.size() <= links.size()) {
                from1904 |= xml.is("workbookPr") && xml.isTrue("date1904");
                neverCalculated |= xml.is("calcPr") && xml.isTrue("fullCalcOnLoad");
                if (xml.is("sheet")) {
                    String id = xml.attribute("id");
                    Optional<ZipEntry> part = links.stream()
                            .filter(link -> link.id().equals(id))
                            .findFirst()
                            .flatMap(link -> zip.find(link.path()));
                    // A module of macros is listed as a sheet, with no part.
                    if (!id.isEmpty()) {
                        sheets.add(part.orElseThrow(() -> Book.damaged(zip.name(), new NoSuchFileException(id))));
                        tabs.add(new Tab(
                                xml.attribute("name"), xml.attribute("state").matches("|visible")));
                    }
                }
            }
        }
        if (tabs.isEmpty()) {
            throw notAWorkbook();
        }
    }

    private void readStyles(ZipEntry part) throws IOException {
        Set<String> dateFormats = new HashSet<>();
        try (XmlWalk xml = openSmall(part)) {
            while (xml.nextElement()) {
                if (xml.is("numFmts")) {
                    for (int list = xml.depth(); xml.nextWithin(list); ) {
                        if (CellText.isDateFormat("", xml.attribute("formatCode"))) {
                            dateFormats.add(xml.attribute("numFmtId"));
                        }
                    }
                } else if (xml.is("cellXfs")) {
                    for (int list = xml.depth(), style = 0; xml.nextWithin(list); ) {
                        if (xml.is("xf")) {
                            String id = xml.attribute("numFmtId");
                            dateStyles.set(style++, dateFormats.contains(id) || CellText.isDateFormat(id, ""));
                        }
                    }
                }
            }
        }
    }

    @Override
    public List<Tab> tabs() {
        return tabs;
    }

    @Override
    public SheetRows open(int sheet) throws IOException {
        XmlWalk xml = Book.part(
                zip, sheets.get(sheet), "Reading the sheet " + tabs.get(sheet).name(), progress);
        return new XlsxRows(xml, texts, dateStyles, from1904, neverCalculated);
    }

    @Override
    public List<MergedCells.Range> merges(int sheet) throws IOException {
        try (InputStream in = zip.open(sheets.get(sheet), "Checking " + zip.name(), progress)) {
            return XlsxMerges.find(in);
        }
    }
}
