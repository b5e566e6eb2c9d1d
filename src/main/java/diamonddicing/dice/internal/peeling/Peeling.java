package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Heap;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Dicing from a work list, as in k-core decomposition: dropping a value visits only its own cells, and only the
 * values that lost a cell are looked at again. A whole run takes O(dimensions × cells) time.
 */
public final class Peeling {
    /** Hears what a sweep decides about each value that it looks at. */
    public interface Observer {
        Observer NONE = slice -> {};

        void dropped(int slice);

        default void survived(int dimension, int slice) {}
    }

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

    private final Axes axes;
    private final LiveCells live;
    private final LiveFacts[] tables;

    /** By condition number, how to read a slice's total. */
    private final IntToLongFunction[] readers;

    private final int[][] conditionsOf;
    private final boolean[] kept;
    private final WorkList work;
    private final IntArrayList falling = new IntArrayList();
    private Conditions demanded;
    private long count;
    private long removedTotal;

    Peeling(Axes axes, LiveCells live, List<LiveFacts> tables, boolean[] kept, long count) {
        this.axes = axes;
        this.live = live;
        this.kept = kept;
        this.count = count;
        this.tables = tables.toArray(LiveFacts[]::new);
        readers = new IntToLongFunction[axes.conditionCount()];
        tables.forEach(table -> table.offerTotals(readers));
        conditionsOf = IntStream.range(0, axes.dimensionCount())
                .mapToObj(axes::conditionsOf)
                .toArray(int[][]::new);
        demanded = Conditions.none(axes);
        work = new WorkList(axes);
        removedTotal = axes.aggregator().identity();
    }

