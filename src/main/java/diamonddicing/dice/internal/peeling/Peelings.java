package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.work.Heap;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Starts a {@link Peeling} of a cube, on the index that suits it and the heap. */
public final class Peelings {
    /** What a value takes in the index, in two peelings of it, and as text beside them. */
    private static final int SLICE_BYTES = 100;

    /** What it takes more for each condition that is not plain. */
    private static final int METER_BYTES = 48;

    /** With more, the copies of the cells in lazy lists outweigh a full index of their numbers. */
    private static final int MOST_LAZY_FIELDS = 6;

    /** Each scan for lazy lists sorts the values. */
    private static final int MOST_LAZY_SLICES = 1 << 20;

    /** A full index of fewer cells stays in the processor's cache. */
    private static final long LAZY_CELLS = 1 << 20;

    private Peelings() {}

    /** Indexes a cube that {@link #fits fits}. Values that have none are dropped by the first sweep of their dimension. */
    public static Peeling of(Cube cube, Progress progress) {
        Axes axes = cube.axes();
        Cells cells = cube.cells();
        LiveCells live = axes.fieldCount() == 2 && axes.aggregator() != Aggregator.MAX
                ? new LivePairs(axes, new PairIndex(axes, cells, progress))
                : new MarkedCells(new CellIndex(axes, cells, axes.aggregator() == Aggregator.MAX, progress));
        return new Peeling(axes, live, LiveFacts.indexed(cube, progress), allKept(axes), cells.count());
    }

    /** Whether {@link #lazy} is the quicker for one run through these cells. */
    public static boolean suitsLazy(Totals cells) {
        Axes axes = cells.axes();
        return axes.aggregator() != Aggregator.MAX
                && axes.conditionCount() == axes.dimensionCount()
                && axes.fieldCount() > 2
                && axes.fieldCount() <= MOST_LAZY_FIELDS
                && cells.cells() >= LAZY_CELLS
                && axes.sliceCount() <= MOST_LAZY_SLICES;
    }

    /**
     * Peels a dice of the cells, such as a diamond, and indexes its values only as they near their fall. It is not for max, a network or requirements. The cells must
     * stay open meanwhile, and each copy does that work again.
     */
    public static Peeling lazy(Cells cells, Totals dice, Progress progress) {
        return new Peeling(
                dice.axes(), LazyLists.of(cells, dice, progress), List.of(), allKept(dice.axes()), dice.cells());
    }

    /** Peels a cube of any size that {@link #canNumber}, by scanning it now and then. The cube must stay open meanwhile. */
    public static Peeling banded(Cube cube, long heapBytes, Progress progress) {
        long each = heapBytes / (1 + LiveFacts.readers(cube).size());
        return new Peeling(
                cube.axes(),
                BandedCells.of(cube, each, progress),
                LiveFacts.banded(cube, each, progress),
                allKept(cube.axes()),
                cube.cells().count());
    }

    /** Whether its cells, and each table of its facts, are few enough to be peeled at all. */
    public static boolean canNumber(Cube cube) {
        return IntStream.range(0, cube.axes().conditionCount())
                .allMatch(c -> cube.cellsOf(c).count() < Integer.MAX_VALUE - Cells.PAGE_CELLS);
    }

    /** Whichever is the quickest at peeling a cube to the end in this heap. The cube must stay open meanwhile. */
    public static Peeling forOneRun(Cube cube, Progress progress) {
        if (!fits(cube, cube.totals().cells())) {
            return banded(cube, bandBytes(cube), progress);
        }
        return suitsLazy(cube.totals()) ? lazy(cube.cells(), cube.totals(), progress) : of(cube, progress);
    }

    private static boolean[] allKept(Axes axes) {
        boolean[] kept = new boolean[axes.sliceCount()];
        Arrays.fill(kept, true);
        return kept;
    }

    /** Whether an index of so many of a cube's cells, and of their facts, fits in the heap. */
    public static boolean fits(Cube cube, long cells) {
        return bytes(cube, cells) <= room();
    }

    /** What all the indexes that are in use at once may take. */
    public static long room() {
        return 2 * Heap.share();
    }

    /** What {@link #forOneRun} takes. */
    public static long bytesOfOneRun(Cube cube) {
        long cells = cube.totals().cells();
        return fits(cube, cells) ? bytes(cube, cells) : bytes(cube, 0) + bandBytes(cube);
    }

    private static long bandBytes(Cube cube) {
        return cube.axes().heapShare() / 2;
    }

    /** About what an index of so many of a cube's cells takes, with their facts and two peelings. */
    public static long bytes(Cube cube, long cells) {
        Axes axes = cube.axes();
        double share = (double) cells / Math.max(1, cube.cells().count());
        // Facts are not spread evenly, and the densest cells tend to have the most.
        double factShare = share < 1 ? Math.min(1, 2 * share) : share;
        double bytes = indexBytes(axes, cube.layout(), cells, axes.aggregator() == Aggregator.MAX);
        Set<Cells> tables = new HashSet<>();
        for (int c = 0; c < axes.conditionCount(); c++) {
            Yardstick yardstick = axes.yardstick(c);
            Cells table = cube.cellsOf(c);
            if (!yardstick.isPlain() && tables.add(table)) {
                long count = cube.facts().containsKey(c) ? (long) (factShare * (double) table.count()) : cells;
                bytes += indexBytes(axes, table.layout(), count, yardstick.weighing() == Weighing.MAX);
            }
            bytes += yardstick.isPlain() ? 0 : (double) METER_BYTES * axes.sliceCount();
        }
        return (long) (bytes + (double) SLICE_BYTES * axes.sliceCount());
    }

    /** Infinite if its lists would be longer than an array can be. */
    private static double indexBytes(Axes axes, CellLayout layout, long cells, boolean forMax) {
        int sortBytes = forMax ? Long.BYTES + Integer.BYTES : 0;
        int cellBytes = Long.BYTES * layout.stride() + Integer.BYTES * axes.fieldCount();
        long longestArray = axes.fieldCount() == 2 ? 2 * cells : cells;
        return longestArray < Integer.MAX_VALUE - Cells.PAGE_CELLS
                ? (double) cells * (cellBytes + sortBytes)
                : Double.POSITIVE_INFINITY;
    }
}
