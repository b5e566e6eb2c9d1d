package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.DimensionScanner;
import diamonddicing.cube.Totals;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * By how much each value clears its carats: EMD's arrays of totals, less the carats. Below zero, the value falls short.
 *
 * <p>A maximum cannot be updated by subtraction, but it reaches the carats exactly when one cell does. So for max, a
 * margin counts the cells that reach the carats, less the one that is needed. The same count serves at 0 carats,
 * where a value needs only to have a cell.
 */
final class Margins {
    private final CellLayout layout;
    private final DimensionScanner[] scanners;
    private final long[] carats;
    private final boolean[] countsCells;
    private final long[] margin;

    Margins(Cube cube, long[] carats, Progress progress) {
        Axes axes = cube.axes();
        Totals totals = cube.totals();
        layout = cube.layout();
        scanners = layout.scanners();
        this.carats = carats;
        countsCells = new boolean[carats.length];
        margin = new long[axes.sliceCount()];
        Arrays.fill(margin, -1);
        for (int d = 0; d < carats.length; d++) {
            countsCells[d] =
                    axes.aggregator() == Aggregator.MAX || (axes.aggregator() == Aggregator.SUM && carats[d] <= 0);
            if (!countsCells[d]) {
                long needed = Math.max(1, carats[d]);
                totals.present(d).forEach(slice -> margin[slice] = totals.get(slice) - needed);
            }
        }
        int[] counted =
                IntStream.range(0, carats.length).filter(d -> countsCells[d]).toArray();
        if (counted.length > 0) {
            cube.cells()
                    .scan(
                            progress,
                            () -> new long[margin.length],
                            (counts, cells, length) -> count(counted, counts, cells, length))
                    .forEach(counts -> Arrays.setAll(margin, slice -> margin[slice] + counts[slice]));
        }
    }

    private void count(int[] dimensions, long[] counts, long[] cells, int length) {
        for (int d : dimensions) {
            addShares(d, cells, length, counts);
        }
    }

    /** Adds the shares of sorted cells to their slices. */
    void addShares(long[] cells, int length, long[] bySlice) {
        for (int d = 0; d < carats.length; d++) {
            addShares(d, cells, length, bySlice);
        }
    }

    private void addShares(int dimension, long[] cells, int length, long[] bySlice) {
        if (!countsCells[dimension]) {
            scanners[dimension].addWeights(cells, length, bySlice);
            return;
        }
        for (int at = 0; at < length; at += layout.stride()) {
            bySlice[layout.slice(cells, at, dimension)] += share(dimension, layout.weight(cells, at));
        }
    }

    /** What a cell of this weight adds to a margin in this dimension. */
    private long share(int dimension, long weight) {
        if (countsCells[dimension]) {
            return weight >= carats[dimension] ? 1 : 0;
        }
        return weight;
    }

    boolean fallsShort(int slice) {
        return margin[slice] < 0;
    }

    boolean anyFallsShort(long[] cells, int at) {
        for (int d = 0; d < carats.length; d++) {
            if (margin[layout.slice(cells, at, d)] < 0) {
                return true;
            }
        }
        return false;
    }

    void remove(long[] cells, int at) {
        long weight = layout.weight(cells, at);
        for (int d = 0; d < carats.length; d++) {
            margin[layout.slice(cells, at, d)] -= share(d, weight);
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
