package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.Goal;
import diamonddicing.work.internal.Internal;
import java.util.stream.IntStream;

/**
 * What the κ search needs to know about a set of cells.
 *
 * @param values for each dimension, how many values have a cell
 * @param smallest for each dimension, the smallest total of those values; where there are other conditions, for each condition
 * @param largest the largest, likewise
 * @param total the aggregate of all the cells; below 0 for a sum that is not known
 */
public record Extent(
        Aggregator aggregator,
        long cells,
        long largestCell,
        long[] values,
        long[] smallest,
        long[] largest,
        @Internal long total) {
    @Internal
    public Extent {}

    public Extent(Aggregator aggregator, long cells, long largestCell, long[] values, long[] smallest, long[] largest) {
        this(aggregator, cells, largestCell, values, smallest, largest, aggregator == Aggregator.COUNT ? cells : -1);
    }

    public static Extent of(Totals totals) {
        Axes axes = totals.axes();
        long[] values = new long[axes.dimensionCount()];
        long[] smallest = new long[axes.conditionCount()];
        long[] largest = new long[smallest.length];
        for (int c = 0; c < smallest.length; c++) {
            int d = axes.yardstick(c).dimension();
            values[d] = 0;
            for (int slice = axes.firstSlice(d); slice < axes.endSlice(d); slice++) {
                if (totals.has(slice)) {
                    long total = totals.get(c, slice);
                    smallest[c] = values[d] == 0 ? total : Math.min(smallest[c], total);
                    largest[c] = values[d] == 0 ? total : Math.max(largest[c], total);
                    values[d]++;
                }
            }
        }
        return new Extent(
                axes.aggregator(), totals.cells(), totals.largestCell(), values, smallest, largest, totals.total());
    }

    /** Whether these cells already meet the conditions, and so are their own diamond. */
    @Internal
    public boolean meets(Conditions conditions) {
        return IntStream.range(0, conditions.count()).noneMatch(c -> conditions.fallsShort(c, smallest[c]));
    }

    /** What a {@link Goal} takes a share of. */
    long amount() {
        return Goal.amount(aggregator, cells, total);
    }
}
