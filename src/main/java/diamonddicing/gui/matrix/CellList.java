package diamonddicing.gui.matrix;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.RowTable;
import diamonddicing.gui.model.Loaded;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The retained cells, or the first of them if they are very many, in the order of one column.
 *
 * @param order each row's position in {@code cells}
 */
record CellList(Cube cube, long[] cells, int[] order, long retained) {
    private static final int MAX_LONGS = 1 << 20;

    /** A column past the dimensions is the weight. */
    record Query(Loaded loaded, Diamond diamond, Optional<RowTable.Sort> sort) {}

    static CellList of(Query query, Progress progress) {
        Cube cube = query.loaded().cells();
        CellLayout layout = cube.layout();
        int limit = MAX_LONGS / layout.stride() * layout.stride();
        Cells.PageFilter filter = Subsets.within(cube, query.diamond().retained());
        long[] kept = cube.cells().newBuffer();
        long[] cells = cube.cells()
                .scanInOrder(progress, new LongArrayList(), (found, page, length) -> {
                    if (found.size() < limit) {
                        found.addElements(
                                found.size(),
                                kept,
                                0,
                                Math.min(limit - found.size(), filter.filter(0, page, length, kept)));
                    }
                })
                .toLongArray();
        int[] order = IntStream.range(0, cells.length / layout.stride())
                .map(cell -> cell * layout.stride())
                .toArray();
        int dimensions = cube.axes().dimensionCount();
        RowTable.Sort sort = query.sort().orElse(new RowTable.Sort(dimensions, true));
        IntToLongFunction key =
                at -> sort.column() < dimensions ? layout.code(cells, at, sort.column()) : layout.weight(cells, at);
        IntComparator rising = (a, b) -> Long.compare(key.applyAsLong(a), key.applyAsLong(b));
        IntArrays.mergeSort(order, sort.descending() ? rising.reversed() : rising);
        return new CellList(cube, cells, order, query.diamond().kept().cells());
    }

    String text(int row, int column) {
        Axes axes = cube.axes();
        return column < axes.dimensionCount()
                ? Words.value(axes.valueOf(cube.layout().slice(cells, order[row], column)))
                : Words.amount(axes, cube.layout().weight(cells, order[row]));
    }
}
