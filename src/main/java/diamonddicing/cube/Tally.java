package diamonddicing.cube;

import java.util.Arrays;
import java.util.List;

/** Adds up pages of cells into {@link Totals}. One thread uses one tally. */
final class Tally {
    private final Axes axes;
    private final CellLayout layout;
    private final long[] bySlice;
    private long cells;
    private long total;
    private long largestCell = Long.MIN_VALUE;

    Tally(Axes axes, CellLayout layout) {
        this.axes = axes;
        this.layout = layout;
        bySlice = new long[axes.sliceCount()];
        Arrays.fill(bySlice, Totals.ABSENT);
        total = axes.aggregator().identity();
    }

    void add(long[] page, int length) {
        int stride = layout.stride();
        for (int d = 0; d < axes.dimensionCount(); d++) {
            addDimension(page, length, d);
        }
        cells += length / stride;
        Aggregator aggregator = axes.aggregator();
        for (int at = 0; at < length; at += stride) {
            long weight = layout.weight(page, at);
            total = aggregator.combine(total, weight);
            largestCell = Math.max(largestCell, weight);
        }
    }

    private void addDimension(long[] page, int length, int dimension) {
        int stride = layout.stride();
        int word = layout.word(dimension);
        int shift = layout.shift(dimension);
        int mask = layout.mask(dimension);
        int first = axes.firstSlice(dimension);
        for (int at = 0; at < length; at += stride) {
            int slice = first + ((int) (page[at + word] >>> shift) & mask);
            bySlice[slice] = combine(bySlice[slice], layout.weight(page, at));
        }
    }

    private long combine(long sofar, long weight) {
        return sofar == Totals.ABSENT ? weight : axes.aggregator().combine(sofar, weight);
    }

    /** The totals of all that one or more tallies saw. It uses them up. */
    static Totals merge(List<Tally> tallies) {
        Tally all = tallies.get(0);
        for (Tally other : tallies.subList(1, tallies.size())) {
            for (int slice = 0; slice < all.bySlice.length; slice++) {
                if (other.bySlice[slice] != Totals.ABSENT) {
                    all.bySlice[slice] = all.combine(all.bySlice[slice], other.bySlice[slice]);
                }
            }
            all.cells += other.cells;
            all.total = all.axes.aggregator().combine(all.total, other.total);
            all.largestCell = Math.max(all.largestCell, other.largestCell);
        }
        return new Totals(all.axes, all.bySlice, all.cells, all.total, all.largestCell);
    }
}
