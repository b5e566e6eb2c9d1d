package diamonddicing.export.report;

import java.util.List;
import java.util.stream.Collectors;

/** Escapes text, so that a value such as {@code <script>} stays text in a page. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** An element around text. {@code opening} may carry attributes, and is trusted. */
    static String element(String opening, String text) {
        return "<" + opening + ">" + escape(text) + "</" + opening.split(" ", 2)[0] + ">";
    }

    static String row(String opening, String cell, List<String> fields) {
        return each(cell, fields, "<" + opening + ">", "</tr>\n");
    }

    /** {@code kind} is "ul" or "ol". */
    static String list(String kind, List<String> items) {
        return each("li", items, "<" + kind + ">", "</" + kind + ">\n");
    }

    private static String each(String element, List<String> texts, String start, String end) {
        return texts.stream().map(text -> element(element, text)).collect(Collectors.joining("", start, end));
    }
}
