package diamonddicing.table.internal.read.layout;

import diamonddicing.table.CodePage;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.store.TableWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rows below the header into a table. Every rule about a single row is here or in {@code CsvRows}:
 *
 * <ul>
 *   <li>A line ends with LF, CRLF or CR. Spaces around a field are dropped, also before its opening quote. A quote that
 *       does not open a field is ordinary text.
 *   <li>A row whose fields are all blank is no row, however many separators it has.
 *   <li>A row that repeats the header, as in files joined end to end, is skipped and counted.
 *   <li>A row is malformed if it has an unclosed quote or bytes that do not decode, or if it has too few or too many
 *       fields. The {@link Layout} may allow short rows, and blank fields past the last column.
 *   <li>A few short rows at the very end are notes, not malformed, if a blank row or their wording sets them apart.
 *   <li>Comments are skipped and counted. {@link Misfits} has the last word on a row of the wrong width.
 *   <li>A row of words below a gap and above numbers draws a warning, as the header of another table.
 *   <li>A field or a row past the {@link Limits} stops the reading.
 *   <li>A quoted field whose lines all look like whole rows draws a warning.
 * </ul>
 *
 * {@code PlainScanner} takes any other row by itself, and must stop at each one that these rules touch.
 */
public final class BodyReader {
    static final Notice.Fix PLAIN_QUOTES = ReadingOption.QUOTES.fix("Read quotes as ordinary text", "none");

    private static final int MOST_NOTES = 30;
    private static final int GAPS_TRIED = 20;
    private static final Pattern NOTE = Pattern.compile(
            "(?is)([#*©`]|[-_=]{4}|\\(?\\d+ rows?\\b|(data )?sources?\\b|notes?\\b|quelle\\b|generated\\b|exported\\b|copyright\\b|end of\\b).*");

    private final Layout layout;
    private final @Nullable Origin origin;
    private final TableWriter table;
    private final RowSink sink;
    private final int width;
    private final List<RawRow> notes = new ArrayList<>();
    private final Misfits misfits;
    private boolean afterBlank;
    /** Where the last gap began, while only titles have followed it. Otherwise 0. */
    private long gapLine;

    private long gapsTried;
    /** A row that may be the header of another table, which the next row will show. */
    private @Nullable RawRow held;

    private long nextLine;
    private boolean warnedOfQuotes;
    private long headerRepeats;

    /**
     * The text that rows were split from.
     *
     * @param strayComments whether a line that does not fit, and starts with # or %, is a comment
     */
    public record Origin(Encoding encoding, String separator, boolean strayComments) {}

    /** Takes the rows that fit the columns. */
    public interface RowSink {
        void add(long line, List<String> fields);
    }

    /** {@code origin} is null for a sheet, whose rows need no decoding or splitting. */
    public BodyReader(Layout layout, @Nullable Origin origin, TableWriter table) {
        this(layout, origin, table, table::addRow);
    }

    /** The table keeps the account, but the rows go to the sink. */
    public BodyReader(Layout layout, @Nullable Origin origin, TableWriter table, RowSink sink) {
        this.sink = sink;
        this.layout = layout;
        this.origin = origin;
        this.table = table;
        width = layout.columns().size();
        misfits = new Misfits(layout, origin, table, sink);
        nextLine = layout.bodyLine();
    }

    public void read(RawRows rows, long lastLine) throws IOException {
        readUntil(rows, lastLine, Long.MAX_VALUE);
        finish();
    }

    /** Pauses at or after a line, once nothing is pending, and returns the line to go on from. Empty at the end. */
    public OptionalLong readUntil(RawRows rows, long lastLine, long pauseLine) throws IOException {
        for (RawRow row = rows.next(); row != null && row.line() <= lastLine; row = rows.next()) {
            // A sheet leaves its blank rows out.
            if (row.isBlank() || (origin == null && row.line() > nextLine)) {
                afterBlank = true;
                gapLine = gapLine > 0 ? gapLine : origin == null ? nextLine : row.line();
            }
            nextLine = Math.max(nextLine, row.nextLine());
            if (row.isComment()) {
                misfits.countComment();
            } else if (!row.isBlank() && row.line() >= layout.bodyLine()) {
                addOrHold(row);
                afterBlank = false;
                if (row.nextLine() >= pauseLine && notes.isEmpty() && gapLine == 0) {
                    return OptionalLong.of(row.nextLine());
                }
            }
        }
        if (held != null) {
            add(held);
            held = null;
        }
        return OptionalLong.empty();
    }

