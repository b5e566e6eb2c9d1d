package diamonddicing.table.internal.advice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Totals;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.values.DateReader;
import diamonddicing.table.internal.values.FieldKind;
import java.util.List;

/** The last net under a misread table: κ is 1 by count whenever each value of some dimension has a single cell. */
public final class SingleCells {
    /** In a smaller table it can be seen at a glance. */
    private static final int FEWEST_CELLS = 5;

    private static final int SAMPLE_VALUES = 100;

    private SingleCells() {}

    public static void warn(Totals totals, long rows, Findings findings) {
        Axes axes = totals.axes();
        boolean counts = axes.aggregator() == Aggregator.COUNT
                || (axes.aggregator() == Aggregator.ROWS && totals.total() == totals.cells());
        if (!counts || axes.fieldCount() < 2 || totals.cells() < FEWEST_CELLS) {
            return;
        }
        axes.dimensions().stream()
                .filter(dimension -> dimension.size() == totals.cells() * (axes.isNetwork() ? 2 : 1))
                .findFirst()
                .ifPresent(dimension -> findings.warn("Each value of “" + dimension.name()
                        + "” has a single cell, so κ is "
                        + (axes.isDirected() ? "0. " : "1. ") + cause(axes, dimension, rows > totals.cells())));
    }

    private static String cause(Axes axes, Dimension single, boolean recurs) {
        if (axes.isNetwork()) {
            return "The two columns may not be the ends of links.";
        }
        List<String> values = Samples.of(single.values(), SAMPLE_VALUES);
        FieldKind kind = FieldKind.ofMost(values);
        if (kind == FieldKind.DATE || (!values.isEmpty() && values.stream().allMatch(DateReader::isUnixTime))) {
            return "It seems to hold times, which recur once they are rolled up to days or months.";
        }
        if (kind == FieldKind.NUMBER && values.stream().anyMatch(value -> value.matches(".*[.,].*"))) {
            return "It seems to hold amounts. Make it the measure, or cut it into bands.";
        }
        return recurs
                ? "Each goes with one value of the other dimensions, as a city does with its state. Choose columns that vary independently."
                : "It may be an id of the rows, or a row may hold several values in one field or side by side. Choose columns whose values recur.";
    }
}
