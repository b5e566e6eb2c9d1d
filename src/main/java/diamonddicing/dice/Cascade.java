package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Readings;
import diamonddicing.cube.Subsets;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The order in which values fall. A <em>step</em> is one sweep of one dimension by Algorithm BASIC that drops something.
 * In a network it is a round, in which all the nodes that fall short at its start drop together. Steps are numbered from 1, and do not depend on the order of the rows.
 */
public final class Cascade {
    /** The step of a value that is never dropped. It is later than every other. */
    public static final int NEVER = Integer.MAX_VALUE;

    /**
     * One step.
     *
     * @param dropped how many values of the dimension it drops
     * @param firstRound whether it is in the first sweep of its dimension
     */
    public record Step(int dimension, int dropped, long cellsLeft, boolean firstRound) {}

    /** Up to this many cells, an index is made sooner than the cells are swept. */
    private static final long INDEXED_CELLS = 1 << 20;

    private final List<Step> steps;
    private final int[] stepOf;
    private final long[] lastTotals;

    /** By condition and slice. The plain conditions share {@link #lastTotals}. */
    private final long[][] lastByCondition;

    private Cascade(Cube cube, List<Step> steps, int[] stepOf, Progress progress) {
        this.steps = List.copyOf(steps);
        this.stepOf = stepOf;
        Axes axes = cube.axes();
        lastTotals = lastTotals(cube, stepOf, progress);
        lastByCondition = IntStream.range(0, axes.conditionCount())
                .mapToObj(c -> axes.yardstick(c).isPlain()
                        ? lastTotals
                        : Readings.of(axes, c, cube.cellsOf(c), stepOf, stepOf, progress))
                .toArray(long[][]::new);
    }

    public static Cascade of(Cube cube, long[] carats, Progress progress) {
        return of(cube, Conditions.of(cube.axes(), carats), progress);
    }

    @Internal
    public static Cascade of(Cube cube, Conditions conditions, Progress progress) {
        return of(cube, conditions, INDEXED_CELLS, progress);
    }

    static Cascade of(Cube cube, Conditions conditions, long indexedCells, Progress progress) {
        Progress named = progress.renamed("Tracing the cascade");
        named.advance("", Progress.UNKNOWN);
        CascadeTracer tracer = new CascadeTracer(cube, conditions, named);
        tracer.trace(indexedCells);
        return new Cascade(cube, tracer.steps(), tracer.stepOf(), named);
    }

    /** A cell lasts until its first value falls, and counts towards the last total of just the values that fall then. */
    private static long[] lastTotals(Cube cube, int[] stepOf, Progress progress) {
        CellLayout layout = cube.layout();
        Aggregator aggregator = cube.axes().aggregator();
        int fields = cube.axes().fieldCount();
        boolean fallTogether = cube.axes().fieldsOf(0).size() > 1;
        Supplier<long[]> none = () ->
                LongStream.generate(aggregator::identity).limit(stepOf.length).toArray();
        List<long[]> parts = cube.cells().scan(progress, none, (totals, cells, length) -> {
            for (int at = 0; at < length; at += layout.stride()) {
                long weight = layout.weight(cells, at);
                int first = firstToFall(layout, cells, at, fields, stepOf);
                if (stepOf[first] != NEVER && !fallTogether) {
                    totals[first] = aggregator.combine(totals[first], weight);
                    continue;
                }
                for (int f = 0; f < fields; f++) {
                    int slice = layout.slice(cells, at, f);
                    if (stepOf[slice] == stepOf[first]) {
                        totals[slice] = aggregator.combine(totals[slice], weight);
                    }
                }
            }
        });
        long[] all = none.get();
        parts.forEach(part -> Arrays.setAll(all, slice -> aggregator.combine(all[slice], part[slice])));
        Arrays.setAll(all, slice -> all[slice] == Long.MIN_VALUE ? 0 : all[slice]);
        return all;
    }

    private static int firstToFall(CellLayout layout, long[] cells, int at, int fields, int[] stepOf) {
        long first = Long.MAX_VALUE;
        for (int f = 0; f < fields; f++) {
            int slice = layout.slice(cells, at, f);
            first = Math.min(first, (long) stepOf[slice] << Integer.SIZE | slice);
        }
        return (int) first;
    }

    /** The value that takes a cell with it; or, if the cell is retained, one of its values, whose step is {@link #NEVER}. */
    public int firstToFall(Cube cube, long[] cells, int at) {
        return firstToFall(cube.layout(), cells, at, cube.axes().fieldCount(), stepOf);
    }

    /** The same for a fact. */
    int firstToFall(CellLayout layout, long[] facts, int at, int fields) {
        return firstToFall(layout, facts, at, fields, stepOf);
    }

    /** Step {@code n} is at index {@code n - 1}. */
    public List<Step> steps() {
        return steps;
    }

    /** The step that drops a value, or {@link #NEVER}. */
    public int stepOf(int slice) {
        return stepOf[slice];
    }

    /** A value's total in the diamond, or when it was dropped; 0 if it had no cell left by then. */
    public long lastTotal(int slice) {
        return lastTotals[slice];
    }

    /** The same by one of its conditions. {@link Totals#ABSENT} for a required maximum that had no measure left. */
    @Internal
    public long lastTotal(int condition, int slice) {
        return lastByCondition[condition][slice];
    }

    /** What is left after the first {@code step} steps. */
    public Totals after(int step, Cube cube, Progress progress) {
        boolean[] kept = new boolean[stepOf.length];
        for (int slice = 0; slice < kept.length; slice++) {
            kept[slice] = stepOf[slice] > step;
        }
        return Subsets.totalsWithin(cube, kept, progress);
    }

    /** What the common shortcut leaves, which filters each dimension in turn just once. */
    public Totals afterOneRound(Cube cube, Progress progress) {
        return after((int) steps.stream().filter(Step::firstRound).count(), cube, progress);
    }
}
