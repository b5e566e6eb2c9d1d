package diamonddicing.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.cube.Scale;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Reads one field as an exact decimal. Plain numbers, the usual case, make no object. One thread uses one reader. */
final class NumberReader {
    enum Kind {
        NUMBER,
        MISSING,
        UNREADABLE
    }

    private static final int PLAIN_CHARS = 18;
    private static final int MAX_EXPONENT = 400;
    private static final long[] POWERS =
            LongStream.iterate(1, power -> power * 10).limit(PLAIN_CHARS + 1).toArray();
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null", "\\n");

    private long digits;
    private int decimals;
    private @Nullable BigDecimal large;

    Kind read(byte[] bytes, int from, int length) {
        large = null;
        return length <= PLAIN_CHARS && readPlain(bytes, from, from + length)
                ? Kind.NUMBER
                : readSpelled(new String(bytes, from, length, UTF_8));
    }

    private boolean readPlain(byte[] bytes, int from, int to) {
        int start = from < to && bytes[from] == '-' ? from + 1 : from;
        int point = -1;
        long value = 0;
        for (int at = start; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                value = value * 10 + digit;
            } else if (bytes[at] == '.' && point < 0 && at > start && at < to - 1) {
                point = at;
            } else {
                return false;
            }
        }
        digits = start > from ? -value : value;
        decimals = point < 0 ? 0 : to - point - 1;
        return to > start;
    }

    private Kind readSpelled(String text) {
        String stripped = text.strip();
        if (MISSING.contains(stripped.toLowerCase(Locale.ROOT))) {
            return Kind.MISSING;
        }
        try {
            BigDecimal number = new BigDecimal(stripped);
            large = number;
            decimals = Math.max(0, number.scale());
            return Math.abs((long) number.scale()) > MAX_EXPONENT ? Kind.UNREADABLE : Kind.NUMBER;
        } catch (NumberFormatException e) {
            return Kind.UNREADABLE;
        }
    }

    /** The decimal places of the number last read, as written. */
    int decimals() {
        return decimals;
    }

    boolean isNegative() {
        return large == null ? digits < 0 : large.signum() < 0;
    }

    /** The size of the number last read, roughly. */
    double magnitude() {
        return Math.abs(large == null ? (double) digits / POWERS[decimals] : large.doubleValue());
    }

    /** The number last read, rounded to a scale that was chosen to hold it. */
    long units(Scale scale) {
        int padding = scale.decimals() - decimals;
        if (large == null && padding >= 0 && padding <= PLAIN_CHARS) {
            return Math.multiplyExact(digits, POWERS[padding]);
        }
        BigDecimal number = large == null ? BigDecimal.valueOf(digits, decimals) : large;
        return number.setScale(scale.decimals(), RoundingMode.HALF_EVEN)
                .unscaledValue()
                .longValueExact();
    }
}
