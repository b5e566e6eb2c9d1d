package diamonddicing.dice;

import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.cube.Totals;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cells that an engine has not yet deleted, and the passes that it made. Deleting only marks a cell; the source
 * cube is never changed. A cell's <em>position</em> is where it starts in its page's array. Threads may work on
 * different pages at once.
 */
final class Remainder implements AutoCloseable {
    /** The paper's τ: the cells are rebuilt once more than this fraction is marked as deleted. */
    private static final double TAU = 0.5;

    private final Cube source;
    private final long heapBytes;
    private final int stride;
    private final List<Long> passes = new ArrayList<>();
    private Cells cells;
    private long[][] deleted;
    private int[] liveInPage;
    private boolean peeled;

    Remainder(Cube source, long heapBytes) {
        this.source = source;
        this.heapBytes = heapBytes;
        stride = source.layout().stride();
        cells = source.cells().borrow();
        deleted = new long[0][];
        liveInPage = new int[0];
        clearMarks();
    }

    private void clearMarks() {
        liveInPage =
                cells.pages().stream().mapToInt(page -> page.length() / stride).toArray();
        deleted = new long[liveInPage.length][0];
    }

    Cube source() {
        return source;
    }

    long count() {
        return Arrays.stream(liveInPage).asLongStream().sum();
    }

    int count(int page) {
        return liveInPage[page];
    }

    int pageCount() {
        return liveInPage.length;
    }

    long[] newBuffer() {
        return cells.newBuffer();
    }

    int[] newPositions() {
        return new int[(int) Math.min(cells.count(), Cells.PAGE_CELLS) + 1];
    }

    long[] open(int page, long[] buffer) {
        return liveInPage[page] == 0 ? buffer : cells.pages().get(page).open(buffer);
    }

    /** Lists the positions of a page's live cells, and returns how many there are. */
    int select(int page, int[] positions) {
        int live = liveInPage[page];
        long[] marks = deleted[page];
        if (marks.length == 0) {
            for (int i = 0; i < live; i++) {
                positions[i] = i * stride;
            }
            return live;
        }
        // Stopping at the known count also skips the unused bits of the last word.
        for (int word = 0, found = 0; found < live; word++) {
            long bits = ~marks[word];
            for (int end = Math.min(live, found + Long.bitCount(bits)); found < end; bits &= bits - 1) {
                positions[found++] = (word * Long.SIZE + Long.numberOfTrailingZeros(bits)) * stride;
            }
        }
        return live;
    }

    void markDeleted(int page, int[] positions, int count) {
        if (count > 0 && deleted[page].length == 0) {
            deleted[page] = new long[(liveInPage[page] + Long.SIZE - 1) / Long.SIZE];
        }
        liveInPage[page] -= count;
        long[] marks = deleted[page];
        for (int i = 0; i < count && liveInPage[page] > 0; i++) {
            int cell = stride == 1 ? positions[i] : positions[i] / stride;
            marks[cell >>> 6] |= 1L << cell;
        }
    }

    void rebuildIfMostlyDeleted(Progress progress) {
        if (count() < (1 - TAU) * cells.count()) {
            rebuild(this::copyLive, progress);
        }
    }

    /** Deletes all the cells but those whose slices are all marked, none of which may be deleted already. */
    void keepOnly(boolean[] slices, Progress progress) {
        rebuild(Subsets.within(source, slices), progress);
    }

    private void rebuild(Cells.PageFilter filter, Progress progress) {
        Cells rebuilt = cells.filter(heapBytes, progress, filter);
        cells.close();
        cells = rebuilt;
        clearMarks();
    }

    private int copyLive(int page, long[] from, int length, long[] to) {
        int end = liveInPage[page] * stride;
        if (end == length) {
            System.arraycopy(from, 0, to, 0, length);
            return end;
        }
        long[] marks = deleted[page];
        for (int word = 0, filled = 0; filled < end; word++) {
            for (long bits = ~marks[word]; bits != 0 && filled < end; bits &= bits - 1) {
                int at = (word * Long.SIZE + Long.numberOfTrailingZeros(bits)) * stride;
                to[filled++] = from[at];
                for (int i = 1; i < stride; i++) {
                    to[filled++] = from[at + i];
                }
            }
        }
        return end;
    }

    Totals totals(Progress progress) {
        return count() == source.totals().cells()
                ? source.totals()
                : Totals.of(source.axes(), cells, this::copyLive, progress);
    }

    /** The live cells, with none marked among them. They are good until the next deletion. */
    Cells compacted(Progress progress) {
        if (count() < cells.count()) {
            rebuild(this::copyLive, progress);
        }
        return cells.borrow();
    }

    /** The live cells as a cube that outlives this remainder and its source. */
    Cube toCube(Progress progress) {
        Totals totals = totals(progress);
        return new Cube(cells.filter(heapBytes, progress, this::copyLive), totals);
    }

    void announcePass(double fraction, Progress progress) {
        progress.advance("Dicing: pass " + (passes.size() + 1), fraction);
    }

    void recordPass(long cellsLeft) {
        passes.add(cellsLeft);
    }

    void recordPeeling() {
        recordPass(count());
        peeled = true;
    }

    List<Long> passes() {
        return passes;
    }

    boolean peeled() {
        return peeled;
    }

    @Override
    public void close() {
        cells.close();
    }
}
