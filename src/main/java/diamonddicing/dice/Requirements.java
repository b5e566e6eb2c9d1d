package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Readings;
import diamonddicing.cube.Subsets;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The totals of the conditions that are not plain, for an engine that goes by passes. They are added up afresh when
 * values have gone, from a copy of the facts that shrinks as the cells do.
 */
final class Requirements implements AutoCloseable {
    /** The facts are copied again whenever the cells have fallen to one in so many. */
    private static final int SHRINKAGE = 3;

    private final Axes axes;
    private final long heapBytes;
    private Cube copy;
    private long cellsAtCopy;

    Requirements(Cube source, long heapBytes) {
        this.heapBytes = heapBytes;
        axes = source.axes();
        copy = source.borrow();
        cellsAtCopy = source.totals().cells();
    }

    /**
     * Finds the kept values that fail one of those conditions among the cells whose values are all kept.
     *
     * @param cells these and perhaps others
     * @param count at most how many of them are left
     * @param kept may heed what {@code failing} has heard of one condition before it is asked for the next
     */
    void findFailing(
            Conditions conditions, Cells cells, long count, IntPredicate kept, IntConsumer failing, Progress progress) {
        if (!copy.facts().isEmpty() && count < cellsAtCopy / SHRINKAGE) {
            Cube smaller = new Cube(copy.cells(), copy.totals(), Subsets.factsWithin(copy, kept, heapBytes, progress));
            copy.close();
            copy = smaller;
            cellsAtCopy = count;
        }
        for (int c = 0; c < conditions.count(); c++) {
            Yardstick yardstick = conditions.yardstick(c);
            if (!yardstick.isPlain() && conditions.asks(c)) {
                long[] totals = Readings.beside(axes, c, copy.facts().getOrDefault(c, cells), kept, progress);
                for (int slice = axes.firstSlice(yardstick.dimension());
                        slice < axes.endSlice(yardstick.dimension());
                        slice++) {
                    if (conditions.fallsShort(c, totals[slice]) && kept.test(slice)) {
                        failing.accept(slice);
                    }
                }
            }
        }
    }

    /** They include all those whose values are kept. */
    Map<Integer, Cells> facts() {
        return copy.facts();
    }

    @Override
    public void close() {
        copy.close();
    }
}
