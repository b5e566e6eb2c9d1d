package diamonddicing.table.internal.read.layout;

import diamonddicing.table.ColumnNames;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.ShortRows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a table's header and columns among the first rows of a file or a sheet. */
public final class LayoutGuess {
    public static final int ROWS = 400;

    private static final int MOST_HEADER_ROWS = 3;

    private final List<RawRow> rows;
    private final Findings findings;

    private LayoutGuess(List<RawRow> rows, Findings findings) {
        this.rows = rows;
        this.findings = findings;
    }

    /** {@code head} starts below the lines that the user chose to skip. */
    public static Layout of(String name, List<RawRow> head, ImportOptions options, Findings findings) {
        List<RawRow> rows = PandasHeader.joined(CommentedHeader.rowsOf(head, options), options, findings);
        OptionalInt skipped = ReadingOption.SKIP_LINES.countIn(options);
        if (rows.isEmpty()) {
            throw new InputException(name
                    + (skipped.orElse(0) > 0 ? " has nothing below line " + skipped.getAsInt() + "." : " is empty."));
        }
        int widest = rows.stream().mapToInt(RawRow::size).max().orElse(0);
        if (widest > Limits.CROSS_TABLE_COLUMNS) {
            throw new InputException(
                    name + " has " + Limits.number(widest) + " columns. The limit is " + Limits.number(Limits.COLUMNS)
                            + ", or " + Limits.number(Limits.CROSS_TABLE_COLUMNS) + " in a cross-table.");
        }
        int titles = skipped.isPresent() ? 0 : TitleGuess.firstRow(rows);
        int first = titles
                + (skipped.isPresent() ? 0 : TitleGuess.headerBelowGap(rows.subList(titles, rows.size()), titles > 0));
        LayoutGuess guess = new LayoutGuess(rows.subList(first, rows.size()), findings);
        int headerRows =
                Math.min(ReadingOption.HEADER_ROWS.countIn(options).orElseGet(guess::headerRows), rows.size() - first);
        long linesAbove = rows.get(first).line() - 1;
        findings.settle(ReadingOption.SKIP_LINES, linesAbove);
        findings.settle(ReadingOption.HEADER_ROWS, headerRows);
        if (first > 0) {
            String said = "Skipped " + Limits.count(linesAbove, "line") + " above the table, starting with “"
                    + rows.get(0).text() + "”.";
            boolean mayBeData = headerRows == 0
                    ? !rows.get(first - 1).field(0).matches("[#%].*")
                    : first > titles && guess.evidence(0).labels() == 0;
            if (mayBeData) {
                findings.warn(said, ReadingOption.SKIP_LINES.fix("Read from the first line", "0"));
            } else {
                findings.decide(said);
            }
        }
        if (first == 0
                && head.stream().takeWhile(row -> row.line() <= linesAbove).anyMatch(RawRow::isComment)) {
            findings.decide("Skipped " + Limits.count(linesAbove, "line") + " of comments above the table.");
        }
        OtherTables.warnOfOneAbove(rows.subList(0, first), findings);
        return guess.layout(headerRows, options);
    }

    private int headerRows() {
        HeaderEvidence top = evidence(0);
        long line = top.row().line();
        if (!top.isHeader()) {
            String said = "Line " + line + " looks like data, not a header, so the columns are numbered.";
            if (top.isDoubtful()) {
                findings.warn(said, ReadingOption.HEADER_ROWS.fix("Use it as the header", "1"));
            } else {
                findings.decide(said);
            }
            return 0;
        }
        if (top.isDoubtful()) {
            findings.warn(
                    "Line " + line + " was taken as the header, but it may be data: "
                            + top.row().text(),
                    ReadingOption.HEADER_ROWS.fix("There is no header", "0"));
        }
        int count = 1;
        while (count < MOST_HEADER_ROWS && count + 1 < rows.size() && continuesHeader(count)) {
            count++;
        }
        return count;
    }

