package diamonddicing.cube;

import diamonddicing.work.Spill;
import diamonddicing.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The runs of an external sort, and the ranges of keys in which they are merged. Threads may add to it at once.
 *
 * <p>Each range is sorted when it is merged, so a run need only be in enough order to cut it into ranges. While runs fit
 * in the heap they may be <em>grouped</em>: sorted by the highest digit of their keys alone.
 */
final class Runs implements AutoCloseable {
    /** A range, its spare and its copy are on the heap at once, for each thread. */
    private static final int COPIES_OF_A_RANGE = 4;

    private final CellLayout layout;
    private final Aggregator aggregator;
    private final long heapBytes;
    private final int batchCells;
    private final Spill spill;
    /** The bits below the highest digit. 0 if grouping would not save a pass. */
    private final int lowBits;

    private final List<SortedRun> sorted = Collections.synchronizedList(new ArrayList<>());
    private final List<SortedRun> grouped = Collections.synchronizedList(new ArrayList<>());
    private volatile boolean spilled;

    Runs(CellLayout layout, Aggregator aggregator, long heapBytes, int batchCells) {
        this.layout = layout;
        this.aggregator = aggregator;
        this.heapBytes = heapBytes;
        this.batchCells = batchCells;
        spill = new Spill(heapBytes);

        lowBits = layout.keyWords() > 1 ? 0 : Math.max(0, layout.leadingBits() - CellSorter.GROUP_BITS);
    }

    /** Sorts and rolls up a sorter's batch, and returns how many longs are left. */
    int addSorted(CellSorter sorter, int length) {
        int kept = sorter.rollUp(length);
        if (spill.reserve((long) kept * Long.BYTES)) {
            sorted.add(onHeap(sorter, kept));
        } else {
            spilled = true;
            sorted.add(SortedRun.onDisk(layout, sorter.batch(0), kept, spill.file()));
        }
        return kept;
    }

    /** Groups a sorter's batch, or sorts it if it cannot stay on the heap. */
    void addGrouped(CellSorter sorter, int length) {
        if (lowBits > 0 && spill.reserve((long) length * Long.BYTES)) {
            sorter.group(length, lowBits);
            grouped.add(onHeap(sorter, length));
        } else {
            addSorted(sorter, length);
        }
    }

    private SortedRun onHeap(CellSorter sorter, int length) {
        return SortedRun.onHeap(layout, sorter.batch(0), length);
    }

    /** Call it once all runs are added. Range {@code n} is from border {@code n} up to the next. The last is empty. */
    List<long[]> borders() {
        if (!grouped.isEmpty() && !spilled) {
            // Runs on the heap are cheap to cut, and a small range is sorted within the processor's cache.
            int cells = batchCells / 8;
            List<long[]> borders = borders(cells);
            borders.subList(0, borders.size() - 1).forEach(border -> border[0] &= -1L << lowBits);
            long longestBytes = (longestTie(borders) + 1L) * cells * layout.stride() * Long.BYTES;
            if (longestBytes <= heapBytes / COPIES_OF_A_RANGE / Workers.count()) {
                return borders;
            }
        }
        sortGrouped();
        return borders(batchCells / 2);
    }

    /** Equal borders show a group that is as long as that many ranges. */
    private static int longestTie(List<long[]> borders) {
        int longest = 1;
        for (int at = 1, tie = 1; at < borders.size(); at++) {
            tie = Arrays.equals(borders.get(at), borders.get(at - 1)) ? tie + 1 : 1;
            longest = Math.max(longest, tie);
        }
        return longest;
    }

    private void sortGrouped() {
        new Workers<>(() -> new CellSorter(layout, aggregator)).run(0, grouped.size(), (sorter, r) -> {
            int length = SortedRun.gather(List.of(grouped.get(r)), new long[layout.keyWords()], new long[0], sorter);
            grouped.set(r, onHeap(sorter, sorter.rollUp(length)));
        });
    }

    /** Keys that cut the runs into ranges of about so many cells, however skewed the cube is. */
    private List<long[]> borders(int cells) {
        int landmarksPerRange = Math.max(1, cells / SortedRun.SPACING);
        int step = Math.max(1, landmarksPerRange / 16);
        List<long[]> sample = new ArrayList<>();
        // A random start in each run keeps runs of like keys from all offering the same ones.
        SplittableRandom random = new SplittableRandom(0);
        for (SortedRun run : all()) {
            for (int i = random.nextInt(step); i < run.landmarkCount(); i += step) {
                sample.add(run.landmark(i));
            }
        }
        sample.sort(Arrays::compare);
        List<long[]> borders = new ArrayList<>();
        borders.add(new long[layout.keyWords()]);
        for (int i = landmarksPerRange / step; i < sample.size(); i += landmarksPerRange / step) {
            borders.add(sample.get(i));
        }
        borders.add(new long[0]);
        return borders;
    }

    List<SortedRun> all() {
        List<SortedRun> all = new ArrayList<>(sorted);
        all.addAll(grouped);
        return all;
    }

    @Override
    public void close() {
        sorted.clear();
        grouped.clear();
        spill.close();
    }
}
