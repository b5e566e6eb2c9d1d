package diamonddicing.dice.internal.peeling;

import diamonddicing.work.Progress;

/** The cells that a peeling has left, listed by slice. Only a slice that has not been removed may be asked about. */
interface LiveCells {
    int cellsOf(int slice);

    /** The total of a slice that has a cell left. */
    long total(int dimension, int slice);

    /** Deletes a slice's cells, and lists the other slices whose totals may now be under their watch. */
    void remove(int dimension, int slice, WorkList work, Progress progress);

    /** Frees what can be made again. */
    default void rest() {}

    /** An independent copy, which shares the index. */
    LiveCells copy();
}
