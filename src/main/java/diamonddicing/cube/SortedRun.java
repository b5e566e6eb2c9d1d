package diamonddicing.cube;

import diamonddicing.work.BinaryFile;
import java.util.Arrays;
import java.util.List;

/**
 * A batch of cells in order, with every {@link #SPACING}th key kept in memory to find ranges by. If only the keys' high
 * bits are in order, a range's bounds must have no other bits.
 */
final class SortedRun {
    static final int SPACING = 64;

    /** All but the last are full. One on disk may have any length, and is alone. */
    private final Page[] pages;

    private final int pageLongs;
    private final int longs;
    private final long[] landmarks;
    private final int keyWords;
    private final int stride;
    private int spentPages;

    /** Copies the first {@code length} longs to the heap. */
    static SortedRun onHeap(CellLayout layout, long[] cells, int length) {
        int pageLongs = Cells.PAGE_CELLS * layout.stride();
        Page[] pages = new Page[(length + pageLongs - 1) / pageLongs];
        Arrays.setAll(
                pages,
                p -> new Page.InMemory(
                        Arrays.copyOfRange(cells, p * pageLongs, Math.min(length, (p + 1) * pageLongs))));
        return new SortedRun(layout, cells, length, pages);
    }

    static SortedRun onDisk(CellLayout layout, long[] cells, int length, BinaryFile file) {
        return new SortedRun(layout, cells, length, new Page.OnDisk(file, file.append(cells, length), length));
    }

    private SortedRun(CellLayout layout, long[] cells, int length, Page... pages) {
        keyWords = layout.keyWords();
        stride = layout.stride();
        this.pages = pages;
        longs = length;
        pageLongs = pages.length == 0 ? 0 : pages[0].length();
        landmarks = new long[(length / stride + SPACING - 1) / SPACING * keyWords];
        for (int i = 0; i < landmarkCount(); i++) {
            System.arraycopy(cells, i * SPACING * stride, landmarks, i * keyWords, keyWords);
        }
    }

    int landmarkCount() {
        return landmarks.length / keyWords;
    }

    long[] landmark(int index) {
        return Arrays.copyOfRange(landmarks, index * keyWords, (index + 1) * keyWords);
    }

    /** Makes a sorter's batch of the cells from key {@code low} up to but not including {@code high}, and returns its length. */
    static int gather(List<SortedRun> runs, long[] low, long[] high, CellSorter sorter) {
        int[] froms = new int[runs.size()];
        int[] tos = new int[froms.length];
        int most = 0;
        for (int r = 0; r < froms.length; r++) {
            SortedRun run = runs.get(r);
            froms[r] = Math.max(0, run.landmarkAtOrAbove(low) - SPACING * run.stride);
            tos[r] = Math.min(run.longs, run.landmarkAtOrAbove(high));
            most = Math.addExact(most, Math.max(0, tos[r] - froms[r]));
        }
        long[] batch = sorter.batch(most);
        int length = 0;
        for (int r = 0; r < froms.length; r++) {
            if (froms[r] < tos[r]) {
                length = runs.get(r).append(low, high, froms[r], tos[r], batch, length);
            }
        }
        return length;
    }

    private int landmarkAtOrAbove(long[] key) {
        return firstAtOrAbove(key, landmarks, 0, landmarkCount(), keyWords) * SPACING * stride;
    }

    /** The range lies between the places {@code from} and {@code to}. Returns the batch's new length. */
    private int append(long[] low, long[] high, int from, int to, long[] batch, int length) {
        for (int at = from, count; at < to; at += count) {
            count = Math.min(to - at, pageLongs - at % pageLongs);
            pages[at / pageLongs].copyTo(at % pageLongs, batch, length + at - from, count);
        }
        int start = firstAtOrAbove(low, batch, length, (to - from) / stride, stride) * stride;
        int end = firstAtOrAbove(high, batch, length, (to - from) / stride, stride) * stride;
        System.arraycopy(batch, length + start, batch, length, end - start);
        return length + end - start;
    }

    /** Gives up the pages that no range from key {@code low} on will read. */
    synchronized void spendBelow(long[] low, SparePages spares) {
        while (spentPages + 1 < pages.length && startsBelow(spentPages + 1, low)) {
            if (pages[spentPages++] instanceof Page.InMemory spent) {
                spares.add(spent.cells());
            }
        }
    }

    private boolean startsBelow(int page, long[] key) {
        return CellSorter.compare(landmarks, page * (Cells.PAGE_CELLS / SPACING) * keyWords, key, 0, keyWords) < 0;
    }

    /** Searches {@code count} sorted keys. An empty {@code key} stands above them all. */
    private int firstAtOrAbove(long[] key, long[] keys, int offset, int count, int step) {
        if (key.length == 0) {
            return count;
        }
        int low = 0;
        int high = count;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (CellSorter.compare(keys, offset + middle * step, key, 0, keyWords) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
