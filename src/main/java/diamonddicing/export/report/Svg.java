package diamonddicing.export.report;

import java.util.Locale;

/** Inline SVG as wide as the page's text. Patterns and attributes are trusted, and words are escaped. */
final class Svg {
    static final int WIDTH = 760;

    /** A page cannot measure text before it is shown, so this is a generous mean. */
    static final double CHAR_WIDTH = 7;

    private final StringBuilder body = new StringBuilder();

    void add(String pattern, Object... arguments) {
        body.append(String.format(Locale.ROOT, pattern, arguments));
    }

    void text(double x, double y, String attributes, String words) {
        add("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>", x, y, attributes, Html.escape(words));
    }

    static String cut(String words, int letters) {
        return words.codePointCount(0, words.length()) <= letters
                ? words
                : words.substring(0, words.offsetByCodePoints(0, letters - 1)) + "…";
    }

    String finish(String title, double height) {
        return "<svg viewBox=\"0 0 " + WIDTH + " " + Math.round(height) + "\" role=\"img\">\n"
                + Html.element("title", title) + body + "</svg>\n";
    }
}
