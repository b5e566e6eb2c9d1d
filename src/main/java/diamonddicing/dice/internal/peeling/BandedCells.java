package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The live cells of a cube that is too large to index. */
final class BandedCells implements LiveCells {
    private final int stride;
    private final BandLists lists;
    private final Marks live;
    private final SliceTotals totals;
    private final @Nullable Leaders maxima;

    private BandedCells(int stride, BandLists lists, Marks live, SliceTotals totals, @Nullable Leaders maxima) {
        this.stride = stride;
        this.lists = lists;
        this.live = live;
        this.totals = totals;
        this.maxima = maxima;
    }

    static BandedCells of(Cube cube, long heapBytes, Progress progress) {
        Axes axes = cube.axes();
        BandLists lists = BandLists.of(axes, cube.cells(), heapBytes, progress);
        long[] sums = new long[axes.sliceCount()];
        Arrays.setAll(sums, slice -> cube.totals().has(slice) ? cube.totals().get(slice) : 0);
        return new BandedCells(
                cube.layout().stride(),
                lists,
                Marks.all((int) cube.cells().count()),
                new SliceTotals(axes, cube.layout(), lists.copyOfSizes(), sums),
                axes.aggregator() == Aggregator.MAX
                        ? Leaders.of(
                                axes,
                                cube.cells(),
                                IntStream.range(0, axes.fieldCount()).toArray(),
                                Totals.ABSENT,
                                heapBytes,
                                progress)
                        : null);
    }

    @Override
    public int cellsOf(int slice) {
        return totals.cellsOf(slice);
    }

    @Override
    public long total(int dimension, int slice) {
        return maxima == null ? totals.sumOf(slice) : maxima.total(slice, live);
    }

    @Override
    public void remove(int dimension, int slice, WorkList work, Progress progress) {
        lists.visit(
                dimension,
                slice,
                live,
                (number, cells, at) -> {
                    live.clear(number);
                    totals.subtract(cells, at, at + stride, dimension, work);
                },
                work::likelyNext,
                progress);
    }

    @Override
    public void rest() {
        lists.rest();
    }

    @Override
    public LiveCells copy() {
        return new BandedCells(stride, lists.copy(), live.copy(), totals.copy(), maxima == null ? null : maxima.copy());
    }
}
