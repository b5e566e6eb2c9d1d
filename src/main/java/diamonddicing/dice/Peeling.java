package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Dicing from a work list, as in k-core decomposition: dropping a value visits only its own cells, and only the
 * values that lost a cell are looked at again. A whole run takes O(dimensions × cells) time.
 */
final class Peeling {
    /** Hears what a sweep decides about each value that it looks at. */
    interface Observer {
        Observer NONE = slice -> {};

        void dropped(int slice);

        default void survived(int slice, long total) {}
    }

    private static final int BATCH_CELLS = 1024;

    private final CellIndex index;
    private final Axes axes;
    private final CellLayout layout;
    private final boolean[] kept;
    private final int[] cellsLeft;
    private final long[] sums;
    private final int[] firstLive;
    private final long[] deleted;
    private final boolean[] listed;
    private final IntArrayList[] workLists;
    private final long[] batch;
    private long count;
    private long removedTotal;

    /** Starts with all the indexed cells. Values that have none are dropped by the first sweep of their dimension. */
    Peeling(CellIndex index) {
        this(
                index,
                new boolean[index.axes().sliceCount()],
                index.copyOfSizes(),
                index.copyOfSums(),
                index.copyOfStarts(),
                new long[(index.count() + Long.SIZE - 1) / Long.SIZE],
                index.count());
        Arrays.fill(kept, true);
    }

    private Peeling(
            CellIndex index,
            boolean[] kept,
            int[] cellsLeft,
            long[] sums,
            int[] firstLive,
            long[] deleted,
            long count) {
        this.index = index;
        axes = index.axes();
        layout = index.layout();
        this.kept = kept;
        this.cellsLeft = cellsLeft;
        this.sums = sums;
        this.firstLive = firstLive;
        this.deleted = deleted;
        this.count = count;
        removedTotal = axes.aggregator().identity();
        batch = new long[BATCH_CELLS * layout.stride()];
        listed = new boolean[kept.length];
        Arrays.fill(listed, true);
        workLists = IntStream.range(0, axes.dimensionCount())
                .mapToObj(d -> IntArrayList.wrap(axes.slices(d).toArray()))
                .toArray(IntArrayList[]::new);
    }

    /** An independent copy, ready to be settled at other carats. */
    Peeling copy() {
        return new Peeling(
                index, kept.clone(), cellsLeft.clone(), sums.clone(), firstLive.clone(), deleted.clone(), count);
    }

    long count() {
        return count;
    }

    boolean[] kept() {
        return kept;
    }

    /** The total of a slice that has a cell left. */
    long total(int dimension, int slice) {
        if (axes.aggregator() != Aggregator.MAX) {
            return layout.weighted() ? sums[slice] : cellsLeft[slice];
        }
        int[] members = index.members(dimension);
        while (isDeleted(members[firstLive[slice]])) {
            firstLive[slice]++;
        }
        return index.weight(members[firstLive[slice]]);
    }

    /** The aggregate of the cells deleted since the last call. */
    long takeRemovedTotal() {
        long total = removedTotal;
        removedTotal = axes.aggregator().identity();
        return total;
    }

    void settle(long[] carats, Progress progress) {
        settle(carats, Observer.NONE, progress);
    }

    /** Sweeps the dimensions until what is left is a diamond. */
    void settle(long[] carats, Observer observer, Progress progress) {
        for (int d = 0, quiet = 0; quiet < carats.length; d = (d + 1) % carats.length) {
            quiet = sweep(d, carats[d], observer, progress) ? 1 : quiet + 1;
        }
    }

    /** Drops the listed values of one dimension that fall short, and tells whether there were any. */
    boolean sweep(int dimension, long carats, Observer observer, Progress progress) {
        IntArrayList work = workLists[dimension];
        boolean droppedAny = false;
        while (!work.isEmpty()) {
            int slice = work.popInt();
            if (!kept[slice]) {
                continue;
            }
            if (cellsLeft[slice] == 0 || total(dimension, slice) < carats) {
                progress.checkCancelled();
                drop(dimension, slice);
                observer.dropped(slice);
                droppedAny = true;
            } else {
                listed[slice] = false;
                observer.survived(slice, total(dimension, slice));
            }
        }
        return droppedAny;
    }

    /** Puts a value on its dimension's work list, to be looked at by the next sweep. */
    void enlist(int dimension, int slice) {
        if (!listed[slice]) {
            listed[slice] = true;
            workLists[dimension].add(slice);
        }
    }

    private void drop(int dimension, int slice) {
        kept[slice] = false;
        int[] members = index.members(dimension);
        int stride = layout.stride();
        int length = 0;
        // Cells are gathered first, so that their cache misses overlap instead of waiting on the updates.
        for (int i = index.start(slice), wanted = cellsLeft[slice]; wanted > 0; i++) {
            int cell = members[i];
            if (!isDeleted(cell)) {
                deleted[cell >>> 6] |= 1L << cell;
                long[] page = index.page(cell);
                int at = index.position(cell);
                batch[length++] = page[at];
                for (int word = 1; word < stride; word++) {
                    batch[length++] = page[at + word];
                }
                if (--wanted == 0 || length == batch.length) {
                    removeBatch(dimension, length);
                    length = 0;
                }
            }
        }
        count -= cellsLeft[slice];
        cellsLeft[slice] = 0;
    }

    private void removeBatch(int droppedDimension, int length) {
        for (int d = 0; d < workLists.length; d++) {
            if (d != droppedDimension) {
                removeBatchFrom(d, length);
            }
        }
        for (int at = 0; at < length; at += layout.stride()) {
            removedTotal = axes.aggregator().combine(removedTotal, layout.weight(batch, at));
        }
    }

    private void removeBatchFrom(int dimension, int length) {
        int stride = layout.stride();
        int word = layout.word(dimension);
        int shift = layout.shift(dimension);
        int mask = layout.mask(dimension);
        int first = axes.firstSlice(dimension);
        for (int at = 0; at < length; at += stride) {
            int slice = first + ((int) (batch[at + word] >>> shift) & mask);
            cellsLeft[slice]--;
            if (layout.weighted()) {
                sums[slice] -= layout.weight(batch, at);
            }
            enlist(dimension, slice);
        }
    }

    private boolean isDeleted(int cell) {
        return (deleted[cell >>> 6] & (1L << cell)) != 0;
    }
}