    private boolean continuesHeader(int index) {
        HeaderEvidence evidence = evidence(index);
        RawRow row = evidence.row();
        List<String> names = HeaderNames.merge(rows.subList(0, index), row.reach());
        boolean fillsGaps = evidence.echoes() + evidence.values() == 0
                && index > 1
                && IntStream.range(0, row.reach())
                        .allMatch(column ->
                                names.get(column).isEmpty() != row.field(column).isEmpty());
        boolean underGroups = evidence.isAllLabels() && index == 1 && !HeaderNames.isComplete(rows.get(0), row.reach());
        if (fillsGaps || underGroups || HeaderNames.isRule(row) || evidence.isUnits()) {
            findings.decide("Line " + row.line() + " was read as part of the header: " + row.text());
            return true;
        }
        if (evidence.isAllLabels()) {
            findings.warn(
                    "Line " + row.line() + " has words where the rows below have numbers or dates: " + row.text(),
                    ReadingOption.HEADER_ROWS.fix("It is part of the header", String.valueOf(index + 1)),
                    ReadingOption.SKIP_LINES.fix("It is the header", String.valueOf(row.line() - 1)));
        } else if (index == 1
                && evidence.echoes() + evidence.values() == 0
                && names.indexOf("") > 0
                && HeaderNames.isComplete(row, row.reach())) {
            findings.warn(
                    "The header has gaps, and line " + row.line() + " may hold the columns' own names: " + row.text(),
                    ReadingOption.HEADER_ROWS.fix("It is part of the header", "2"));
        }
        return false;
    }

    private HeaderEvidence evidence(int index) {
        RawRow row = rows.get(index);
        return HeaderEvidence.of(
                index == 0 && lacksRowNamesHeader() ? shifted(row) : row, rows.subList(index + 1, rows.size()));
    }

    /** R writes a name before each row, and no header above those. */
    private boolean lacksRowNamesHeader() {
        List<RawRow> body = rows.subList(1, rows.size());
        int width = rows.get(0).size() + 1;
        return body.size() > 1
                && width > 2
                && body.stream().allMatch(row -> row.size() == width)
                && body.stream().anyMatch(row -> row.reach() == width)
                && new HashSet<>(HeaderEvidence.column(body, 0)).size() == body.size();
    }

    private static RawRow shifted(RawRow row) {
        return new RawRow(
                row.line(),
                row.nextLine(),
                Stream.concat(Stream.of(""), row.fields().stream()).toList());
    }

    private Layout layout(int headerRows, ImportOptions options) {
        List<RawRow> header = new ArrayList<>(rows.subList(0, headerRows));
        List<RawRow> body = rows.subList(headerRows, rows.size());
        header.stream().filter(RawRow::badQuote).findFirst().ifPresent(row -> {
            throw new InputException(
                    "Line " + row.line() + ", the header, opens a quote that is never closed: " + row.text(),
                    BodyReader.PLAIN_QUOTES);
        });
        if (headerRows == 1 && lacksRowNamesHeader()) {
            header.set(0, shifted(header.get(0)));
            findings.warn(
                    "The header has one field fewer than the rows, so the first column was taken to be row names, as R writes them.");
        }
        int fields = header.stream().mapToInt(RawRow::size).max().orElseGet(() -> RowWidths.usualWidth(body));
        int width = Stream.concat(header.stream(), body.stream().filter(row -> row.size() == fields))
                .mapToInt(RawRow::reach)
                .max()
                .orElse(1);
        List<String> given = HeaderNames.merge(
                header.stream().filter(row -> !HeaderNames.isRule(row)).toList(), width);
        List<String> names = HeaderNames.distinct(given);
        List<String> made = IntStream.range(0, width)
                .filter(column -> !names.get(column).equals(given.get(column)))
                .mapToObj(names::get)
                .toList();
        if (headerRows > 0 && !made.isEmpty()) {
            findings.decide("Columns with a blank or repeated name are called: " + ColumnNames.list(made) + ".");
        }
        // Where the last column can be blank, a spare separator may be a stray one inside a field, which shifts the
        // rest.
        boolean spare = RowWidths.usualWidth(body) > width || body.stream().allMatch(row -> row.reach() >= width);
        return new Layout(
                names,
                header.isEmpty()
                        ? List.of()
                        : IntStream.range(0, width)
                                .mapToObj(header.get(0)::field)
                                .toList(),
                header.isEmpty()
                        ? rows.get(0).line()
                        : header.get(headerRows - 1).nextLine(),
                spare,
                ReadingOption.SHORT_ROWS.choiceIn(options, ShortRows.MALFORMED) == ShortRows.PAD,
                Layout.endLine(options),
                List.of());
    }
}
