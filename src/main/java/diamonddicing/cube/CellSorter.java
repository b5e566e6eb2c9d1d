package diamonddicing.cube;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** Sorts a batch of packed cells by radix, and rolls up the equal ones. One thread uses one sorter. */
final class CellSorter {
    private static final int MAX_DIGIT_BITS = 14;

    /** Fewer cells than this do not repay the counters of a wide digit. */
    private static final int FEW_CELLS = 1 << 14;

    private static final int NARROW_DIGIT_BITS = 8;

    /** Java compiles a short loop that is called often sooner than one long loop. */
    private static final int STRETCH = 256;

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
        int widest = length < FEW_CELLS * stride ? NARROW_DIGIT_BITS : MAX_DIGIT_BITS;
        for (int word = layout.keyWords() - 1; word >= 0; word--) {
            int bits = Long.SIZE - Long.numberOfLeadingZeros(varyingBits(word, length));
            int digits = (bits + widest - 1) / widest;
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
        Arrays.fill(starts, 0, mask + 1, 0);
        for (int from = 0; from < length; from += STRETCH * stride) {
            count(word, shift, mask, from, Math.min(length, from + STRETCH * stride));
        }
        for (int digit = 0, start = 0; digit <= mask; digit++) {
            int size = starts[digit];
            starts[digit] = start;
            start += size;
        }
        for (int from = 0; from < length; from += STRETCH * stride) {
            scatter(word, shift, mask, from, Math.min(length, from + STRETCH * stride));
        }
        long[] sorted = spare;
        spare = cells;
        cells = sorted;
    }

    private void count(int word, int shift, int mask, int from, int to) {
        long[] keys = cells;
        int[] sizes = starts;
        if (stride == 1) {
            for (int at = from; at < to; at++) {
                sizes[(int) (keys[at] >>> shift) & mask]++;
            }
            return;
        }
        for (int at = from + word; at < to; at += stride) {
            sizes[(int) (keys[at] >>> shift) & mask] += stride;
        }
    }

    private void scatter(int word, int shift, int mask, int from, int to) {
        long[] source = cells;
        long[] target = spare;
        int[] next = starts;
        if (stride == 1) {
            for (int at = from; at < to; at++) {
                long key = source[at];
                target[next[(int) (key >>> shift) & mask]++] = key;
            }
            return;
        }
        for (int at = from; at < to; at += stride) {
            int digit = (int) (source[at + word] >>> shift) & mask;
            layout.copy(source, at, target, next[digit]);
            next[digit] += stride;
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
                layout.copy(cells, at, cells, kept);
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
