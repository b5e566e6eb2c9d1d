package diamonddicing.cube;

import diamonddicing.work.Spill;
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
    private final SparePages spares;
    private final int capacity;
    private final List<Page> pages = new ArrayList<>();
    private final Map<Integer, Early> early = new HashMap<>();
    private long[] page = new long[0];
    private int filled;
    private int nextBatch;

    /** A batch that came before its turn, in parts of one page. */
    private record Early(long[][] parts, int length) {}

    PageWriter(CellLayout layout, Spill spill, SparePages spares) {
        this.layout = layout;
        this.spill = spill;
        this.spares = spares;
        capacity = Cells.PAGE_CELLS * layout.stride();
    }

    /** Returns the number of the first batch that has yet to come. */
    synchronized int write(int batch, long[] cells, int length) {
        if (batch != nextBatch) {
            early.put(batch, new Early(copy(cells, length), length));
            return nextBatch;
        }
        append(cells, length);
        for (Early waiting = early.remove(++nextBatch); waiting != null; waiting = early.remove(++nextBatch)) {
            for (int p = 0; p < waiting.parts().length; p++) {
                append(waiting.parts()[p], Math.min(capacity, waiting.length() - p * capacity));
                spares.add(waiting.parts()[p]);
            }
        }
        return nextBatch;
    }

    private long[][] copy(long[] cells, int length) {
        long[][] parts = new long[(length + capacity - 1) / capacity][];
        for (int p = 0; p < parts.length; p++) {
            int count = Math.min(capacity, length - p * capacity);
            parts[p] = spares.take(count);
            System.arraycopy(cells, p * capacity, parts[p], 0, count);
        }
        return parts;
    }

    private void append(long[] cells, int length) {
        for (int at = 0; at < length; ) {
            int taken = Math.min(length - at, capacity - filled);
            if (page.length == 0) {
                page = spares.take(taken);
            } else if (page.length < filled + taken) {
                page = Arrays.copyOf(page, capacity);
            }
            System.arraycopy(cells, at, page, filled, taken);
            at += taken;
            filled += taken;
            if (filled == capacity) {
                flush();
            }
        }
    }

    private void flush() {
        if (filled == capacity && spill.reserve((long) capacity * Long.BYTES)) {
            pages.add(new Page.InMemory(page));
            page = new long[0];
        } else if (filled > 0) {
            pages.add(Page.store(page, filled, spill));
        }
        filled = 0;
    }

    synchronized Cells finish() {
        flush();
        return new Cells(layout, pages, spill::close);
    }
}
