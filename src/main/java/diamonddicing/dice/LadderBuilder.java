package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.CaratChecks;
import diamonddicing.dice.internal.peeling.Climb;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Builds a {@link Ladder} in one peeling run. It takes O(dimensions × cells × log values) time at worst. */
public final class LadderBuilder {
    private final Axes axes;
    private final Peeling whole;

    /** Builds the ladders of what a peeling has left, which it never changes. */
    @Internal
    public LadderBuilder(Peeling whole) {
        this.whole = whole;
        axes = whole.axes();
    }

    /** Indexes a cube, for any number of ladders; it must stay open while they are built. Empty if the index would not fit in the heap. */
    public static Optional<LadderBuilder> of(Cube cube, Progress progress) {
        progress.advance("Indexing the cells", Progress.UNKNOWN);
        return Peelings.fits(cube, cube.totals().cells())
                ? Optional.of(new LadderBuilder(Peelings.forOneRun(cube, progress)))
                : Optional.empty();
    }

    /** {@code fixed} gives carats by dimension number, and must leave a dimension free. */
    public Ladder build(Map<Integer, Long> fixed, Progress progress) {
        CaratChecks.requireSomeFree("A ladder", axes.conditionCount(), fixed);
        return build(Ascent.of(axes, fixed), progress);
    }

    @Internal
    public Ladder build(Ascent ascent, Progress progress) {
        Peeling peeling = whole.copy();
        LongArrayList carats = new LongArrayList();
        LongArrayList cells = new LongArrayList();
        LongArrayList removed = new LongArrayList();
        int[] lastRung = new int[axes.sliceCount()];
        Climb climb = new Climb(peeling, ascent, slice -> lastRung[slice] = carats.size() - 1, progress);
        peeling.takeRemovedTotal();
        while (climb.cells() > 0) {
            progress.advance("Building the ladder", 1 - (double) climb.cells() / whole.count());
            carats.add(climb.top());
            cells.add(climb.cells());
            climb.step();
            removed.add(peeling.takeRemovedTotal());
        }
        long[] totals = removed.toLongArray();
        for (int rung = totals.length - 2; rung >= 0; rung--) {
            totals[rung] = axes.aggregator().combine(totals[rung], totals[rung + 1]);
        }
        int[][] kept = IntStream.range(0, axes.dimensionCount())
                .mapToObj(d -> keptCounts(d, lastRung, totals.length))
                .toArray(int[][]::new);
        return new Ladder(carats.toLongArray(), cells.toLongArray(), totals, kept, lastRung);
    }

    private int[] keptCounts(int dimension, int[] lastRung, int rungs) {
        int[] counts = new int[rungs];
        axes.slices(dimension)
                .map(slice -> lastRung[slice])
                .filter(rung -> rung >= 0)
                .forEach(rung -> counts[rung]++);
        for (int rung = rungs - 2; rung >= 0; rung--) {
            counts[rung] += counts[rung + 1];
        }
        return counts;
    }
}
