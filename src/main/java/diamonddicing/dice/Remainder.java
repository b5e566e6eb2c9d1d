package diamonddicing.dice;

import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Readings;
import diamonddicing.cube.Subsets;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.Selections;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The cells that an engine has not yet deleted, and the passes that it made. Deleting only marks a cell; the source
 * cube is never changed. Marks are {@link Selections}. Threads may work on different pages
 * at once.
 */
final class Remainder implements AutoCloseable {
    /** The paper's τ: the cells are rebuilt once more than this fraction is marked as deleted. */
    private static final double TAU = 0.5;

    private final Cube source;
    private final long heapBytes;
    private final int stride;
    private final List<Long> passes = new ArrayList<>();
    private final Requirements requirements;
    private Cells cells;
    /** Each page's selection of live cells; empty while all of them are. */
    private long[][] marks;

    private int[] liveInPage;
    private boolean peeled;

    Remainder(Cube source, long heapBytes) {
        this.source = source;
        this.heapBytes = source.facts().isEmpty() ? heapBytes : heapBytes / 2;
        requirements = new Requirements(source, this.heapBytes);
        stride = source.layout().stride();
        cells = source.cells().borrow();
        marks = new long[0][];
        liveInPage = new int[0];
        clearMarks();
    }

    private void clearMarks() {
        liveInPage =
                cells.pages().stream().mapToInt(page -> page.length() / stride).toArray();
        marks = new long[liveInPage.length][0];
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

    long[] open(int page, long[] buffer) {
        return liveInPage[page] == 0 ? buffer : cells.pages().get(page).open(buffer);
    }

    /** The longs that a page's cells take, deleted or not. */
    int length(int page) {
        return cells.pages().get(page).length();
    }

    /** A new selection of a page's live cells. */
    long[] select(int page) {
        int count = liveInPage[page];
        return marks[page].length > 0 ? marks[page].clone() : Selections.all(count);
    }

    /** Takes over a selection of live cells, and marks the page's others as deleted. */
    void retain(int page, long[] selection) {
        int count = 0;
        for (long bits : selection) {
            count += Long.bitCount(bits);
        }
        marks[page] = selection;
        liveInPage[page] = count;
    }

    /** Copies the selected cells to the front of {@code to}, and returns how many longs they take. */
    int gather(long[] from, long[] selection, long[] to) {
        return Selections.gather(cells.layout(), from, selection, to);
    }

    /** Waits longer for the first rebuild, whose copy is the largest. That suits passes that skip deleted cells in bulk. */
    void rebuildIfWorthIt(Progress progress) {
        if (count() < source.totals().cells() / 4) {
            rebuildIfMostlyDeleted(progress);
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
        return gather(from, select(page), to);
    }

    /** Finds the kept values that fail a condition that is not plain, were the cells of all others deleted. */
    void findFailing(Conditions conditions, IntPredicate kept, IntConsumer failing, Progress progress) {
        requirements.findFailing(conditions, cells, count(), kept, failing, progress);
    }

    /** Call it only when the live cells are all those of their values. */
    Totals totals(Progress progress) {
        return count() == source.totals().cells()
                ? source.totals()
                : Readings.complete(
                        new Cube(cells, source.totals(), requirements.facts()), plainTotals(progress), progress);
    }

    private Totals plainTotals(Progress progress) {
        return Totals.of(source.axes(), cells, this::copyLive, progress);
    }

    /** Whether the live cells are few enough for an index. */
    boolean fitsAnIndex() {
        return Peelings.fits(source, count());
    }

    /** Deletes the cells of some values, which must include a value of every deleted cell, and indexes the rest. */
    Peeling indexWithout(IntPredicate gone, Progress progress) {
        boolean[] kept = new boolean[source.axes().sliceCount()];
        for (int slice = 0; slice < kept.length; slice++) {
            kept[slice] = !gone.test(slice);
        }
        keepOnly(kept, progress);
        try (Cube live = Subsets.withFacts(source, cells.borrow(), plainTotals(progress), heapBytes, progress)) {
            return Peelings.of(live, progress);
        }
    }

    /** The live cells of a diamond, as a cube that outlives this remainder and its source. */
    Cube toCube(Totals totals, Progress progress) {
        Cells copy = cells.filter(heapBytes, progress, this::copyLive);
        try {
            return new Cube(copy, totals, Subsets.factsWithin(source, totals::has, heapBytes, progress));
        } catch (RuntimeException | Error e) {
            copy.close();
            throw e;
        }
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
        requirements.close();
    }
}
