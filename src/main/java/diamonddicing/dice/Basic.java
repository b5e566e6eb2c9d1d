package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.Arrays;

/**
 * Algorithm BASIC of Webb, Lemire and Kaser, "Diamond Dicing", section 4. It takes each dimension in turn, adds up
 * every slice afresh, and deletes the values that fall short, until a whole round deletes nothing.
 *
 * <p>Each sweep of a dimension scans the whole cube, and counts as a pass.
 */
final class Basic {
    private Basic() {}

    static void dice(Remainder left, Conditions conditions, Progress progress) {
        Cube cube = left.source();
        Axes axes = cube.axes();
        boolean[] kept = new boolean[axes.sliceCount()];
        Arrays.fill(kept, true);
        Totals totals = cube.totals();
        boolean stable = false;
        while (!stable && totals.cells() > 0) {
            stable = true;
            for (int dimension = 0; dimension < axes.dimensionCount() && totals.cells() > 0; dimension++) {
                left.announcePass(Progress.UNKNOWN, progress);
                for (int slice : totals.present(dimension).toArray()) {
                    if (conditions.fallsShort(totals, slice)) {
                        kept[slice] = false;
                        // What the first dimension loses, the others see later in this same round.
                        // A network's nodes see each other's losses only in the next.
                        stable &= dimension == 0 && axes.fieldsOf(dimension).size() == 1;
                    }
                }
                totals = Subsets.totalsWithin(cube, kept, progress);
                left.recordPass(totals.cells());
            }
        }
        left.keepOnly(kept, progress);
    }
}
