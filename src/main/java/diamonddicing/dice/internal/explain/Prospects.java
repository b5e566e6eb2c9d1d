package diamonddicing.dice.internal.explain;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Readings;
import diamonddicing.cube.Totals;
import diamonddicing.work.Progress;
import java.util.Arrays;

/**
 * What each value would have inside a diamond, by each of its conditions: its total in the cells whose other values are all
 * retained. For a retained value that is what it has. It serves for any step of a cascade too.
 */
public final class Prospects {
    private final Axes axes;
    private final long[][] totals;

    private Prospects(Axes axes, long[][] totals) {
        this.axes = axes;
        this.totals = totals;
    }

    /** Scans the cube once for each condition. {@code kept} is the totals of one of its dices. */
    public static Prospects of(Cube cube, Totals kept, Progress progress) {
        Axes axes = cube.axes();
        long[][] totals = new long[axes.conditionCount()][];
        for (int c = 0; c < totals.length; c++) {
            int dimension = axes.yardstick(c).dimension();
            totals[c] = Arrays.copyOfRange(
                    Readings.beside(axes, c, cube.cellsOf(c), kept::has, progress),
                    axes.firstSlice(dimension),
                    axes.endSlice(dimension));
        }
        return new Prospects(kept.axes(), totals);
    }

    /** By one of the value's own conditions. {@link Totals#ABSENT} for a maximum of nothing. */
    public long total(int condition, int slice) {
        return totals[condition][
                slice - axes.firstSlice(axes.yardstick(condition).dimension())];
    }
}
