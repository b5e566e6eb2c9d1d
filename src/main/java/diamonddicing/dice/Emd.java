package diamonddicing.dice;

import diamonddicing.work.Progress;

/**
 * Algorithm EMD of Webb, Lemire and Kaser, "Diamond Dicing", section 4.1. Totals stay in memory while the cells are
 * scanned in order. A cell with a value that falls short is marked as deleted, and its other values' totals fall at
 * once. On cells in memory the paper calls it IMD. It takes O(passes × dimensions × cells) time.
 */
final class Emd {
    private Emd() {}

    static void dice(Remainder left, long[] carats, Progress progress) {
        Margins margins = new Margins(left.source(), carats, progress);
        boolean stable = left.count() == 0;
        while (!stable) {
            long before = left.count();
            pass(left, margins, progress);
            left.recordPass(left.count());
            stable = left.count() == before || left.count() == 0;
            left.rebuildIfMostlyDeleted(progress);
        }
    }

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
