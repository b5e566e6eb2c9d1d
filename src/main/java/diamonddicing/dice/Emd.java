package diamonddicing.dice;

import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;

/**
 * Algorithm EMD of Webb, Lemire and Kaser, "Diamond Dicing", section 4.1. Totals stay in memory while the cells are
 * scanned in order. A cell with a value that falls short is marked as deleted, and its other values' totals fall at
 * once. On cells in memory the paper calls it IMD. It takes O(passes × dimensions × cells) time.
 *
 * <ul>
 *   <li>The paper's carats k<sub>i</sub> are the {@link Conditions}, and its σ is the cube's aggregator. It asks for whole k<sub>i</sub> above 0; here they are whole units of the measure, and may be 0.
 *   <li>Its arrays a<sub>i</sub> of totals are the {@link Margins}.
 *   <li>Its {@code inFile}, with the marks of deleted cells, is the {@link Remainder}, which also holds τ.
 *   <li>Its cell r = ((x<sub>1</sub>, …, x<sub>d</sub>), v) is the one that starts at {@code cells[at]}.
 * </ul>
 */
final class Emd {
    private Emd() {}

    static void dice(Remainder left, Conditions conditions, Progress progress) {
        Margins margins = new Margins(left.source(), conditions, progress);
        boolean stable = left.count() == 0;
        while (!stable) {
            long before = left.count();
            pass(left, margins, progress);
            left.recordPass(left.count());
            stable = left.count() == before || left.count() == 0;
            left.rebuildIfMostlyDeleted(progress);
            if (!stable) {
                margins.review(left, progress);
            }
        }
    }

    /** The body of the paper's loop "while not stable": one scan of the cells that are not marked as deleted. */
    static void pass(Remainder left, Margins margins, Progress progress) {
        long[] buffer = left.newBuffer();
        int stride = left.source().layout().stride();
        for (int page = 0; page < left.pageCount(); page++) {
            left.announcePass((double) page / left.pageCount(), progress);
            long[] live = left.select(page);
            long[] cells = left.open(page, buffer);
            for (int word = 0; word < live.length; word++) {
                for (long bits = live[word]; bits != 0; bits &= bits - 1) {
                    int at = (word * Long.SIZE + Long.numberOfTrailingZeros(bits)) * stride;
                    if (margins.anyFallsShort(cells, at)) {
                        margins.remove(cells, at);
                        live[word] &= ~Long.lowestOneBit(bits);
                    }
                }
            }
            left.retain(page, live);
        }
    }
}
