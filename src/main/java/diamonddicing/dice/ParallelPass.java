package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;

/**
 * A pass of EMD on all cores. It goes in rounds of pages. Within a round every worker sees the same short values and
 * counts its own losses, which are settled when the round ends. Rounds depend on the cells alone, so the result does
 * not depend on the number of cores.
 */
final class ParallelPass {
    /** Large enough to repay the wait at the end of a round, small enough that totals fall nearly eagerly. */
    private static final int ROUND_CELLS = 1 << 20;

    /** Settling visits every slice, so a round scans at least this many cells per slice. */
    private static final int ROUND_CELLS_PER_SLICE = 8;

    private final Remainder left;
    private final Margins margins;
    private final Axes axes;
    private final CellLayout layout;
    private final byte[] doomed;
    private final Workers<Worker> workers;

    ParallelPass(Remainder left, Margins margins) {
        this.left = left;
        this.margins = margins;
        axes = left.source().axes();
        layout = left.source().layout();
        doomed = new byte[axes.sliceCount()];
        workers = new Workers<>(Worker::new);
    }

    /** Deletes the cells of the values that fall short, in any dimension. */
    void run(Progress progress) {
        long roundCells = Math.max(ROUND_CELLS, (long) ROUND_CELLS_PER_SLICE * doomed.length);
        for (int from = 0, to = 0; from < left.pageCount(); from = to) {
            left.announcePass((double) from / left.pageCount(), progress);
            for (long cells = 0; cells < roundCells && to < left.pageCount(); to++) {
                cells += left.count(to);
            }
            round(from, to, 0, axes.dimensionCount(), progress);
        }
    }

    /** Deletes the cells of the values that fall short in one dimension: a sweep of Algorithm BASIC. */
    void sweep(int dimension, Progress progress) {
        round(0, left.pageCount(), dimension, dimension + 1, progress);
    }

    private void round(int fromPage, int toPage, int fromDimension, int toDimension, Progress progress) {
        for (int slice = 0; slice < doomed.length; slice++) {
            doomed[slice] = (byte) (margins.fallsShort(slice) ? 1 : 0);
        }
        workers.run(fromPage, toPage, (worker, page) -> {
            progress.checkCancelled();
            worker.scan(page, fromDimension, toDimension);
        });
        workers.states().forEach(worker -> margins.settle(worker.losses));
    }

    /** Works one dimension at a time, which keeps each loop tight and free of branches. */
    private final class Worker {
        private final long[] losses = new long[doomed.length];
        private final long[] buffer = left.newBuffer();
        private final int[] live = left.newPositions();
        private final int[] dead = left.newPositions();

        void scan(int page, int fromDimension, int toDimension) {
            int total = left.select(page, live);
            long[] cells = left.open(page, buffer);
            int liveCount = total;
            for (int d = fromDimension; d < toDimension; d++) {
                liveCount = split(cells, d, liveCount, total - liveCount);
            }
            for (int d = 0; d < axes.dimensionCount(); d++) {
                countLosses(cells, d, total - liveCount);
            }
            left.markDeleted(page, dead, total - liveCount);
        }

        private int split(long[] cells, int dimension, int liveCount, int deadCount) {
            int word = layout.word(dimension);
            int shift = layout.shift(dimension);
            int mask = layout.mask(dimension);
            int first = axes.firstSlice(dimension);
            int lost = 0;
            for (int i = 0; i < liveCount; i++) {
                int at = live[i];
                live[i - lost] = at;
                dead[deadCount + lost] = at;
                lost += doomed[first + ((int) (cells[at + word] >>> shift) & mask)];
            }
            return liveCount - lost;
        }

        private void countLosses(long[] cells, int dimension, int deadCount) {
            int word = layout.word(dimension);
            int shift = layout.shift(dimension);
            int mask = layout.mask(dimension);
            int first = axes.firstSlice(dimension);
            for (int i = 0; i < deadCount; i++) {
                int at = dead[i];
                losses[first + ((int) (cells[at + word] >>> shift) & mask)] +=
                        margins.share(dimension, layout.weight(cells, at));
            }
        }
    }
}
