package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.internal.Internal;
import java.util.List;

/**
 * The result of dicing. It holds totals and no cells, so it needs no closing.
 *
 * @param start the whole cube
 * @param kept the diamond: a value is retained if it is present here
 * @param carats for each dimension, in units of the cube's scale; then those of any other conditions
 * @param passes the cells left after each pass
 * @param peeled whether the last entry of {@code passes} stands for a work list that finished the job
 */
public record Diamond(Totals start, Totals kept, long[] carats, List<Long> passes, boolean peeled) {
    public Diamond {
        carats = carats.clone();
        passes = List.copyOf(passes);
    }

    public Axes axes() {
        return start.axes();
    }

    @Internal
    public Conditions conditions() {
        return Conditions.of(axes(), carats);
    }

    public boolean isEmpty() {
        return kept.cells() == 0;
    }

    /** The retained values of one dimension, in code order. */
    public List<String> values(int dimension) {
        return kept.present(dimension).mapToObj(axes()::valueOf).toList();
    }

    /** For each slice, whether it is retained. */
    public boolean[] retained() {
        boolean[] retained = new boolean[axes().sliceCount()];
        for (int slice = 0; slice < retained.length; slice++) {
            retained[slice] = kept.has(slice);
        }
        return retained;
    }
}
