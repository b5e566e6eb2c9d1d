package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;

/** How many cells each slice has left and what they weigh, lowered as packed cells are lost. */
final class SliceTotals {
    private final Axes axes;
    private final CellLayout layout;
    private final boolean atSeveralFields;
    private final int[] cellsLeft;
    private final long[] sums;

    /** Takes over both arrays. The sums are not read if cells are counted. */
    SliceTotals(Axes axes, CellLayout layout, int[] cellsLeft, long[] sums) {
        this.axes = axes;
        this.layout = layout;
        this.cellsLeft = cellsLeft;
        this.sums = sums;
        atSeveralFields = axes.fieldsOf(0).size() > 1;
    }

    SliceTotals copy() {
        return new SliceTotals(axes, layout, cellsLeft.clone(), sums.clone());
    }

    int cellsOf(int slice) {
        return cellsLeft[slice];
    }

    /** A slice's total, by any aggregator but max. */
    long sumOf(int slice) {
        return layout.weighted() ? sums[slice] : cellsLeft[slice];
    }

    /** Takes a range of cells, lost with a value of one dimension, from their other values. */
    void subtract(long[] cells, int from, int to, int droppedDimension, WorkList work) {
        for (int field = 0; field < axes.fieldCount(); field++) {
            // In a network, the dropped node may be at either end.
            if (field != droppedDimension || atSeveralFields) {
                subtractFrom(field, cells, from, to, work);
            }
        }
    }

    private void subtractFrom(int field, long[] cells, int from, int to, WorkList work) {
        int stride = layout.stride();
        int word = layout.word(field);
        int shift = layout.shift(field);
        int mask = layout.mask(field);
        int dimension = axes.dimensionOfField(field);
        int first = axes.firstSlice(dimension);
        long watch = work.watch(dimension);
        if (stride == 1) {
            for (int at = from; at < to; at++) {
                int slice = first + ((int) (cells[at] >>> shift) & mask);
                if (--cellsLeft[slice] < watch) {
                    work.add(dimension, slice);
                }
            }
            return;
        }
        // A maximum may fall with any cell, and only a look at the slice's list tells.
        boolean unknown = axes.aggregator() == Aggregator.MAX;
        for (int at = from; at < to; at += stride) {
            int slice = first + ((int) (cells[at + word] >>> shift) & mask);
            long total = --cellsLeft[slice];
            if (layout.weighted()) {
                sums[slice] -= cells[at + stride - 1];
                total = sums[slice];
            }
            if (total < watch || unknown) {
                work.add(dimension, slice);
            }
        }
    }
}
