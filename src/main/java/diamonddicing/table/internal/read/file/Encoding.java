package diamonddicing.table.internal.read.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.table.CodePage;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * How a file's bytes become text.
 *
 * @param markBytes the length of its byte-order mark
 * @param presumed whether it is UTF-8 only for want of evidence, so that a later byte may show otherwise
 */
public record Encoding(Charset charset, int markBytes, boolean presumed) {
    /** Stands for bytes that do not decode. Half a surrogate pair on its own cannot come from bytes that do. */
    private static final char UNDECODABLE = '\uDFFF';

    private static final int HEAD_BYTES = 1 << 12;
    private static final int START_CHARS = 1 << 13;
    private static final List<String> MARKED = List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");

    /** Goes by the user's choice, a byte-order mark, or the zero bytes of UTF-16, and otherwise presumes UTF-8. */
    public static Encoding detect(TextFile file, ImportOptions options) throws IOException {
        byte[] head = file.head(HEAD_BYTES);
        Encoding found = MARKED.stream()
                .map(Charset::forName)
                .filter(charset -> startsWith(head, mark(charset)))
                .findFirst()
                .map(charset -> new Encoding(charset, mark(charset).length, false))
                .orElseGet(() -> unmarked(head));
        Charset given = ReadingOption.ENCODING.in(options).map(Encoding::named).orElse(null);
        if (given == null) {
            return found;
        }
        // "UTF-16" leaves the byte order to the file.
        return found.charset().name().startsWith(given.name())
                ? new Encoding(found.charset(), found.markBytes(), false)
                : new Encoding(given, found.markBytes(), false);
    }

    private static byte[] mark(Charset charset) {
        return "\uFEFF".getBytes(charset);
    }

    private static boolean startsWith(byte[] head, byte[] mark) {
        return head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length);
    }

    /** Even in Chinese, a table in UTF-16 has separators and line ends, each with a zero byte on the same side. */
    private static Encoding unmarked(byte[] head) {
        int[] delimiters = new int[2];
        for (int at = 0; at < head.length / 2 * 2; at++) {
            delimiters[at % 2] += head[at ^ 1] == 0 && ",;\t|:\r\n".indexOf(head[at]) >= 0 ? 1 : 0;
        }
        if (Math.max(delimiters[0], delimiters[1]) <= 1 + head.length / 500) {
            return new Encoding(UTF_8, 0, true);
        }
        return new Encoding(
                delimiters[0] > delimiters[1] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE, 0, false);
    }

    private static Charset named(String name) {
        try {
            return Charset.forName(name.strip().replaceFirst("(?i)^utf[-_]?8[-_](sig|bom)$", "UTF-8"));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "“" + name + "” is not a known encoding. Use a name such as UTF-8, UTF-16 or windows-1252.", e);
        }
    }

    /** Whether the start of a line can be found from the bytes alone. */
    public boolean hasAsciiLineEnds() {
        return charset.equals(UTF_8)
                || (charset.canEncode()
                        && charset.newEncoder().maxBytesPerChar() == 1
                        && Arrays.equals("\n\r".getBytes(charset), new byte[] {'\n', '\r'}));
    }

    /** The whole file as text, without its mark. */
    public Reader open(TextFile file, Progress progress) throws IOException {
        return decode(file.open(markBytes, progress));
    }

    /** The first few thousand characters, which tell the format. */
    public String start(TextFile file) throws IOException {
        try (Reader reader = open(file, Progress.NONE)) {
            char[] start = new char[START_CHARS];
            int length = 0;
            for (int read; length < start.length && (read = reader.read(start, length, start.length - length)) >= 0; ) {
                length += read;
            }
            return new String(start, 0, length);
        }
    }

    /** Bytes that do not decode leave a trace, which {@link #isDamaged} finds. */
    public Reader decode(InputStream bytes) {
        return new InputStreamReader(
                bytes,
                charset.newDecoder()
                        .onMalformedInput(CodingErrorAction.REPLACE)
                        .onUnmappableCharacter(CodingErrorAction.REPLACE)
                        .replaceWith(String.valueOf(UNDECODABLE)));
    }

    /** For a format in which one line gives meaning to others, so that none can be left out. */
    public void refuseDamage(long line, String text) throws WronglyPresumed {
        if (!isDamaged(text)) {
            return;
        }
        if (presumed) {
            throw new WronglyPresumed();
        }
        throw new InputException(
                "Line " + line + " has bytes that are not " + charset.name() + ".",
                ReadingOption.ENCODING.fix("Read the file as Western", CodePage.WESTERN.charsetName()));
    }

    /** Whether all of a file's bytes decode. */
    public boolean decodes(TextFile file) throws IOException {
        try (Reader strict = new InputStreamReader(file.open(markBytes, Progress.NONE), charset.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    public static boolean isDamaged(String text) {
        for (int at = text.indexOf(UNDECODABLE); at >= 0; at = text.indexOf(UNDECODABLE, at + 1)) {
            if (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1))) {
                return true;
            }
        }
        return false;
    }

    /** Text that was presumed to be UTF-8 is not. The file is then read again, in the encoding that fits it. */
    public static final class WronglyPresumed extends IOException {}
}
