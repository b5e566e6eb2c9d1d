package diamonddicing.cube;

import java.util.Arrays;
import java.util.List;

/** Adds up pages of cells into {@link Totals}. One thread uses one tally. */
final class Tally {
    private final Axes axes;
    private final CellLayout layout;
    private final DimensionScanner[] scanners;
    private final long[] bySlice;
    private long cells;
    private long total;
    private long largestCell = Long.MIN_VALUE;

    Tally(Axes axes, CellLayout layout) {
        this.axes = axes;
        this.layout = layout;
        bySlice = new long[axes.sliceCount()];
        scanners = layout.scanners();
        // Counts start from 0, which spares their loop a branch.
        Arrays.fill(bySlice, layout.weighted() ? Totals.ABSENT : 0);
        total = axes.aggregator().identity();
    }

    void add(long[] page, int length) {
        cells += length / layout.stride();
        if (!layout.weighted()) {
            for (DimensionScanner scanner : scanners) {
                scanner.addWeights(page, length, bySlice);
            }
            total = cells;
            largestCell = 1;
            return;
        }
        Aggregator aggregator = axes.aggregator();
        for (DimensionScanner scanner : scanners) {
            scanner.aggregate(page, length, aggregator, bySlice);
        }
        for (int at = layout.keyWords(); at < length; at += layout.stride()) {
            total = aggregator.combine(total, page[at]);
            largestCell = Math.max(largestCell, page[at]);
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
        for (int slice = 0; slice < all.bySlice.length && !all.layout.weighted(); slice++) {
            all.bySlice[slice] = all.bySlice[slice] == 0 ? Totals.ABSENT : all.bySlice[slice];
        }
        return new Totals(all.axes, all.bySlice, all.cells, all.total, all.largestCell);
    }
}
