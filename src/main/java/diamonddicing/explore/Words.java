package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.table.LoadReport;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Numbers and results as people read them, the same in the window, on the command line and in reports. */
public final class Words {
    private static final int GROUP = 3;
    private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);
    private static final List<String> SUFFIXES = List.of("M", "B", "T");

    private Words() {}

    public static String number(long whole) {
        return number(BigDecimal.valueOf(whole));
    }

    /** Every digit, with commas between the thousands. */
    public static String number(BigDecimal amount) {
        StringBuilder text = new StringBuilder(amount.abs().toPlainString());
        int point = text.indexOf(".");
        for (int at = (point < 0 ? text.length() : point) - GROUP; at > 0; at -= GROUP) {
            text.insert(at, ',');
        }
        return amount.signum() < 0 ? "-" + text : text.toString();
    }

    /** Every digit below a million, and from there three of them: "2.5M", "1.58B". Keep the exact number within reach. */
    @Internal
    public static String shortNumber(BigDecimal amount) {
        if (amount.abs().compareTo(MILLION) < 0) {
            return number(amount);
        }
        BigDecimal rounded = amount.round(new MathContext(GROUP));
        int groups = Math.min((rounded.precision() - rounded.scale() - 1) / GROUP, SUFFIXES.size() + 1);
        return number(rounded.movePointLeft(groups * GROUP).stripTrailingZeros()) + SUFFIXES.get(groups - 2);
    }

    public static String amount(Axes axes, long units) {
        return number(axes.scale().toDecimal(units));
    }

    /** Carats, or any amount in a sentence, without the zeros that only the scale put there: 5, not 5.0. */
    public static String carats(Axes axes, long units) {
        return number(axes.scale().toDecimal(units).stripTrailingZeros());
    }

    /** "1 cell", "2 cells", "3 passes". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** "0.4 ms", "12 ms", "1.5 s". */
    public static String duration(long nanos) {
        boolean seconds = nanos >= 995_000_000;
        BigDecimal amount = BigDecimal.valueOf(nanos, seconds ? 9 : 6).round(new MathContext(2));
        return number(amount.stripTrailingZeros()) + (seconds ? " s" : " ms");
    }

    /** Never rounds a part to 0% or 100%. */
    public static String percent(long part, long whole) {
        long rounded = whole == 0 ? 0 : Math.round(100.0 * part / whole);
        if (rounded == 0 && part > 0) {
            return "<1%";
        }
        return rounded == 100 && part < whole ? ">99%" : rounded + "%";
    }

    /** A value as it is shown on one line. A kept blank would otherwise be invisible. */
    public static String value(String value) {
        return value.isEmpty() ? "(blank)" : value.replaceAll("\\R", "⏎").replaceAll("\\p{Cntrl}", " ");
    }

    /** A value as it is set in a sentence, where it could be taken for the words around it. */
    @Internal
    public static String quoted(String value) {
        return value.isEmpty() ? value(value) : "“" + value(value) + "”";
    }

    /** What is shown for a value, on one line: its label if it has one. */
    @Internal
    public static String label(Axes axes, int slice) {
        return value(axes.labelOf(slice));
    }

    /** "cell", or in a network "link". */
    @Internal
    public static String cellNoun(Axes axes) {
        return axes.isNetwork() ? "link" : "cell";
    }

    /** "value", or in a network "node". */
    @Internal
    public static String valueNoun(Axes axes) {
        return axes.isNetwork() ? "node" : "value";
    }

    /** What totals count: "cells", "rows", "sales" or "largest sales". */
    public static String unit(Axes axes) {
        return switch (axes.aggregator()) {
            case COUNT -> cellNoun(axes) + "s";
            case ROWS -> "rows";
            case SUM -> axes.measure();
            case MAX -> "largest " + axes.measure();
        };
    }

    /** "A 3 × 3 diamond", from the number of values kept in each dimension. */
    public static String size(long[] kept) {
        if (kept[0] == 0) {
            return "An empty diamond";
        }
        if (kept.length == 1 || kept.length > 4) {
            return "A diamond of " + count(Arrays.stream(kept).sum(), "value");
        }
        String sides = Arrays.stream(kept).mapToObj(Words::number).collect(Collectors.joining(" × "));
        return (sides.matches("(8|1[18][ ,]).*") ? "An " : "A ") + sides + " diamond";
    }

    /** The same, or for a network "A diamond of 12 nodes". */
    @Internal
    public static String size(Axes axes, long[] kept) {
        return axes.isNetwork() && kept[0] > 0 ? "A diamond of " + count(kept[0], valueNoun(axes)) : size(kept);
    }

    /** "9 of 30 cells · 31.4 of 58.2 sales (54%)". */
    public static String share(Totals start, long cells, long total) {
        Axes axes = start.axes();
        String ofCells = number(cells) + " of " + count(start.cells(), cellNoun(axes));
        String ofCellsInPercent = ofCells + " (" + percent(cells, start.cells()) + ")";
        return switch (axes.aggregator()) {
            case COUNT -> ofCellsInPercent;
            case MAX -> ofCellsInPercent + (cells == 0 ? "" : " · " + unit(axes) + " " + carats(axes, total));
            case ROWS, SUM ->
                ofCells + " · " + carats(axes, total) + " of " + carats(axes, start.total()) + " " + unit(axes) + " ("
                        + percent(total, start.total()) + ")";
        };
    }

    /** "30 rows read · 0 left out". */
    public static String rows(LoadReport report) {
        return count(report.rowsRead(), "row") + " read · " + number(report.rowsLeftOut()) + " left out";
    }

    /** "a", "a and b", "a, b and c", or "a, b and 7 more" when {@code all} is more than are named. */
    public static String list(List<String> named, long all) {
        List<String> items = new ArrayList<>(named);
        if (all > named.size()) {
            items.add(number(all - named.size()) + " more");
        }
        int last = items.size() - 1;
        return last <= 0
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
