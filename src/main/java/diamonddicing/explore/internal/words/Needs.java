package diamonddicing.explore.internal.words;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.explore.Words;
import java.math.BigDecimal;

/** A condition in words. Conditions go by their numbers, and amounts are in their yardsticks' units. */
public final class Needs {
    private Needs() {}

    /** "5,000", with no zeros that only the scale put there. */
    public static String number(Axes axes, int condition, long units) {
        return Words.number(axes.yardstick(condition).scale().toDecimal(units).stripTrailingZeros());
    }

    /** "5,000 in sales", "10 different InvoiceNo", "1 incoming link", "a largest rating of 5". */
    public static String amount(Axes axes, int condition, long units) {
        return around(axes, condition, "", axes.yardstick(condition).scale().toDecimal(units));
    }

    /** "at least 5,000 in sales", "a largest rating of at least 5". */
    public static String atLeast(Axes axes, int condition, long units) {
        return atLeast(axes, condition, axes.yardstick(condition).scale().toDecimal(units));
    }

    static String atLeast(Axes axes, int condition, BigDecimal threshold) {
        return around(axes, condition, "at least ", threshold);
    }

    private static String around(Axes axes, int condition, String bound, BigDecimal amount) {
        Yardstick yardstick = axes.yardstick(condition);
        String number = bound + Words.number(amount.stripTrailingZeros());
        boolean one = amount.compareTo(BigDecimal.ONE) == 0;
        String title = title(axes, condition);
        return switch (yardstick.weighing()) {
            case CELLS, ROWS -> number + " " + (one ? title.substring(0, title.length() - 1) : title);
            case SUM -> number + " in " + title;
            case MAX -> "a " + title + " of " + number;
            case DISTINCT -> number + " " + (one ? yardstick.subject() : title);
        };
    }

    /** What is totalled: "sales", "different InvoiceNo", "incoming links", "largest rating". */
    public static String title(Axes axes, int condition) {
        Yardstick yardstick = axes.yardstick(condition);
        String direction = switch (yardstick.role()) {
            case OUT -> "outgoing ";
            case IN -> "incoming ";
            case CARATS, REQUIREMENT -> "";
        };
        return switch (yardstick.weighing()) {
            case CELLS -> direction + Words.cellNoun(axes) + "s";
            case ROWS -> direction + "rows";
            case SUM -> direction + yardstick.subject();
            case MAX -> "largest " + direction + yardstick.subject();
            case DISTINCT -> "different " + yardstick.subject();
        };
    }

    /** The name by which {@code --fix} knows some carats: their dimension's, or "out" and "in". */
    public static String caratsName(Axes axes, int condition) {
        Yardstick yardstick = axes.yardstick(condition);
        return switch (yardstick.role()) {
            case OUT -> "out";
            case IN -> "in";
            case CARATS, REQUIREMENT -> axes.dimension(yardstick.dimension()).name();
        };
    }

    /** Whether every value that has a cell meets a threshold. */
    static boolean isNothing(Axes axes, int condition, BigDecimal threshold) {
        Yardstick yardstick = axes.yardstick(condition);
        return threshold.signum() <= 0 && (yardstick.weighing() != Weighing.MAX || yardstick.nothing() == 0);
    }

    static boolean isNothing(Axes axes, int condition, long units) {
        return isNothing(axes, condition, BigDecimal.valueOf(units));
    }
}
