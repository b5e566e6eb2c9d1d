package diamonddicing.dice.internal.peeling;

import diamonddicing.work.Progress;

/** Finds the cells or facts of a value. They are numbered in their stored order. */
interface CellLists {
    /** Takes the cell that starts at {@code cells[at]}. */
    interface Visitor {
        void visit(int number, long[] cells, int at);
    }

    /** Visits those of a slice that are marked. The visitor may clear the mark of the one that it is given. */
    void visit(int dimension, int slice, Marks live, Visitor visitor, Progress progress);
}
