package diamonddicing.dice;

import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Every distinct non-empty diamond as the carats of the free dimensions rise together, the others staying fixed.
 * Diamonds nest, so each value survives up to one rung. Rungs are numbered from 0, the largest diamond.
 */
public final class Ladder {
    private static final int USEFUL_VALUES = 10;

    private final long[] carats;
    private final long[] cells;
    private final long[] totals;
    private final int[][] keptCounts;
    private final int[] lastRung;

    Ladder(long[] carats, long[] cells, long[] totals, int[][] keptCounts, int[] lastRung) {
        this.carats = carats;
        this.cells = cells;
        this.totals = totals;
        this.keptCounts = keptCounts;
        this.lastRung = lastRung;
    }

    /** The number of rungs: none if the fixed carats alone leave nothing. */
    public int size() {
        return carats.length;
    }

    /** The highest carats that give a rung's diamond. The last rung's are κ. */
    public long carats(int rung) {
        return carats[rung];
    }

    /** The rung that these carats give, or {@link #size} if they leave nothing. The three methods below accept that. */
    public int rungAt(long wanted) {
        int found = Arrays.binarySearch(carats, wanted);
        return found >= 0 ? found : -found - 1;
    }

    public long cells(int rung) {
        return rung < size() ? cells[rung] : 0;
    }

    public long total(int rung) {
        return rung < size() ? totals[rung] : 0;
    }

    /** How many values each dimension keeps. */
    public long[] keptCounts(int rung) {
        return Arrays.stream(keptCounts)
                .mapToLong(counts -> rung < size() ? counts[rung] : 0)
                .toArray();
    }

    /** The last rung that retains a value, or -1 if none does. */
    public int lastRung(int slice) {
        return lastRung[slice];
    }

    /** The highest rung with more than one cell, or -1. */
    public int highestWithSeveralCells() {
        return size() > 0 && cells[size() - 1] > 1 ? size() - 1 : Math.max(-1, size() - 2);
    }

    /**
     * The highest rung that is large enough to learn from, or -1 if there is none but the lowest. It keeps ten values of each
     * dimension, or a third of them where that is fewer, and more than one cell. By sum, the top rungs are often a few outliers.
     */
    @Internal
    public int usefulRung() {
        int rung = highest(tried -> cells[tried] > 1
                && Arrays.stream(keptCounts)
                        .allMatch(counts -> counts[tried] >= Math.min(USEFUL_VALUES, (counts[0] + 2) / 3)));
        return rung > 0 ? rung : -1;
    }

    /** The highest rung that passes a test which all below it pass too, or -1. */
    private int highest(IntPredicate passes) {
        int low = -1;
        for (int high = size() - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (passes.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
