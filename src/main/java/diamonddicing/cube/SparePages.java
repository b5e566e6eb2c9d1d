package diamonddicing.cube;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The arrays of full pages that a merge has read, for the cells that it writes. So the rows and their cells together take
 * little more memory than the rows did. Threads may share it.
 */
final class SparePages {
    private final int pageLongs;
    private final Deque<long[]> arrays = new ArrayDeque<>();

    SparePages(CellLayout layout) {
        pageLongs = Cells.PAGE_CELLS * layout.stride();
    }

    /** Nobody may read the array again. */
    synchronized void add(long[] spent) {
        if (spent.length == pageLongs) {
            arrays.push(spent);
        }
    }

    /** An array of at least so many longs, and at most a page. */
    synchronized long[] take(int length) {
        return arrays.isEmpty() ? new long[length] : arrays.pop();
    }
}
