package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.List;

/**
 * Why one value was kept or dropped. Amounts are in units of the cube's scale.
 *
 * @param step the step that dropped it, or {@link Cascade#NEVER}
 * @param total its total in the diamond, or when it was dropped
 * @param cellsLeft the cells that it had then
 * @param losses the values that took its cells with them, by falling amount
 * @param standings one for each condition of its dimension, in their order
 */
public record Fate(
        int slice,
        long start,
        long total,
        long cellsLeft,
        long carats,
        int step,
        List<Loss> losses,
        @Internal List<Standing> standings) {
    /** The aggregate of the cells lost with one other value. */
    public record Loss(int slice, int step, long amount) {}

    /**
     * How a value stood by one condition, in that condition's units.
     *
     * @param total in the diamond, or when the value was dropped; {@link Totals#ABSENT} for a maximum of no measure
     * @param losses a distinct value is lost with the last of the values that had it
     */
    @Internal
    public record Standing(int condition, long start, long total, long threshold, boolean failed, List<Loss> losses) {
        /** By how much it failed. 0 if it did not, or had no measure. */
        public long shortfall() {
            return failed && total != Totals.ABSENT ? threshold - total : 0;
        }
    }

    @Internal
    public Fate {
        standings = List.copyOf(standings);
    }

    public Fate(int slice, long start, long total, long cellsLeft, long carats, int step, List<Loss> losses) {
        this(slice, start, total, cellsLeft, carats, step, losses, List.of());
    }

    public boolean retained() {
        return step == Cascade.NEVER;
    }

    /** The conditions that it fell short of. There are none if it is retained, or fell only for having no cell left. */
    @Internal
    public List<Standing> failed() {
        return standings.stream().filter(Standing::failed).toList();
    }

    /** Traces one value, in one scan of the cube. */
    public static Fate of(Cube cube, long[] carats, Cascade cascade, int slice, Progress progress) {
        return of(cube, Conditions.of(cube.axes(), carats), cascade, slice, progress);
    }

    /** Traces one value, in one scan more for each of its conditions that is not plain. */
    @Internal
    public static Fate of(Cube cube, Conditions conditions, Cascade cascade, int slice, Progress progress) {
        Axes axes = cube.axes();
        if (slice < 0 || slice >= axes.sliceCount()) {
            throw new IllegalArgumentException("There is no slice " + slice + ": the cube has " + axes.sliceCount());
        }
        int dimension = axes.dimensionOf(slice);
        LossTracer tracer = new LossTracer(cube, cascade, slice, progress);
        LossTracer.Traced own = tracer.ofCells();
        List<Standing> standings = Arrays.stream(axes.conditionsOf(dimension))
                .mapToObj(c -> new Standing(
                        c,
                        cube.totals().get(c, slice),
                        cascade.lastTotal(c, slice),
                        conditions.threshold(c),
                        conditions.fallsShort(c, cascade.lastTotal(c, slice)),
                        axes.yardstick(c).isPlain()
                                ? own.losses()
                                : tracer.of(c).losses()))
                .toList();
        return new Fate(
                slice,
                cube.totals().get(slice),
                cascade.lastTotal(slice),
                own.left(),
                conditions.threshold(dimension),
                cascade.stepOf(slice),
                own.losses(),
                standings);
    }
}
