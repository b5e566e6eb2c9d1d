package diamonddicing.table.internal.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.Option;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.Quotes;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.OtherFormats;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.layout.BodyReader;
import diamonddicing.table.internal.read.layout.Layout;
import diamonddicing.table.internal.read.layout.LayoutGuess;
import diamonddicing.table.internal.read.list.ListGuess;
import diamonddicing.table.internal.read.list.ListRows;
import diamonddicing.table.internal.store.NumberHabit;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * All that is needed to read the body of a delimited file.
 *
 * @param offset where reading starts, in the unpacked bytes: at the body in UTF-8 or a single-byte encoding, and otherwise after any mark
 * @param line the number of the line that starts there
 */
record TextDialect(Encoding encoding, Syntax syntax, Layout layout, long offset, long line) {
    private static final int HEAD_LINES = 1000;

    /** A header is told by the rows below it, however long they are. */
    private static final int FEWEST_LINES = 4;

    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(::|[^\"\r\n])\"?[,;\t]*\\R");

    static TextDialect detect(
            TextFile file, Encoding encoding, ImportOptions options, Findings findings, Progress progress)
            throws IOException {
        String start = encoding.start(file);
        OtherFormats.refuseUnlessDelimited(file.name(), start);
        Matcher declared = SEPARATOR_LINE.matcher(start);
        Optional<String> separator = declared.lookingAt() ? Optional.of(declared.group(1)) : Optional.empty();
        long firstLine =
                1L + Math.max(ReadingOption.SKIP_LINES.countIn(options).orElse(0), separator.isPresent() ? 1 : 0);
        String text = head(file, encoding, firstLine, progress);
        if (encoding.presumed() && Encoding.isDamaged(text)) {
            throw new Encoding.WronglyPresumed();
        }
        SeparatorGuess.Head head = syntax ->
                new CsvRows(new LineFeed(new StringReader(text), firstLine), firstLine, syntax).take(HEAD_LINES);
        Quotes quotes = ReadingOption.QUOTES.choiceIn(options, Quotes.DOUBLED);
        Optional<String> given =
                ReadingOption.SEPARATOR.in(options).map(Syntax::separatorNamed).or(() -> separator);
        Optional<Comments> comments = Comments.givenIn(options);
        Syntax plain = new Syntax(given.orElse(","), quotes, comments.orElse(Comments.SET_APART));
        Syntax split =
                given.isPresent() ? plain : SeparatorGuess.of(text, head, plain, ListRows.areAsked(options), findings);
        Syntax syntax =
                comments.isPresent() ? split : split.with(Comments.guess(head.rows(split.with(Comments.NONE)), split));
        findings.settle(ReadingOption.COMMENTS, syntax.comments().name());
        findings.settle(ReadingOption.ENCODING, encoding.charset().name());
        findings.settle(ReadingOption.SEPARATOR, syntax.separatorName());
        findings.settle(ReadingOption.QUOTES, Option.spell(quotes));
        if (!syntax.separator().equals(",") || !encoding.charset().equals(UTF_8)) {
            findings.decide("Encoding: " + encoding.charset().name() + ". Separator: " + syntax.separatorName() + ".");
        }
        Layout layout = ListRows.layout(file.name(), head.rows(syntax), options, findings);
        if (layout.columns().size() == 1 && given.isEmpty()) {
            ListGuess.warn(head.rows(new Syntax(Syntax.SPACES, quotes, Comments.ANY)), options, findings);
            findings.warn(
                    "No separator was found, so the table has one column.",
                    ReadingOption.SEPARATOR.fix("Split at spaces", "spaces"));
        }
        return of(file, encoding, syntax, layout, progress);
    }

    static TextDialect of(TextFile file, Encoding encoding, Syntax syntax, Layout layout, Progress progress)
            throws IOException {
        return encoding.hasAsciiLineEnds()
                ? new TextDialect(
                        encoding,
                        syntax,
                        layout,
                        file.offsetOfLine(layout.bodyLine(), encoding.markBytes(), progress),
                        layout.bodyLine())
                : new TextDialect(encoding, syntax, layout, encoding.markBytes(), 1);
    }

    /** The lines from the first below the header. */
    LineFeed openBody(TextFile file, Progress progress) throws IOException {
        LineFeed lines = new LineFeed(encoding.decode(file.open(offset, progress)), line);
        try {
            lines.advanceTo(layout.bodyLine());
            return lines;
        } catch (IOException | RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    NumberHabit numberHabit() {
        return syntax.separator().equals(";") ? NumberHabit.COMMA : NumberHabit.POINT;
    }

    BodyReader.Origin origin() {
        return new BodyReader.Origin(
                encoding,
                syntax.isSpaced() ? " " : syntax.separator(),
                !syntax.comments().equals(Comments.REFUSED));
    }

    private static String head(TextFile file, Encoding encoding, long firstLine, Progress progress) throws IOException {
        try (LineFeed lines = new LineFeed(encoding.open(file, progress), 1)) {
            lines.advanceTo(firstLine);
            StringBuilder head = new StringBuilder();
            int filled = 0;
            for (String line;
                    filled < LayoutGuess.ROWS
                            && head.length()
                                    < (filled < FEWEST_LINES ? FEWEST_LINES * Limits.FIELD_CHARS : Limits.FIELD_CHARS)
                            && (line = lines.nextLine()) != null; ) {
                head.append(line);
                filled += line.isBlank() || Comments.SET_APART.starts(line) ? 0 : 1;
            }
            return head.toString();
        }
    }
}
