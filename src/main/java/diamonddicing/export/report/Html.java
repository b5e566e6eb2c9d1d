package diamonddicing.export.report;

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
}
