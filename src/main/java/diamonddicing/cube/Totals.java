package diamonddicing.cube;

import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import diamonddicing.work.internal.Internal;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What a set of cells adds up to, slice by slice and in all. Amounts are in the units of the axes' scale. */
public final class Totals {
    /** The total of a slice that has no cell. A slice whose cells weigh nothing has a total of 0 instead. */
    public static final long ABSENT = Long.MIN_VALUE;

    private final Axes axes;
    private final long[] bySlice;

    /** By condition and slice. The plain conditions share {@link #bySlice}, and one that was not totalled has nothing. */
    private final long[][] byCondition;

    private final long cells;
    private final long total;
    private final long largestCell;

    /** Keeps {@code bySlice}, which the caller must no longer change. */
    public Totals(Axes axes, long[] bySlice, long cells, long total, long largestCell) {
        this(
                axes,
                bySlice,
                axes.yardsticks().stream()
                        .map(yardstick -> yardstick.isPlain() ? bySlice : new long[0])
                        .toArray(long[][]::new),
                cells,
                total,
                largestCell);
    }

    private Totals(Axes axes, long[] bySlice, long[][] byCondition, long cells, long total, long largestCell) {
        this.axes = axes;
        this.byCondition = byCondition;
        this.bySlice = bySlice;
        this.cells = cells;
        this.total = cells == 0 ? 0 : total;
        this.largestCell = cells == 0 ? 0 : largestCell;
    }

    /** Adds up cells in one scan. */
    public static Totals of(Axes axes, Cells cells, Progress progress) {
        return Tally.merge(cells.scan(progress, () -> new Tally(axes, cells.layout()), Tally::add));
    }

    /** Adds up the cells that a filter keeps, in one scan. */
    public static Totals of(Axes axes, Cells cells, Cells.PageFilter filter, Progress progress) {
        record Adder(Tally tally, long[] buffer, long[] kept) {}
        Workers<Adder> workers =
                new Workers<>(() -> new Adder(new Tally(axes, cells.layout()), cells.newBuffer(), cells.newBuffer()));
        workers.run(0, cells.pages().size(), (adder, p) -> {
            progress.checkCancelled();
            Page page = cells.pages().get(p);
            adder.tally().add(adder.kept(), filter.filter(p, page.open(adder.buffer()), page.length(), adder.kept()));
        });
        return Tally.merge(workers.states().stream().map(Adder::tally).toList());
    }

    /** The same totals under axes that differ only in names and labels. */
    Totals withAxes(Axes other) {
        return new Totals(other, bySlice, byCondition, cells, total, largestCell);
    }

    /** The same with one condition's totals by slice, which the caller must no longer change. */
    @Internal
    public Totals with(int condition, long[] totals) {
        long[][] all = byCondition.clone();
        all[condition] = totals;
        return new Totals(axes, bySlice, all, cells, total, largestCell);
    }

    public Axes axes() {
        return axes;
    }

    public long cells() {
        return cells;
    }

    /** The aggregate of all the cells, or 0 if there is none. */
    public long total() {
        return total;
    }

    public long largestCell() {
        return largestCell;
    }

    public boolean has(int slice) {
        return bySlice[slice] != ABSENT;
    }

    /** A slice's total, or {@link #ABSENT}. */
    public long get(int slice) {
        return bySlice[slice];
    }

    /** A slice's total by one of its dimension's conditions. {@link #ABSENT} if it has no cell, or no measure for a maximum. */
    @Internal
    public long get(int condition, int slice) {
        if (!has(slice)) {
            return ABSENT;
        }
        long[] totals = byCondition[condition];
        if (totals.length == 0) {
            throw new IllegalStateException("Condition " + condition + " was not totalled");
        }
        return totals[slice];
    }

    @Internal
    public long largestBy(int condition) {
        return by(condition).max().orElse(0);
    }

    private LongStream by(int condition) {
        return axes.slices(axes.yardstick(condition).dimension())
                .mapToLong(slice -> get(condition, slice))
                .filter(amount -> amount != ABSENT);
    }

    /** The slices of one dimension that have a cell, in code order. */
    public IntStream present(int dimension) {
        return axes.slices(dimension).filter(this::has);
    }

    int presentCount() {
        int count = 0;
        for (long amount : bySlice) {
            count += amount == ABSENT ? 0 : 1;
        }
        return count;
    }

    /** The smallest total among a dimension's present values: the carats that these cells have along it. */
    public long smallest(int dimension) {
        return present(dimension).mapToLong(this::get).min().orElse(0);
    }

    public long largest(int dimension) {
        return present(dimension).mapToLong(this::get).max().orElse(0);
    }
}
