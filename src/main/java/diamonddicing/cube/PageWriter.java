package diamonddicing.cube;

import diamonddicing.work.Spill;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts numbered batches of cells, which threads finish in any order, into full pages in order. Page borders then
 * depend on the cells alone, and so do the passes of an engine that works page by page.
 */
final class PageWriter {
    private final CellLayout layout;
    private final Spill spill;
    private final List<Page> pages = new ArrayList<>();
    private final Map<Integer, long[]> early = new HashMap<>();
    private long[] page = new long[0];
    private int filled;
    private int nextBatch;

    PageWriter(CellLayout layout, Spill spill) {
        this.layout = layout;
        this.spill = spill;
    }

    synchronized void write(int batch, long[] cells, int length) {
        if (batch != nextBatch) {
            early.put(batch, Arrays.copyOf(cells, length));
            return;
        }
        append(cells, length);
        for (long[] waiting = early.remove(++nextBatch); waiting != null; waiting = early.remove(++nextBatch)) {
            append(waiting, waiting.length);
        }
    }

    private void append(long[] cells, int length) {
        int capacity = Cells.PAGE_CELLS * layout.stride();
        for (int at = 0; at < length; ) {
            int taken = Math.min(length - at, capacity - filled);
            page = LongArrays.grow(page, filled + taken);
            System.arraycopy(cells, at, page, filled, taken);
            at += taken;
            filled += taken;
            if (filled == capacity) {
                flush();
            }
        }
    }

    private void flush() {
        if (filled > 0) {
            pages.add(Page.store(page, filled, spill));
            filled = 0;
        }
    }

    synchronized Cells finish() {
        flush();
        return new Cells(layout, pages, spill::close);
    }
}
