package diamonddicing.explore;

import diamonddicing.table.InputException;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads carats as users type them. */
public final class Carats {
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+");
    private static final Map<String, Integer> SUFFIXES = Map.of("k", 3, "m", 6, "b", 9);
    private static final int MAX_EXPONENT = 400;

    private Carats() {}

    /** Accepts 7.4, 7,4, 1,500, 1e6, 5M and £5,000. A comma before three digits groups thousands, as the app itself writes them. */
    public static BigDecimal parse(String typed) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .replaceAll("[ \\p{Sc}]", "")
                .toLowerCase(Locale.ROOT);
        int zeros = text.isEmpty() ? 0 : SUFFIXES.getOrDefault(text.substring(text.length() - 1), 0);
        String digits = zeros == 0 ? text : text.substring(0, text.length() - 1);
        if (GROUPED.matcher(digits).matches()) {
            digits = digits.replace(",", "");
        } else if (DECIMAL_COMMA.matcher(digits).matches()) {
            digits = digits.replace(',', '.');
        }
        try {
            BigDecimal number = new BigDecimal(digits);
            if (Math.abs((long) number.scale()) > MAX_EXPONENT) {
                throw new InputException("“" + typed + "” is out of range for carats.");
            }
            return number.movePointRight(zeros);
        } catch (NumberFormatException e) {
            throw new InputException("“" + typed + "” is not a number of carats. Type one like 5, 7.4 or 2.5M.", e);
        }
    }
}
