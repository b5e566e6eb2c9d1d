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
import diamonddicing.table.internal.values.NaturalOrder;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The retained cells, or the first of them if they are very many, in the order of one column.
 *
 * @param order each row's position in {@code cells}
 */
record CellList(Cube cube, long[] cells, int[] order, long retained) {
    private static final int MAX_LONGS = 1 << 20;

    /** A column past the fields is the weight. */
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
        int fields = cube.axes().fieldCount();
        RowTable.Sort sort = query.sort().orElse(new RowTable.Sort(fields, true));
        // Cells of equal weight are in the order of their first names.
        IntComparator rising = byName(cube, cells, order, sort.column() < fields ? sort.column() : 0);
        if (sort.column() == fields) {
            IntArrays.mergeSort(order, rising);
            progress.checkCancelled();
            rising = (a, b) -> Long.compare(layout.weight(cells, a), layout.weight(cells, b));
        }
        IntArrays.mergeSort(order, sort.descending() ? rising.reversed() : rising);
        return new CellList(cube, cells, order, query.diamond().kept().cells());
    }

    private static IntComparator byName(Cube cube, long[] cells, int[] positions, int field) {
        CellLayout layout = cube.layout();
        int[] slices = new IntOpenHashSet(Arrays.stream(positions)
                        .map(at -> layout.slice(cells, at, field))
                        .toArray())
                .toIntArray();
        String[] names = Arrays.stream(slices).mapToObj(cube.axes()::labelOf).toArray(String[]::new);
        int[] sorted = IntStream.range(0, slices.length).toArray();
        IntArrays.mergeSort(sorted, (a, b) -> NaturalOrder.compare(names[a], names[b]));
        Int2IntMap ranks = new Int2IntOpenHashMap(slices.length);
        for (int rank = 0; rank < sorted.length; rank++) {
            ranks.put(slices[sorted[rank]], rank);
        }
        int[] keys = Arrays.stream(positions)
                .map(at -> ranks.get(layout.slice(cells, at, field)))
                .toArray();
        return (a, b) -> Integer.compare(keys[a / layout.stride()], keys[b / layout.stride()]);
    }

    String text(int row, int column) {
        Axes axes = cube.axes();
        return column < axes.fieldCount()
                ? Words.label(axes, cube.layout().slice(cells, order[row], column))
                : Words.amount(axes, cube.layout().weight(cells, order[row]));
    }
}
