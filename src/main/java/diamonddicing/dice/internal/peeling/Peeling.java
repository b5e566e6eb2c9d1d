package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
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
        work = new WorkList(axes, this::likelyNext);
        removedTotal = axes.aggregator().identity();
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
        // A search keeps many settled peelings.
        live.rest();
        Stream.of(tables).forEach(LiveFacts::rest);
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

    /** The values that are falling now, in that order, and then the others, by how near they are to a watch. */
    private int[] likelyNext() {
        int[] left = IntStream.range(0, kept.length).filter(this::hasCells).toArray();
        double[] room = new double[kept.length];
        for (int slice : left) {
            room[slice] = Double.POSITIVE_INFINITY;
            for (int condition : conditionsOf[axes.dimensionOf(slice)]) {
                if (work.watchOf(condition) > 0) {
                    room[slice] = Math.min(room[slice], (double) total(condition, slice) / work.watchOf(condition));
                }
            }
        }
        IntArrays.unstableSort(left, (a, b) -> Double.compare(room[a], room[b]));
        return IntStream.concat(IntStream.of(IntArrays.reverse(falling.toIntArray())), IntStream.of(left))
                .toArray();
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
