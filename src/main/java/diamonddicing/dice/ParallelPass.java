package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.DimensionScanner;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.List;
import java.util.stream.Stream;

/**
 * A pass of EMD on all cores. It goes in rounds of pages. Within a round every worker sees the same short values and
 * counts its own losses, which are settled when the round ends. Rounds depend on the cells alone, so the result does
 * not depend on the number of cores.
 */
final class ParallelPass {
    /** Large enough to repay the wait at the end of a round, small enough that totals fall nearly eagerly. */
    private static final int MOST_ROUND_CELLS = 1 << 20;

    private static final int FEWEST_ROUNDS = 4;

    /** Settling visits every slice, so a round scans at least this many cells per slice. */
    private static final int ROUND_CELLS_PER_SLICE = 8;

    private final Remainder left;
    private final Margins margins;
    private final Axes axes;
    private final DimensionScanner[] scanners;
    private final byte[][] doomed;
    private final Workers<Worker> workers;

    /** The last round in which each field had a new short value, and in which each page lost such values' cells. */
    private final int[] doomedIn;

    private final int[][] scannedIn;
    private int round;

    ParallelPass(Remainder left, Margins margins) {
        this.left = left;
        this.margins = margins;
        axes = left.source().axes();
        scanners = left.source().layout().scanners();
        doomed = Stream.of(scanners).map(DimensionScanner::newFlags).toArray(byte[][]::new);
        workers = new Workers<>(Worker::new);
        doomedIn = new int[axes.fieldCount()];
        scannedIn = new int[axes.fieldCount()][left.pageCount()];
    }

    /** Deletes the cells of the values that fall short, in any dimension. */
    void run(Progress progress) {
        long roundCells = Math.max(
                Math.min(MOST_ROUND_CELLS, left.count() / FEWEST_ROUNDS),
                (long) ROUND_CELLS_PER_SLICE * axes.sliceCount());
        for (int from = 0, to = 0; from < left.pageCount(); from = to) {
            left.announcePass((double) from / left.pageCount(), progress);
            for (long cells = 0; cells < roundCells && to < left.pageCount(); to++) {
                cells += left.count(to);
            }
            round(from, to, 0, axes.fieldCount(), progress);
        }
    }

    /** Deletes the cells of the values that fall short in one dimension: a sweep of Algorithm BASIC. */
    void sweep(int dimension, Progress progress) {
        List<Integer> fields = axes.fieldsOf(dimension);
        round(0, left.pageCount(), fields.get(0), fields.get(0) + fields.size(), progress);
    }

    private void round(int fromPage, int toPage, int fromField, int toField, Progress progress) {
        round++;
        for (int f = fromField; f < toField; f++) {
            doomShortValues(f);
        }
        workers.run(fromPage, toPage, (worker, page) -> {
            progress.checkCancelled();
            worker.scan(page, fromField, toField);
        });
        workers.states().forEach(worker -> margins.settle(worker.losses));
    }

    private void doomShortValues(int field) {
        byte[] flags = doomed[field];
        int dimension = axes.dimensionOfField(field);
        int first = axes.firstSlice(dimension);
        for (int code = 0, codes = axes.endSlice(dimension) - first; code < codes; code++) {
            if (flags[code] == 0 && margins.fallsShort(first + code)) {
                flags[code] = 1;
                doomedIn[field] = round;
            }
        }
    }

    /** Works one field at a time, which keeps each loop tight and free of branches. */
    private final class Worker {
        private final long[] losses = new long[axes.sliceCount()];
        private final long[] buffer = left.newBuffer();
        private final long[] lost = left.newBuffer();

        void scan(int page, int fromField, int toField) {
            int first = fromField;
            while (first < toField && !isDue(first, page)) {
                first++;
            }
            if (first == toField || left.count(page) == 0) {
                return;
            }
            long[] cells = left.open(page, buffer);
            long[] live = left.select(page);
            for (int f = first; f < toField; f++) {
                if (isDue(f, page)) {
                    scanners[f].deselect(cells, left.length(page), doomed[f], live);
                    scannedIn[f][page] = round;
                }
            }
            long[] dead = left.select(page);
            for (int word = 0; word < dead.length; word++) {
                dead[word] ^= live[word];
            }
            left.retain(page, live);
            margins.addShares(lost, left.gather(cells, dead, lost), losses);
        }

        private boolean isDue(int field, int page) {
            return doomedIn[field] > scannedIn[field][page];
        }
    }
}
