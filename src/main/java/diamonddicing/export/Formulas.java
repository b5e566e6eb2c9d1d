package diamonddicing.export;

import java.util.regex.Pattern;

/** Keeps users' text from running as a formula in a spreadsheet. */
public final class Formulas {
    private static final String STARTS = "=+-@＝＋－＠";

    /** With no letter, bracket or second operator, it cannot do what a formula does. */
    private static final Pattern SIGNED_NUMBER =
            Pattern.compile("[-+][\\d\\p{Sc}.,'% \\u00A0\\u202F]*([eE][-+]?\\d+)?");

    private Formulas() {}

    /** The text, after an apostrophe if it begins like a formula. */
    public static String defused(String text) {
        String start = text.stripLeading();
        boolean runs = !start.isEmpty()
                && STARTS.indexOf(start.charAt(0)) >= 0
                && !SIGNED_NUMBER.matcher(start).matches();
        return runs ? "'" + text : text;
    }
}
