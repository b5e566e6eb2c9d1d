package diamonddicing.dice.internal.peeling;

import diamonddicing.work.Progress;
import java.util.function.Supplier;

/** Finds the cells or facts of a value. They are numbered in their stored order. */
interface CellLists {
    /** Takes the cell that starts at {@code cells[at]}. */
    interface Visitor {
        void visit(int number, long[] cells, int at);
    }

    /**
     * Visits those of a slice that are marked. The visitor must clear their marks.
     *
     * @param likelyNext the slices that will probably be asked for next, in that order
     */
    void visit(int dimension, int slice, Marks live, Visitor visitor, Supplier<int[]> likelyNext, Progress progress);

    /** The same lists, for a copy of the marks. */
    default CellLists copy() {
        return this;
    }

    /** Frees what can be made again. */
    default void rest() {}
}
