package diamonddicing.table.internal.values;

/**
 * The order in which people expect names: numbers first, by size, and then words without regard to case, with item2
 * before item10. Only equal texts tie.
 */
public final class NaturalOrder {
    private NaturalOrder() {}

    public static int compare(String one, String other) {
        boolean number = isNumber(one);
        if (number != isNumber(other)) {
            return number ? -1 : 1;
        }
        // Digits alone need no parsing: their runs give the same order.
        boolean digits = endOfDigits(one, 0) == one.length() && endOfDigits(other, 0) == other.length();
        int order = number && !digits ? Double.compare(Double.parseDouble(one), Double.parseDouble(other)) : 0;
        if (order == 0) {
            order = compareRuns(one, other);
        }
        return order != 0 ? order : one.compareTo(other);
    }

    /** Digits, with an optional minus sign and one optional point. */
    private static boolean isNumber(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int whole = endOfDigits(text, start);
        if (whole == text.length()) {
            return whole > start;
        }
        return text.charAt(whole) == '.' && whole + 1 < text.length() && endOfDigits(text, whole + 1) == text.length();
    }

    private static int compareRuns(String one, String other) {
        int at = 0;
        int otherAt = 0;
        while (at < one.length() && otherAt < other.length()) {
            int end = endOfDigits(one, at);
            int otherEnd = endOfDigits(other, otherAt);
            boolean digits = end > at && otherEnd > otherAt;
            int order = digits
                    ? compareDigits(significant(one, at, end), significant(other, otherAt, otherEnd))
                    : Character.compare(
                            Character.toLowerCase(one.charAt(at)), Character.toLowerCase(other.charAt(otherAt)));
            if (order != 0) {
                return order;
            }
            at = digits ? end : at + 1;
            otherAt = digits ? otherEnd : otherAt + 1;
        }
        return Integer.compare(one.length() - at, other.length() - otherAt);
    }

    private static int compareDigits(String one, String other) {
        return one.length() != other.length() ? Integer.compare(one.length(), other.length()) : one.compareTo(other);
    }

    private static String significant(String text, int from, int to) {
        int start = from;
        while (start < to && text.charAt(start) == '0') {
            start++;
        }
        return text.substring(start, to);
    }

    private static int endOfDigits(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
