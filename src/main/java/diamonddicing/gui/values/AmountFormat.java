package diamonddicing.gui.values;

import diamonddicing.cube.Scale;
import diamonddicing.explore.Words;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/**
 * One way of writing all the amounts in a column: with the same decimals, or where they run to tens of millions, with
 * three digits and a letter each.
 */
record AmountFormat(int decimals, boolean abridged) {
    private static final int MOST_DIGITS = 8;
    private static final int MOST_WHOLE_DIGITS = 7;
    private static final int GROUP = 3;
    private static final List<String> LETTERS = List.of("", "k", "M", "B", "T");
    private static final BigDecimal LEAST_ABRIDGED = new BigDecimal("0.01");

    /** For amounts of a scale, none of which is further from 0 than {@code largest}. */
    static AmountFormat of(Scale scale, long largest) {
        BigDecimal amount = scale.toDecimal(largest);
        int wholeDigits = Math.max(1, amount.precision() - amount.scale());
        return new AmountFormat(
                Math.max(0, Math.min(scale.decimals(), MOST_DIGITS - wholeDigits)), wholeDigits > MOST_WHOLE_DIGITS);
    }

    /** Digits are cut and not rounded, so that an amount never seems to reach a threshold that it misses. */
    String text(BigDecimal amount) {
        BigDecimal least = abridged ? LEAST_ABRIDGED : BigDecimal.ONE.movePointLeft(decimals);
        if (amount.signum() != 0 && amount.abs().compareTo(least) < 0) {
            return (amount.signum() > 0 ? "<" : ">-") + Words.number(least);
        }
        return abridged ? abridge(amount) : Words.number(amount.setScale(decimals, RoundingMode.FLOOR));
    }

    private static String abridge(BigDecimal amount) {
        BigDecimal cut = amount.round(new MathContext(GROUP, RoundingMode.FLOOR));
        int groups = Math.max(0, cut.precision() - cut.scale() - 1) / GROUP;
        int decimals = GROUP - (cut.precision() - cut.scale() - groups * GROUP);
        BigDecimal digits = groups == 0
                ? cut.stripTrailingZeros()
                : cut.movePointLeft(groups * GROUP).setScale(decimals, RoundingMode.FLOOR);
        return groups >= LETTERS.size()
                ? String.format(Locale.ROOT, "%.2e", cut)
                : Words.number(digits) + LETTERS.get(groups);
    }

    /** A text as wide as any that a column needs whose amounts go up to {@code largest}. */
    String widest(BigDecimal largest) {
        String text = text(largest);
        return abridged && !text.contains("e") ? "-00.0M" : text.replaceAll("\\d", "0");
    }

    /** Every digit, without the zeros that only other values' decimals put there. */
    static String exact(BigDecimal amount) {
        BigDecimal stripped = amount.stripTrailingZeros();
        return Words.number(amount.scale() > 2 || (amount.scale() == 2 && stripped.scale() <= 0) ? stripped : amount);
    }
}