    private void addOrHold(RawRow row) throws IOException {
        if (held != null) {
            if (OtherTables.confirms(held, row)) {
                Notice warning = OtherTables.below(held, gapLine);
                table.addWarning(warning);
                misfits.offer(warning.fixes());
                gapsTried = GAPS_TRIED;
            }
            add(held);
            held = null;
            gapLine = 0;
        }
        boolean belowGap = gapLine > layout.bodyLine() && width > 1 && gapsTried++ < GAPS_TRIED;
        if (belowGap && !repeatsHeader(row) && !isNote(row) && OtherTables.mayBeHeader(row)) {
            held = row;
        } else {
            gapLine = belowGap && row.filled() == 1 ? gapLine : 0;
            add(row);
        }
    }

    public void finish() {
        misfits.describe();
        if (headerRepeats > 0) {
            table.addDecision("Skipped " + Limits.count(headerRepeats, "repeat") + " of the header.");
        }
        if (!notes.isEmpty()) {
            table.addDecision("Skipped " + Limits.count(notes.size(), "line") + " below the table, starting with “"
                    + notes.get(0).text() + "”.");
        }
    }

    private void add(RawRow row) throws IOException {
        boolean damaged = checkFields(row);
        if (!damaged && isNote(row)) {
            notes.add(row);
            return;
        }
        notes.forEach(misfits::add);
        notes.clear();
        if (damaged && origin != null) {
            table.addMalformed(
                    row.line(),
                    row.text(),
                    "has bytes that are not " + origin.encoding().charset().name(),
                    ReadingOption.ENCODING.fix("Read the file as Western", CodePage.WESTERN.charsetName()));
        } else if (row.badQuote()) {
            table.addMalformed(
                    row.line(),
                    row.text(),
                    "opens a quote that is never closed",
                    row.field(0).contains("\\\"")
                            ? ReadingOption.QUOTES.fix("Read \\\" as a quote", "backslash")
                            : PLAIN_QUOTES);
        } else if (repeatsHeader(row)) {
            headerRepeats++;
        } else if (row.size() == width || (row.size() > width && layout.spareSeparators() && row.reach() <= width)) {
            warnOfSwallowedRows(row);
            sink.add(row.line(), row.fields());
        } else if (row.size() < width && layout.padsShortRows()) {
            sink.add(row.line(), IntStream.range(0, width).mapToObj(row::field).toList());
        } else {
            misfits.add(row);
        }
    }

    /** Enforces the limit on a field, and tells whether any has bytes that did not decode. */
    private boolean checkFields(RawRow row) throws Encoding.WronglyPresumed {
        boolean damaged = false;
        for (String field : row.fields()) {
            if (field.length() > Limits.FIELD_CHARS) {
                throw new InputException("Line " + row.line() + " has a field of " + Limits.number(field.length())
                        + " characters. The limit is " + Limits.number(Limits.FIELD_CHARS) + ".");
            }
            damaged |= Encoding.isDamaged(field);
        }
        if (damaged && origin != null && origin.encoding().presumed()) {
            throw new Encoding.WronglyPresumed();
        }
        return damaged;
    }

    private boolean isNote(RawRow row) {
        return row.size() < width
                && !row.badQuote()
                && !layout.padsShortRows()
                && notes.size() < MOST_NOTES
                && (((afterBlank || !notes.isEmpty()) && row.filled() == 1)
                        || NOTE.matcher(row.field(0)).matches());
    }

    private boolean repeatsHeader(RawRow row) {
        List<String> header = layout.header();
        int last = header.size() - 1;
        // With one column, a value could well be the column's name.
        return last > 0
                && row.size() > last
                && row.fields().get(last).equals(header.get(last))
                && IntStream.range(0, last).allMatch(column -> row.field(column).equals(header.get(column)));
    }

    /** Two stray quotes, such as inch marks, make one valid field of the rows between them. */
    private void warnOfSwallowedRows(RawRow row) {
        if (row.nextLine() == row.line() + 1 || warnedOfQuotes || origin == null || width == 1) {
            return;
        }
        String separator = origin.separator();
        if (String.join(separator, row.fields())
                .lines()
                .allMatch(line -> line.split(Pattern.quote(separator), -1).length == row.size())) {
            warnedOfQuotes = true;
            table.addWarning(new Notice(
                    "A quote on line " + row.line() + " closes on line " + (row.nextLine() - 1)
                            + ", which makes one row of lines that look like several.",
                    PLAIN_QUOTES));
        }
    }
}
