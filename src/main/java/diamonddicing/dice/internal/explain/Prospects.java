package diamonddicing.dice.internal.explain;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Readings;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.Arrays;

/**
 * What each value would have inside a diamond, by each of its conditions: its total in the cells whose other values are all
 * retained. For a retained value that is what it has. It serves for any step of a cascade too.
 */
public final class Prospects {
    private final Axes axes;
    private final Totals kept;
    private final long[][] totals;

    private Prospects(Totals kept, long[][] totals) {
        this.kept = kept;
        axes = kept.axes();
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
        return new Prospects(kept, totals);
    }

    /** By one of the value's own conditions. {@link Totals#ABSENT} for a maximum of nothing. */
    public long total(int condition, int slice) {
        return totals[condition][
                slice - axes.firstSlice(axes.yardstick(condition).dimension())];
    }

    /** How near a value comes, from 0 to 1: its total as a share of the threshold, by the condition that it is furthest from. */
    public double nearness(Conditions conditions, int slice) {
        double least = 1;

        int dimension = axes.dimensionOf(slice);
        for (int c = 0; c < totals.length; c++) {
            if (axes.yardstick(c).dimension() == dimension) {
                long total = total(c, slice);

                if (conditions.fallsShort(c, total)) {
                    least = Math.min(least, share(total, conditions.threshold(c)));
                }
            }
        }
        // A dropped value that fails nothing has no cell inside.
        return least < 1 || kept.has(slice) ? least : 0;
    }

    /** A maximum may be negative, and is then the nearer the closer it is to a negative threshold. */
    private static double share(long total, long threshold) {
        if (total == Totals.ABSENT) {
            return 0;
        }
        double ratio = threshold > 0 ? (double) total / threshold : (double) threshold / total;
        return Math.max(0, Math.min(Math.nextDown(1.0), ratio));
    }
}