    /** Indexes a cube that {@link #fits fits}. Values that have none are dropped by the first sweep of their dimension. */
    public static Peeling of(Cube cube, Progress progress) {
        Axes axes = cube.axes();
        Cells cells = cube.cells();
        LiveCells live = axes.fieldCount() == 2 && axes.aggregator() != Aggregator.MAX
                ? new LivePairs(axes, new PairIndex(axes, cells, progress))
                : new MarkedCells(new CellIndex(axes, cells, axes.aggregator() == Aggregator.MAX, progress));
        return new Peeling(axes, live, LiveFacts.allOf(cube, progress), allKept(axes), cells.count());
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

    /** Whichever of the two is the quicker at peeling a cube to the end. The cube must stay open meanwhile. */
    public static Peeling forOneRun(Cube cube, Progress progress) {
        return suitsLazy(cube.totals()) ? lazy(cube.cells(), cube.totals(), progress) : of(cube, progress);
    }

    static boolean[] allKept(Axes axes) {
        boolean[] kept = new boolean[axes.sliceCount()];
        Arrays.fill(kept, true);
        return kept;
    }

    /** Whether an index of so many of a cube's cells, and of their facts, fits in the heap. */
    public static boolean fits(Cube cube, long cells) {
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
        return bytes + (double) SLICE_BYTES * axes.sliceCount() <= 2.0 * (double) Heap.share();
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

    /** An independent copy, ready to be settled at other carats. Several threads may copy a peeling that none changes. */
    public Peeling copy() {
        return new Peeling(
                axes, live.copy(), Stream.of(tables).map(LiveFacts::copy).toList(), kept.clone(), count);
    }

    public Axes axes() {
        return axes;
    }

    public long count() {
        return count;
    }

    /** For each slice, whether it has not been dropped. Callers only read it. */
    public boolean[] kept() {
        return kept;
    }

    /** A slice's total by the cube's own weighing, or {@link Totals#ABSENT} if it has no cell left. */
    public long plainTotal(int dimension, int slice) {
        return hasCells(slice) ? live.total(dimension, slice) : Totals.ABSENT;
    }

    /** A slice's total by one of its conditions, as {@link Totals#get(int, int)} gives it. */
    public long total(int condition, int slice) {
        if (!hasCells(slice)) {
            return Totals.ABSENT;
        }
        IntToLongFunction reader = readers[condition];
        return reader == null ? live.total(condition, slice) : reader.applyAsLong(slice);
    }

    private boolean hasCells(int slice) {
        return kept[slice] && live.cellsOf(slice) > 0;
    }

    /** The totals of what is left. The largest cell is not known, and is given as 0. */
    public Totals totals() {
        long[] plain = new long[axes.sliceCount()];
        for (int d = 0; d < axes.dimensionCount(); d++) {
            for (int slice = axes.firstSlice(d); slice < axes.endSlice(d); slice++) {
                plain[slice] = plainTotal(d, slice);
            }
        }
        LongStream first = Arrays.stream(plain, 0, axes.endSlice(0)).filter(total -> total != Totals.ABSENT);
        long total = axes.aggregator() == Aggregator.MAX
                ? first.max().orElse(0)
                : first.sum() / axes.fieldsOf(0).size();
        Totals totals = new Totals(axes, plain, count, total, 0);
        for (int c = 0; c < readers.length; c++) {
            if (readers[c] != null) {
                long[] bySlice = new long[plain.length];
                for (int slice : axes.slices(axes.yardstick(c).dimension()).toArray()) {
                    bySlice[slice] = total(c, slice);
                }
                totals = totals.with(c, bySlice);
            }
        }
        return totals;
    }

    /** The aggregate of the cells deleted since the last call. */
    public long takeRemovedTotal() {
        long total = removedTotal;
        removedTotal = axes.aggregator().identity();
        return total;
    }

    /** Sets the conditions for the sweeps that follow. */
    public void demand(Conditions wanted) {
        demanded = wanted;
        for (int c = 0; c < wanted.count(); c++) {
            work.setWatch(c, wanted.threshold(c));
        }
        for (int d = 0; d < conditionsOf.length; d++) {
            for (int slice = axes.firstSlice(d); slice < axes.endSlice(d); slice++) {
                if (kept[slice] && fallsShort(d, slice)) {
                    work.add(d, slice);
                }
            }
        }
    }

    /**
     * Raises some conditions, for a caller that itself {@linkplain #enlist enlists} the values now short. From here on,
     * observers hear of the values whose totals by those conditions fall under {@code watch}, which is at least their threshold.
     */
    void raise(Conditions wanted, int[] raised, long watch) {
        demanded = wanted;
        for (int condition : raised) {
            work.setWatch(condition, watch);
        }
    }

    /** Has the next sweep of its dimension look at a value that is kept. */
    void enlist(int slice) {
        work.add(axes.dimensionOf(slice), slice);
    }

    /** Drops values until what is left is the diamond of these conditions. */
    public void settle(Conditions wanted, Progress progress) {
        demand(wanted);
        settle(Observer.NONE, progress);
    }

    void settle(Observer observer, Progress progress) {
        for (int d = 0, quiet = 0; quiet < conditionsOf.length; d = d + 1 == conditionsOf.length ? 0 : d + 1) {
            if (work.isEmpty(d)) {
                quiet++;
            } else {
                quiet = 0;
                sweep(d, observer, progress);
            }
        }
    }

    /** Drops the values of one dimension that fall short. All are judged before any goes, as a network's rounds need. */
    public void sweep(int dimension, Observer observer, Progress progress) {
        while (!work.isEmpty(dimension)) {
            int slice = work.take(dimension);
            if (!kept[slice]) {
                continue;
            }
            if (fallsShort(dimension, slice)) {
                falling.add(slice);
            } else {
                work.release(slice);
                observer.survived(dimension, slice);
            }
        }
        while (!falling.isEmpty()) {
            progress.checkCancelled();
            int slice = falling.popInt();
            drop(dimension, slice, progress);
            observer.dropped(slice);
        }
    }

    private boolean fallsShort(int dimension, int slice) {
        if (live.cellsOf(slice) == 0) {
            return true;
        }
        for (int condition : conditionsOf[dimension]) {
            if (demanded.fallsShort(condition, total(condition, slice))) {
                return true;
            }
        }
        return false;
    }

    private void drop(int dimension, int slice, Progress progress) {
        if (live.cellsOf(slice) > 0) {
            count -= live.cellsOf(slice);
            removedTotal = axes.aggregator().combine(removedTotal, live.total(dimension, slice));
            for (LiveFacts table : tables) {
                table.remove(dimension, slice, work, progress);
            }
        }
        kept[slice] = false;
        live.remove(dimension, slice, work, progress);
    }
}
