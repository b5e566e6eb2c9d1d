package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapIndirectPriorityQueue;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Builds a {@link Ladder} in one peeling run. The smallest total among the free values is the top of the current rung;
 * one unit more drops that value and all that falls with it. It takes O(dimensions × cells × log values) time at worst.
 */
public final class LadderBuilder {
    private final Axes axes;
    private final CellIndex index;

    private LadderBuilder(Cube cube, Progress progress) {
        axes = cube.axes();
        index = new CellIndex(axes, cube.cells(), progress);
    }

    /** Indexes a cube, for any number of ladders. Empty if the index would not fit in the heap. */
    public static Optional<LadderBuilder> of(Cube cube, Progress progress) {
        progress.advance("Indexing the cells", Progress.UNKNOWN);
        return CellIndex.fits(cube.axes(), cube.totals().cells())
                ? Optional.of(new LadderBuilder(cube, progress))
                : Optional.empty();
    }

    /** {@code fixed} gives carats by dimension number, and must leave a dimension free. */
    public Ladder build(Map<Integer, Long> fixed, Progress progress) {
        if (fixed.size() >= axes.dimensionCount()) {
            throw new IllegalArgumentException("A ladder needs a dimension that is not fixed");
        }
        return new Climb(fixed).run(progress);
    }

    private final class Climb implements Peeling.Observer {
        private final Map<Integer, Long> fixed;
        private final Peeling peeling = new Peeling(index);
        private final boolean[] free = new boolean[axes.sliceCount()];
        private final long[] keys = new long[axes.sliceCount()];
        private final LongHeapIndirectPriorityQueue weakest = new LongHeapIndirectPriorityQueue(keys);
        private final int[] lastRung = new int[axes.sliceCount()];
        private final LongArrayList carats = new LongArrayList();

        Climb(Map<Integer, Long> fixed) {
            this.fixed = fixed;
            for (int d = 0; d < axes.dimensionCount(); d++) {
                Arrays.fill(free, axes.firstSlice(d), axes.endSlice(d), !fixed.containsKey(d));
            }
        }

        Ladder run(Progress progress) {
            LongArrayList cells = new LongArrayList();
            LongArrayList removed = new LongArrayList();
            settle(Long.MIN_VALUE, progress);
            peeling.takeRemovedTotal();
            while (peeling.count() > 0) {
                progress.advance("Building the ladder", 1 - (double) peeling.count() / index.count());
                long top = keys[weakest.first()];
                carats.add(top);
                cells.add(peeling.count());
                while (!weakest.isEmpty() && keys[weakest.first()] == top) {
                    int slice = weakest.dequeue();
                    peeling.enlist(axes.dimensionOf(slice), slice);
                }
                settle(top + 1, progress);
                removed.add(peeling.takeRemovedTotal());
            }
            long[] totals = removed.toLongArray();
            for (int rung = totals.length - 2; rung >= 0; rung--) {
                totals[rung] = axes.aggregator().combine(totals[rung], totals[rung + 1]);
            }
            int[][] kept = IntStream.range(0, axes.dimensionCount())
                    .mapToObj(this::keptCounts)
                    .toArray(int[][]::new);
            return new Ladder(carats.toLongArray(), cells.toLongArray(), totals, kept, lastRung);
        }

        private void settle(long freeCarats, Progress progress) {
            long[] wanted = new long[axes.dimensionCount()];
            Arrays.setAll(wanted, d -> fixed.getOrDefault(d, freeCarats));
            peeling.settle(wanted, this, progress);
        }

        private int[] keptCounts(int dimension) {
            int[] counts = new int[carats.size()];
            axes.slices(dimension)
                    .map(slice -> lastRung[slice])
                    .filter(rung -> rung >= 0)
                    .forEach(rung -> counts[rung]++);
            for (int rung = counts.length - 2; rung >= 0; rung--) {
                counts[rung] += counts[rung + 1];
            }
            return counts;
        }

        @Override
        public void dropped(int slice) {
            lastRung[slice] = carats.size() - 1;
            if (weakest.contains(slice)) {
                weakest.remove(slice);
            }
        }

        @Override
        public void survived(int slice, long total) {
            if (free[slice]) {
                keys[slice] = total;
                if (weakest.contains(slice)) {
                    weakest.changed(slice);
                } else {
                    weakest.enqueue(slice);
                }
            }
        }
    }
}
