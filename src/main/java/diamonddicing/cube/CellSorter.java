package diamonddicing.cube;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** Sorts a batch of packed cells by radix, and rolls up the equal ones. One thread uses one sorter. */
final class CellSorter {
    private static final int MAX_DIGIT_BITS = 11;

    private final CellLayout layout;
    private final Aggregator aggregator;
    private final int stride;
    private final int[] starts = new int[1 << MAX_DIGIT_BITS];
    private long[] cells = new long[0];
    private long[] spare = new long[0];

    CellSorter(CellLayout layout, Aggregator aggregator) {
        this.layout = layout;
        this.aggregator = aggregator;
        stride = layout.stride();
    }

    /** The batch, with room for at least {@code length} longs. Growing and sorting both replace the array. */
    long[] batch(int length) {
        cells = LongArrays.grow(cells, length);
        return cells;
    }

    /** Sorts and rolls up the first {@code length} longs of the batch, and returns how many are left. */
    int rollUp(int length) {
        spare = LongArrays.grow(spare, length, 0);
        for (int word = layout.keyWords() - 1; word >= 0; word--) {
            int bits = Long.SIZE - Long.numberOfLeadingZeros(varyingBits(word, length));
            int digits = (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
            for (int digit = 0; digit < digits; digit++) {
                int width = (bits + digits - 1) / digits;
                sortByDigit(word, digit * width, (1 << width) - 1, length);
            }
        }
        return stride == 1 ? dropRepeats(length) : mergeRepeats(length);
    }

    private long varyingBits(int word, int length) {
        long varying = 0;
        for (int at = word; at < length; at += stride) {
            varying |= cells[at] ^ cells[word];
        }
        return varying;
    }

    private void sortByDigit(int word, int shift, int mask, int length) {
        long[] from = cells;
        long[] to = spare;
        Arrays.fill(starts, 0);
        for (int at = word; at < length; at += stride) {
            starts[(int) (from[at] >>> shift) & mask] += stride;
        }
        for (int digit = 0, start = 0; digit <= mask; digit++) {
            int size = starts[digit];
            starts[digit] = start;
            start += size;
        }
        if (stride == 1) {
            for (int at = 0; at < length; at++) {
                to[starts[(int) (from[at] >>> shift) & mask]++] = from[at];
            }
        } else {
            for (int at = 0; at < length; at += stride) {
                int digit = (int) (from[at + word] >>> shift) & mask;
                copy(from, at, to, starts[digit]);
                starts[digit] += stride;
            }
        }
        cells = to;
        spare = from;
    }

    private void copy(long[] from, int at, long[] to, int target) {
        to[target] = from[at];
        to[target + 1] = from[at + 1];
        for (int word = 2; word < stride; word++) {
            to[target + word] = from[at + word];
        }
    }

    private int dropRepeats(int length) {
        int kept = 0;
        long previous = -1;
        for (int at = 0; at < length; at++) {
            long key = cells[at];
            cells[kept] = key;
            // Keys rise, so this adds 1 for a new key, without a branch that would often be mispredicted.
            kept += (int) ((previous - key) >>> 63);
            previous = key;
        }
        return kept;
    }

    private int mergeRepeats(int length) {
        int keyWords = layout.keyWords();
        int kept = 0;
        for (int at = 0; at < length; at += stride) {
            int last = kept - stride;
            if (kept == 0 || compare(cells, last, cells, at, keyWords) != 0) {
                copy(cells, at, cells, kept);
                kept += stride;
            } else if (layout.weighted()) {
                cells[last + keyWords] = aggregator.combine(cells[last + keyWords], cells[at + keyWords]);
            }
        }
        return kept;
    }

    static int compare(long[] left, int leftAt, long[] right, int rightAt, int keyWords) {
        for (int word = 0; word < keyWords; word++) {
            int order = Long.compare(left[leftAt + word], right[rightAt + word]);
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }
}
