package diamonddicing.cube;

import diamonddicing.work.Progress;
import diamonddicing.work.Spill;
import diamonddicing.work.Workers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sorts packed cells and rolls up the equal ones, with no object per cell. Each thread puts its cells in {@link Runs}. Then
 * the keys are cut into ranges, and each range is gathered from all runs, sorted and rolled up. Runs and cells that
 * do not fit in the heap go to disk.
 */
final class ExternalSort implements AutoCloseable {
    private static final int BATCHES_PER_TRIAL = 32;

    /** Java compiles a short loop that is called often sooner than one long loop. */
    private static final int STRETCH = 512;

    private final CellLayout layout;
    private final Aggregator aggregator;
    private final long heapBytes;
    private final int batchCells;
    private final Runs runs;
    private final List<Feed> feeds = Collections.synchronizedList(new ArrayList<>());

    ExternalSort(CellLayout layout, Aggregator aggregator, long heapBytes, int batchLongs) {
        this.layout = layout;
        this.aggregator = aggregator;
        this.heapBytes = heapBytes;
        batchCells = Math.max(1, batchLongs / layout.stride());
        runs = new Runs(layout, aggregator, heapBytes, batchCells);
    }

    CellLayout layout() {
        return layout;
    }

    Feed newFeed() {
        Feed feed = new Feed();
        feeds.add(feed);
        return feed;
    }

    /** Takes one thread's cells. */
    final class Feed {
        private CellSorter sorter = new CellSorter(layout, aggregator);
        private final @Nullable RecentCells recent = layout.stride() == 1 ? new RecentCells() : null;
        private int length;
        private int batches;
        private boolean mostlyRepeats;

        CellLayout layout() {
            return layout;
        }

        /** Adds the cells in the first {@code count} longs. */
        void add(long[] cells, int count) {
            int capacity = batchCells * layout.stride();
            for (int at = 0; at < count; ) {
                int taken = Math.min(count - at, capacity - length);
                long[] batch = sorter.batch(length + taken > capacity / 8 ? capacity : length + taken);
                if (recent == null) {
                    System.arraycopy(cells, at, batch, length, taken);
                    length += taken;
                } else {
                    for (int from = at; from < at + taken; from += STRETCH) {
                        length = recent.copyNew(cells, from, Math.min(at + taken, from + STRETCH), batch, length);
                    }
                }
                at += taken;
                if (length == capacity) {
                    flush();
                }
            }
        }

        private void flush() {
            if (length == 0) {
                return;
            }
            // Rolling up at once pays only where most rows repeat a cell, which a batch is tried for now and then.
            if (mostlyRepeats || batches++ % BATCHES_PER_TRIAL == 1) {
                mostlyRepeats = runs.addSorted(sorter, length) < length / 2;
            } else {
                runs.addGrouped(sorter, length);
            }
            length = 0;
        }

        /** The caller may hold on to the feed, but its batches can go. */
        private void end() {
            flush();
            sorter = new CellSorter(layout, aggregator);
        }
    }

    /** The sorted cells, and the state of each thread that saw some of them. */
    record Sorted<S>(Cells cells, List<S> states) {}

    /** Merges the runs and frees them, once all cells have been added. The visitor sees each rolled-up cell once. */
    <S> Sorted<S> finish(Supplier<S> newState, Cells.PageVisitor<S> visitor, Progress progress) {
        Spill spill = new Spill(heapBytes);
        try {
            new Workers<>(Object::new)
                    .run(0, feeds.size(), (unused, i) -> feeds.get(i).end());
            feeds.clear();
            List<long[]> borders = runs.borders();
            int ranges = borders.size() - 1;
            SparePages spares = new SparePages(layout);
            PageWriter writer = new PageWriter(layout, spill, spares);
            record Merger<T>(CellSorter sorter, T state) {}
            Workers<Merger<S>> workers =
                    new Workers<>(() -> new Merger<>(new CellSorter(layout, aggregator), newState.get()));
            List<SortedRun> all = runs.all();
            workers.run(0, ranges, (merger, range) -> {
                progress.advance("Rolling up", (double) range / ranges);
                int length = merger.sorter()
                        .rollUp(SortedRun.gather(all, borders.get(range), borders.get(range + 1), merger.sorter()));
                long[] cells = merger.sorter().batch(0);
                visitor.visit(merger.state(), cells, length);
                int unwritten = writer.write(range, cells, length);
                if (unwritten > range && unwritten < ranges) {
                    all.forEach(run -> run.spendBelow(borders.get(unwritten), spares));
                }
            });
            return new Sorted<>(
                    writer.finish(),
                    workers.states().stream().map(Merger::state).toList());
        } catch (RuntimeException | Error e) {
            spill.close();
            throw e;
        } finally {
            close();
        }
    }

    @Override
    public void close() {
        runs.close();
    }
}
