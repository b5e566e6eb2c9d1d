package diamonddicing.table.internal.read.json;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.work.Progress;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSON file as text, with the lines above the JSON left blank. */
public final class JsonText {
    private static final Pattern JSON =
            Pattern.compile("\\s*+(\\[\\s*+)?(\\{\\s*+}[\\s,]*+){0,20}\\{\\s*+(\"[^\"\n]*+\"|'[^'\n]*+')\\s*+:");
    private static final Pattern COMMENT =
            Pattern.compile("\\s*+((//|#|%|--)[^\r\n]*+|/\\*(?s:.*?)\\*/\\h*+)(\r\n?|\n)");

    private final TextFile file;
    private final Encoding encoding;
    private final int linesAbove;
    private @Nullable Boolean damaged;

    JsonText(TextFile file, Encoding encoding, int linesAbove) {
        this.file = file;
        this.encoding = encoding;
        this.linesAbove = linesAbove;
    }

    /** Empty unless objects follow the file's first comments, or the lines that the user skips. */
    public static Optional<JsonText> of(TextFile file, Encoding encoding, String start, ImportOptions options) {
        OptionalInt given = ReadingOption.SKIP_LINES.countIn(options);
        Matcher comment = COMMENT.matcher(start);
        int end = 0;
        while (comment.region(end, start.length()).lookingAt()) {
            end = comment.end();
        }
        int above = given.orElse((int) start.substring(0, end).lines().count());
        String rest = start.lines().skip(above).collect(Collectors.joining("\n"));
        // One who says that the table starts at the top wants it read as delimited text.
        return JSON.matcher(rest).lookingAt() && given.orElse(1) > 0
                ? Optional.of(new JsonText(file, encoding, above))
                : Optional.empty();
    }

    String name() {
        return file.name();
    }

    Encoding encoding() {
        return encoding;
    }

    int linesAbove() {
        return linesAbove;
    }

    Reader open(Progress progress) throws IOException {
        Reader text = encoding.open(file, progress);
        if (linesAbove == 0) {
            return text;
        }
        try {
            BufferedReader lines = new BufferedReader(text);
            for (int line = 0; line < linesAbove; line++) {
                lines.readLine();
            }
            PushbackReader blanked = new PushbackReader(lines, linesAbove);
            blanked.unread("\n".repeat(linesAbove).toCharArray());
            return blanked;
        } catch (IOException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    /**
     * JSON can escape half of a surrogate pair, which no encoding can hold: all such halves would become one value. So each
     * stays as the escape that it was written as.
     */
    String whole(String value) throws IOException {
        int at = 0;
        while (at < value.length() && !Character.isSurrogate(value.charAt(at))) {
            at++;
        }
        if (at == value.length() || (Encoding.isDamaged(value) && isDamaged())) {
            return value;
        }
        return value.codePoints()
                .mapToObj(point -> Character.getType(point) == Character.SURROGATE
                        ? "\\u" + Integer.toHexString(point)
                        : Character.toString(point))
                .collect(Collectors.joining());
    }

    /** One such half also marks bytes that do not decode, so only the file itself can tell which it is. */
    private synchronized boolean isDamaged() throws IOException {
        if (damaged == null) {
            damaged = !encoding.decodes(file);
        }
        return damaged;
    }
}
