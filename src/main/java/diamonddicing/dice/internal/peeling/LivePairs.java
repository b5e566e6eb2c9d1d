package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.work.Progress;
import java.util.Arrays;

/**
 * The live cells of a network or of two dimensions, for totals that fall by subtraction. No cell is marked as deleted.
 * A removed slice gets a total so high that losing the same cells again, from their other ends, does no harm.
 */
final class LivePairs implements LiveCells {
    private static final long REMOVED = Integer.MAX_VALUE;

    private final PairIndex index;
    private final int lastDimension;

    /**
     * For each slice, the number of its live cells in the low half, and the sum of their other ends in the high half.
     * When one cell is left, that sum names its other end. A chain then falls without reading the lists, whose two cache
     * misses a step would be most of its time.
     */
    private final long[] states;

    /** Empty if cells are counted. */
    private final long[] sums;

    LivePairs(Axes axes, PairIndex index) {
        this.index = index;
        lastDimension = axes.dimensionOfField(1);
        states = new long[axes.sliceCount()];
        sums = new long[axes.aggregator() == Aggregator.COUNT ? 0 : states.length];
        int[] ends = index.otherEnds();
        for (int slice = 0; slice < states.length; slice++) {
            int sum = 0;
            for (int i = index.start(slice), end = index.start(slice + 1); i < end; i++) {
                sum += ends[i];
            }
            states[slice] = state(index.start(slice + 1) - index.start(slice), sum);
        }
        Arrays.setAll(
                sums,
                slice -> Arrays.stream(index.weights(), index.start(slice), index.start(slice + 1))
                        .sum());
    }

    private LivePairs(LivePairs other) {
        index = other.index;
        lastDimension = other.lastDimension;
        states = other.states.clone();
        sums = other.sums.clone();
    }

    private static long state(int cells, int sumOfEnds) {
        return (long) sumOfEnds << Integer.SIZE | cells;
    }

    @Override
    public int cellsOf(int slice) {
        return (int) states[slice];
    }

    @Override
    public long total(int dimension, int slice) {
        return sums.length == 0 ? cellsOf(slice) : sums[slice];
    }

    @Override
    public void remove(int dimension, int slice, WorkList work, Progress progress) {
        int opposite = lastDimension - dimension;
        if (cellsOf(slice) == 1) {
            subtractLastCell(slice, opposite, work);
        } else if (cellsOf(slice) > 1 && sums.length == 0) {
            subtractCells(slice, opposite, work);
        } else if (cellsOf(slice) > 1) {
            subtractWeights(slice, opposite, work);
        }
        states[slice] = REMOVED;
        if (sums.length > 0) {
            sums[slice] = Long.MAX_VALUE;
        }
    }

    private void subtractLastCell(int slice, int opposite, WorkList work) {
        int end = (int) (states[slice] >>> Integer.SIZE);
        states[end] -= state(1, slice);
        if (sums.length > 0) {
            sums[end] -= sums[slice];
        }
        if (total(opposite, end) < work.watch(opposite)) {
            work.add(opposite, end);
        }
    }

    private void subtractCells(int slice, int opposite, WorkList work) {
        int[] ends = index.otherEnds();
        long watch = work.watch(opposite);
        long cell = state(1, slice);
        for (int i = index.start(slice), to = index.start(slice + 1); i < to; i++) {
            int end = ends[i];
            states[end] -= cell;
            if ((int) states[end] < watch) {
                work.add(opposite, end);
            }
        }
    }

    private void subtractWeights(int slice, int opposite, WorkList work) {
        int[] ends = index.otherEnds();
        long[] weights = index.weights();
        long watch = work.watch(opposite);
        long cell = state(1, slice);
        for (int i = index.start(slice), to = index.start(slice + 1); i < to; i++) {
            int end = ends[i];
            states[end] -= cell;
            sums[end] -= weights[i];
            if (sums[end] < watch) {
                work.add(opposite, end);
            }
        }
    }

    @Override
    public LiveCells copy() {
        return new LivePairs(this);
    }
}
