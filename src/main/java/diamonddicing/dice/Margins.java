package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.DimensionScanner;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * By how much each value clears its carats. EMD keeps the total of value v of dimension i in a<sub>i</sub>(v), and tests
 * a<sub>i</sub>(v) &lt; k<sub>i</sub>. A margin is a<sub>i</sub>(v) − k<sub>i</sub>, so one array serves all dimensions, and a value falls short below zero.
 *
 * <p>A maximum cannot be updated by subtraction, but it reaches the carats exactly when one cell does. So for max, a
 * margin counts the cells that reach the carats, less the one that is needed. The same count serves at 0 carats,
 * where a value needs only to have a cell.
 *
 * <p>A value that fails any other condition is given a margin below zero, so that the same loops delete its cells.
 */
final class Margins {
    private final Conditions conditions;
    private final CellLayout layout;
    private final DimensionScanner[] scanners;
    /** The carats that apply to each field of a cell. */
    private final long[] carats;

    private final boolean[] countsCells;
    private final long[] margin;

    Margins(Cube cube, Conditions conditions, Progress progress) {
        this.conditions = conditions;
        Axes axes = cube.axes();
        Totals totals = cube.totals();
        layout = cube.layout();
        scanners = layout.scanners();
        carats = IntStream.range(0, axes.fieldCount())
                .mapToLong(f -> conditions.plainCarats(axes.dimensionOfField(f)))
                .toArray();
        countsCells = new boolean[carats.length];
        margin = new long[axes.sliceCount()];
        Arrays.fill(margin, -1);
        for (int f = 0; f < carats.length; f++) {
            countsCells[f] =
                    axes.aggregator() == Aggregator.MAX || (axes.aggregator() == Aggregator.SUM && carats[f] <= 0);
            if (!countsCells[f]) {
                long needed = Math.max(1, carats[f]);
                int dimension = axes.dimensionOfField(f);
                for (int slice = axes.firstSlice(dimension); slice < axes.endSlice(dimension); slice++) {
                    margin[slice] = totals.has(slice) ? totals.get(slice) - needed : -1;
                }
            }
        }
        int[] counted =
                IntStream.range(0, carats.length).filter(f -> countsCells[f]).toArray();
        if (counted.length > 0) {
            cube.cells()
                    .scan(
                            progress,
                            () -> new long[margin.length],
                            (counts, cells, length) -> count(counted, counts, cells, length))
                    .forEach(counts -> Arrays.setAll(margin, slice -> margin[slice] + counts[slice]));
        }
        for (int c = 0; c < conditions.count(); c++) {
            if (!conditions.yardstick(c).isPlain()) {
                int condition = c;
                totals.present(conditions.yardstick(c).dimension())
                        .filter(slice -> conditions.fallsShort(condition, totals.get(condition, slice)))
                        .forEach(this::doom);
            }
        }
    }

    /** Judges the conditions that are not plain again, as if all the values that fall short were gone. */
    void review(Remainder left, Progress progress) {
        review(left, slice -> !fallsShort(slice), progress);
    }

    /** The same, with only those gone that are not kept. */
    void review(Remainder left, IntPredicate kept, Progress progress) {
        if (left.count() > 0) {
            left.findFailing(conditions, kept, this::doom, progress);
        }
    }

    private void doom(int slice) {
        margin[slice] = Math.min(margin[slice], -1);
    }

    private void count(int[] fields, long[] counts, long[] cells, int length) {
        for (int f : fields) {
            addShares(f, cells, length, counts);
        }
    }

    /** Adds the shares of sorted cells to their slices. */
    void addShares(long[] cells, int length, long[] bySlice) {
        for (int f = 0; f < carats.length; f++) {
            addShares(f, cells, length, bySlice);
        }
    }

    private void addShares(int field, long[] cells, int length, long[] bySlice) {
        if (!countsCells[field]) {
            scanners[field].addWeights(cells, length, bySlice);
            return;
        }
        for (int at = 0; at < length; at += layout.stride()) {
            bySlice[layout.slice(cells, at, field)] += share(field, layout.weight(cells, at));
        }
    }

    /** What a cell of this weight adds to a margin in this field. */
    private long share(int field, long weight) {
        if (countsCells[field]) {
            return weight >= carats[field] ? 1 : 0;
        }
        return weight;
    }

    boolean fallsShort(int slice) {
        return margin[slice] < 0;
    }

    /** Whether a<sub>i</sub>(x<sub>i</sub>) &lt; k<sub>i</sub> for some value x<sub>i</sub> of a cell. */
    boolean anyFallsShort(long[] cells, int at) {
        for (int f = 0; f < carats.length; f++) {
            if (margin[layout.slice(cells, at, f)] < 0) {
                return true;
            }
        }
        return false;
    }

    /** EMD's update: a<sub>j</sub>(x<sub>j</sub>) falls by σ({r}) for each value x<sub>j</sub> of the cell r. */
    void remove(long[] cells, int at) {
        long weight = layout.weight(cells, at);
        for (int f = 0; f < carats.length; f++) {
            margin[layout.slice(cells, at, f)] -= share(f, weight);
        }
    }

    /** Takes losses, counted in {@link #share}s, off the margins, and clears them. */
    void settle(long[] losses) {
        for (int slice = 0; slice < margin.length; slice++) {
            margin[slice] -= losses[slice];
            losses[slice] = 0;
        }
    }
}
