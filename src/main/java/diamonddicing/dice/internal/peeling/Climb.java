package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Axes;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapIndirectPriorityQueue;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Takes a peeling from each diamond to the next, as the free conditions rise together. The smallest total
 * among the free values is the top of the current rung; one unit more drops that value and all that falls with it.
 *
 * <p>Only the values whose totals are within a <em>horizon</em> are kept in order. The others take most of the losses,
 * and need no ordering until the horizon moves out to them.
 */
public final class Climb {
    /** The last non-empty diamond, and the highest carats that give it. */
    public record Summit(long carats, long cells) {}

    /** The horizon is set to take in about one in so many of the free values that are left. */
    private static final int ORDERED_SHARE = 16;

    private static final int SAMPLE = 128;

    private final Peeling peeling;
    private final Axes axes;
    private final Ascent ascent;
    private final int[] free;
    private final int[][] freeOn;
    private final int[] freeDimensions;
    private final IntArrayList[] candidates;

    private final long[] totals;
    private final LongHeapIndirectPriorityQueue weakest;
    private final Peeling.Observer observer;
    private final Progress progress;

    private long horizon = Long.MIN_VALUE;

    /** Takes over a peeling, and settles it at the fixed thresholds. {@code dropped} hears of every value that falls. */
    public Climb(Peeling peeling, Ascent ascent, IntConsumer dropped, Progress progress) {
        this.peeling = peeling;
        this.progress = progress;
        axes = peeling.axes();
        this.ascent = ascent;
        free = ascent.free();
        freeOn = IntStream.range(0, axes.dimensionCount())
                .mapToObj(d -> Arrays.stream(axes.conditionsOf(d))
                        .filter(ascent::isFree)
                        .toArray())
                .toArray(int[][]::new);
        freeDimensions = IntStream.range(0, freeOn.length)
                .filter(d -> freeOn[d].length > 0)
                .toArray();
        totals = new long[axes.sliceCount()];
        weakest = new LongHeapIndirectPriorityQueue(totals);
        observer = new Reorderer(dropped);
        peeling.demand(ascent.start());
        peeling.settle(observer, progress);
        candidates = new IntArrayList[axes.dimensionCount()];
        for (int d : freeDimensions) {

            candidates[d] = IntArrayList.wrap(axes.slices(d).toArray());
        }
    }

    /** The cells of the current diamond. The climb is over when there are none. */
    public long cells() {
        return peeling.count();
    }

    /** The highest carats that give the current diamond. */
    public long top() {
        if (weakest.isEmpty()) {
            widenHorizon();
        }
        return totals[weakest.first()];
    }

    /** Goes on to the diamond of one unit more than the top. */
    public void step() {
        long top = top();

        while (!weakest.isEmpty() && totals[weakest.first()] == top) {
            peeling.enlist(weakest.dequeue());
        }
        peeling.raise(ascent.at(top + 1), free, horizon + 1);
        peeling.settle(observer, progress);
    }

    /** Climbs until nothing is left. Empty if nothing was. */
    public Optional<Summit> toSummit() {
        Optional<Summit> last = Optional.empty();
        for (; cells() > 0; step()) {
            last = Optional.of(new Summit(top(), cells()));
        }
        return last;
    }

    /** The least of a value's totals by the free conditions. */
    private long weakestTotal(int dimension, int slice) {
        long least = Long.MAX_VALUE;
        for (int condition : freeOn[dimension]) {
            least = Math.min(least, peeling.total(condition, slice));
        }
        return least;
    }

    private void widenHorizon() {
        IntArrayList left = new IntArrayList();
        for (int d : freeDimensions) {
            candidates[d].removeIf(slice -> !peeling.kept()[slice]);
            candidates[d].forEach(slice -> totals[slice] = weakestTotal(d, slice));
            left.addAll(candidates[d]);
        }
        long[] sample = new long[Math.min(SAMPLE, left.size())];
        Arrays.setAll(sample, i -> totals[left.getInt((int) ((long) i * left.size() / sample.length))]);
        Arrays.sort(sample);
        // A few values are sooner ordered once than sampled again and again.
        horizon = sample[left.size() <= SAMPLE ? sample.length - 1 : sample.length / ORDERED_SHARE];
        left.forEach(slice -> {
            if (totals[slice] <= horizon) {
                weakest.enqueue(slice);
            }
        });
    }

    private final class Reorderer implements Peeling.Observer {
        private final IntConsumer listener;

        Reorderer(IntConsumer listener) {
            this.listener = listener;
        }

        @Override
        public void dropped(int slice) {
            listener.accept(slice);
            if (weakest.contains(slice)) {
                weakest.remove(slice);
            }
        }

        @Override
        public void survived(int dimension, int slice) {
            long total = weakestTotal(dimension, slice);
            if (total <= horizon) {
                totals[slice] = total;
                if (weakest.contains(slice)) {
                    weakest.changed(slice);
                } else {
                    weakest.enqueue(slice);
                }
            }
        }
    }
}
