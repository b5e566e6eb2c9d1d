package diamonddicing.table.internal;

import java.text.Normalizer;

/** A field as a value, and as an example in a message. */
public final class FieldText {
    private static final int EXAMPLE_CHARS = 200;

    private FieldText() {}

    /** Trims spaces of all kinds, invisible ones too, and composes accents. */
    public static String clean(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        String trimmed = text.substring(start, end);
        return isAscii(trimmed) ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
    }

    public static boolean isAscii(String text) {
        int bits = 0;
        for (int at = 0; at < text.length(); at++) {
            bits |= text.charAt(at);
        }
        return bits <= Byte.MAX_VALUE;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0 || c == '\uFEFF' || c == '\u200B';
    }

    public static String shorten(String text) {
        String oneLine = visible(text.substring(0, Math.min(text.length(), EXAMPLE_CHARS)))
                .replaceAll("\\R", "⏎");
        return text.length() > EXAMPLE_CHARS ? oneLine + "…" : oneLine;
    }

    /** A value in a sentence. */
    public static String quoted(String value) {
        return value.isEmpty() ? "blank" : "“" + shorten(value) + "”";
    }

    /** Damaged text, fit to show. */
    private static String visible(String text) {
        return text.replaceAll("\\p{Cs}", "\uFFFD");
    }
}
