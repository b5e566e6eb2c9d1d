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
        int[] live = left.newPositions();
        for (int page = 0; page < left.pageCount(); page++) {
            left.announcePass((double) page / left.pageCount(), progress);
            int count = left.select(page, live);
            long[] cells = left.open(page, buffer);
            int deleted = 0;
            for (int i = 0; i < count; i++) {
                if (margins.anyFallsShort(cells, live[i])) {
                    margins.remove(cells, live[i]);
                    live[deleted++] = live[i];
                }
            }
            left.markDeleted(page, live, deleted);
        }
    }
}
