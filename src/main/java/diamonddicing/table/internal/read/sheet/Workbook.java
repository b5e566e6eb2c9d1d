package diamonddicing.table.internal.read.sheet;

import diamonddicing.table.ColumnNames;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.file.Zip;
import diamonddicing.table.internal.read.layout.BodyReader;
import diamonddicing.table.internal.read.layout.Layout;
import diamonddicing.table.internal.read.layout.LayoutGuess;
import diamonddicing.table.internal.read.layout.RawRow;
import diamonddicing.table.internal.read.list.ListRows;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.work.DiskException;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;

/** Reads one sheet of a workbook: .xlsx, .xls or .ods. */
public final class Workbook {
    private static final int MOST_OFFERED = 4;
    private static final int ROWS_TO_TELL = 50;

    private interface Opener {
        Book open() throws IOException;
    }

    private Workbook() {}

    /** Reads the header and up to {@code lines} rows below it. */
    public static StoredTable read(Zip zip, ImportOptions options, long lines, Findings findings, Progress progress)
            throws IOException {
        if (zip.entries().stream().mapToDouble(ZipEntry::getSize).sum() > Limits.WORKBOOK_BYTES) {
            throw Book.tooLarge(zip.name(), "unpacks to", Limits.WORKBOOK_BYTES);
        }
        Opener opener = () -> zip.isOpenDocument() ? new OdsBook(zip, progress) : new XlsxBook(zip, progress);
        return read(zip.name(), opener, options, lines, findings);
    }

    public static StoredTable readXls(
            TextFile file, ImportOptions options, long lines, Findings findings, Progress progress) throws IOException {
        return read(file.name(), () -> XlsBook.open(file, progress), options, lines, findings);
    }

    private static StoredTable read(String file, Opener opener, ImportOptions options, long lines, Findings findings)
            throws IOException {
        try (Book book = opener.open()) {
            int sheet = choose(book, options, findings);
            String name = "Sheet “" + book.tabs().get(sheet).name() + "” of " + file;
            Layout layout = layout(name, book, sheet, options, findings);
            MergedCells merged = new MergedCells(book.merges(sheet));
            try (TableWriter table = new TableWriter(layout.columns());
                    SheetRows rows = book.open(sheet)) {
                table.addAll(findings);
                new BodyReader(layout, null, table)
                        .read(ListRows.of(merged.fill(rows, layout.bodyLine()), options), layout.lastLine(lines));
                merged.describe(table);
                rows.describe(table);
                return table.buildUnlessEmpty(name);
            }
        } catch (InputException | CancellationException | DiskException e) {
            throw e;
        } catch (RuntimeException e) {
            // The libraries report damage with whatever unchecked exception their parsers meet.
            throw Book.damaged(file, e);
        }
    }

    private static int choose(Book book, ImportOptions options, Findings findings) throws IOException {
        List<Book.Tab> tabs = book.tabs();
        List<String> names = tabs.stream().map(Book.Tab::name).toList();
        findings.offer(ReadingOption.SHEET, names);
        List<Integer> tables = new ArrayList<>();
        Optional<String> given = ReadingOption.SHEET.in(options);
        given.ifPresent(typed -> tables.add(ColumnNames.lookUp(names, typed)
                .orElseThrow(() -> new InputException(
                        "There is no sheet “" + typed + "”. The sheets are: " + ColumnNames.list(names) + "."))));
        for (int at = 0; given.isEmpty() && at < tabs.size() && tables.size() <= MOST_OFFERED; at++) {
            if (tabs.get(at).visible() && holdsTable(book, at)) {
                tables.add(at);
            }
        }
        int sheet = tables.isEmpty() ? 0 : tables.get(0);
        findings.settle(ReadingOption.SHEET, names.get(sheet));
        if (tables.size() > 1) {
            findings.warn(
                    "Several sheets hold tables. Only the first, “" + names.get(sheet) + "”, was read.",
                    tables.stream()
                            .skip(1)
                            .map(names::get)
                            .map(other -> ReadingOption.SHEET.fix("Read “" + other + "”", other))
                            .toArray(Notice.Fix[]::new));
        } else {
            findings.decide("Read the sheet “" + names.get(sheet) + "”.");
        }
        return sheet;
    }

    private static boolean holdsTable(Book book, int sheet) throws IOException {
        try (SheetRows rows = book.open(sheet)) {
            return rows.take(ROWS_TO_TELL).stream()
                            .filter(row -> row.filled() > 1)
                            .count()
                    > 1;
        }
    }

    private static Layout layout(String name, Book book, int sheet, ImportOptions options, Findings findings)
            throws IOException {
        try (SheetRows rows = book.open(sheet)) {
            rows.skip(ReadingOption.SKIP_LINES.countIn(options).orElse(0));
            List<RawRow> head = rows.take(LayoutGuess.ROWS);
            int width = head.stream().mapToInt(RawRow::reach).max().orElse(0);
            List<RawRow> padded = head.stream()
                    .map(row -> new RawRow(
                            row.line(),
                            row.nextLine(),
                            IntStream.range(0, width).mapToObj(row::field).toList()))
                    .toList();
            return ListRows.layout(name, padded, options, findings).ofSheet();
        }
    }
}
