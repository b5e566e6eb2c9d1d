package diamonddicing.dice.internal;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** What a diamond must satisfy: a threshold for each of a cube's yardsticks, in that yardstick's units. */
public final class Conditions {
    /** The threshold that asks for nothing at all, not even for a measure. */
    public static final long NONE = Totals.ABSENT;

    private final List<Yardstick> yardsticks;
    private final long[] thresholds;

    Conditions(List<Yardstick> yardsticks, long[] thresholds) {
        CaratChecks.requireOneEach(yardsticks, thresholds);
        this.yardsticks = yardsticks;
        this.thresholds = thresholds;
    }

    /** Takes one threshold for each condition, by its number, and refuses any other count. */
    public static Conditions of(Axes axes, long... thresholds) {
        return new Conditions(axes.yardsticks(), thresholds.clone());
    }

    /** The conditions that a whole cube meets. */
    public static Conditions none(Axes axes) {
        return new Conditions(
                axes.yardsticks(),
                LongStream.generate(() -> NONE).limit(axes.conditionCount()).toArray());
    }

    public int count() {
        return thresholds.length;
    }

    public List<Yardstick> yardsticks() {
        return yardsticks;
    }

    public Yardstick yardstick(int condition) {
        return yardsticks.get(condition);
    }

    public long threshold(int condition) {
        return thresholds[condition];
    }

    public long[] thresholds() {
        return thresholds.clone();
    }

    public Conditions with(int condition, long threshold) {
        long[] changed = thresholds.clone();
        changed[condition] = threshold;
        return new Conditions(yardsticks, changed);
    }

    public Conditions without(int condition) {
        return with(condition, NONE);
    }

    /** Whether a total fails a condition. Apart from that, a value with no cell is never retained. */
    public boolean fallsShort(int condition, long total) {
        return total < thresholds[condition];
    }

    /** Whether a value has no cell among some, or fails one of its dimension's conditions there. */
    public boolean fallsShort(Totals totals, int slice) {
        int dimension = totals.axes().dimensionOf(slice);
        boolean fails = !totals.has(slice);
        for (int c = 0; c < thresholds.length && !fails; c++) {
            fails = yardstick(c).dimension() == dimension && fallsShort(c, totals.get(c, slice));
        }
        return fails;
    }

    /** The conditions that a value fails among some cells. With no cell, it fails all that ask for more than nothing. */
    public int[] failed(Totals totals, int slice) {
        return Arrays.stream(totals.axes().conditionsOf(totals.axes().dimensionOf(slice)))
                .filter(c -> fallsShort(
                        c,
                        totals.has(slice) ? totals.get(c, slice) : yardstick(c).nothing()))
                .toArray();
    }

    /** Whether a value that has a cell could fail a condition. */
    public boolean asks(int condition) {
        Yardstick yardstick = yardstick(condition);
        boolean alwaysMeasured = yardstick.isPlain() && yardstick.weighing() == Weighing.MAX;
        return fallsShort(condition, alwaysMeasured ? CaratChecks.NO_DEMAND : yardstick.nothing());
    }

    /** The threshold for the cube's own totals in a dimension. A directed network has none. */
    public long plainCarats(int dimension) {
        return yardstick(dimension).isPlain() ? thresholds[dimension] : NONE;
    }

    /** Whether the diamond of these conditions surely contains that of the others. */
    public boolean askNoMoreThan(Conditions others) {
        return IntStream.range(0, count()).allMatch(c -> !asks(c) || !fallsShort(c, others.thresholds[c]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Conditions that
                && Arrays.equals(thresholds, that.thresholds)
                && yardsticks.equals(that.yardsticks);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(thresholds);
    }

    @Override
    public String toString() {
        return Arrays.toString(thresholds);
    }
}
