package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Yardstick;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The values that a peeling has to look at, by dimension. A value is listed when its total falls under its condition's
 * <em>watch</em>, so that most lost cells cost one subtraction and one comparison.
 */
final class WorkList {
    private final IntArrayList[] lists;
    private final List<Yardstick> yardsticks;
    private final long[] watches;
    private final long[] plainWatches;
    private final boolean[] listed;
    private final Supplier<int[]> likelyNext;

    WorkList(Axes axes, Supplier<int[]> likelyNext) {
        this.likelyNext = likelyNext;
        lists = Stream.generate(IntArrayList::new).limit(axes.dimensionCount()).toArray(IntArrayList[]::new);
        yardsticks = axes.yardsticks();
        watches = new long[yardsticks.size()];
        plainWatches = new long[lists.length];
        Arrays.fill(plainWatches, 1);
        listed = new boolean[axes.sliceCount()];
    }

    /** The watch on the cube's own totals. It is at least 1, so that a value which loses its last cell is always listed. */
    long watch(int dimension) {
        return plainWatches[dimension];
    }

    long watchOf(int condition) {
        return watches[condition];
    }

    void setWatch(int condition, long watch) {
        watches[condition] = watch;
        if (yardsticks.get(condition).isPlain()) {
            plainWatches[condition] = Math.max(1, watch);
        }
    }

    void add(int dimension, int slice) {
        if (!listed[slice]) {
            listed[slice] = true;
            lists[dimension].add(slice);
        }
    }

    /** The values that are left, with those first that will probably fall first. */
    int[] likelyNext() {
        return likelyNext.get();
    }

    boolean isEmpty(int dimension) {
        return lists[dimension].isEmpty();
    }

    /** Takes a value off the list. It is not listed again until it is {@linkplain #release released}. */
    int take(int dimension) {
        return lists[dimension].popInt();
    }

    void release(int slice) {
        listed[slice] = false;
    }
}
