package diamonddicing.cube;

import java.util.Arrays;

/**
 * Drops most repeats of a cell that come soon after it, as they do when rows come by user or by document. That is far
 * cheaper than sorting them. It is for cells of one long, which have no weight to add up. One thread uses one.
 */
final class RecentCells {
    /** The table stays in the processor's second cache. */
    private static final int SLOT_BITS = 15;

    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final long[] slots = new long[1 << SLOT_BITS];

    RecentCells() {
        // No cell is negative.
        Arrays.fill(slots, -1);
    }

    /** Copies the cells that it does not remember, from {@code place} on, and returns the place after them. */
    int copyNew(long[] cells, int from, int to, long[] target, int place) {
        long[] recent = slots;
        int next = place;
        for (int at = from; at < to; at++) {
            long cell = cells[at];
            int slot = (int) ((cell * MIX) >>> (Long.SIZE - SLOT_BITS));
            long difference = recent[slot] ^ cell;
            recent[slot] = cell;
            target[next] = cell;
            next += (int) ((difference | -difference) >>> 63);
        }
        return next;
    }
}
