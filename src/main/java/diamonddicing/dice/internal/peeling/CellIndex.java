package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Page;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Cells in memory, numbered, with the list of each slice's cells. For max, each list runs from heaviest to lightest. */
final class CellIndex implements CellLists {
    private static final int PAGE_BITS = Integer.numberOfTrailingZeros(Cells.PAGE_CELLS);

    private final Axes axes;
    private final CellLayout layout;
    private final int count;
    private final long[][] pages;
    private final int[] sizes;
    private final int[] starts;
    private final long[] sums;
    private final int[][] members;

    CellIndex(Axes axes, Cells cells, boolean forMax, Progress progress) {
        this.axes = axes;
        layout = cells.layout();
        count = Math.toIntExact(cells.count());
        pages = fullPages(cells, progress);
        sizes = new int[axes.sliceCount()];
        starts = new int[axes.sliceCount()];
        sums = new long[axes.sliceCount()];
        members = new int[axes.dimensionCount()][];
        int[] order = forMax ? heaviestFirst() : new int[0];
        new Workers<>(Object::new).run(0, members.length, (unused, d) -> members[d] = list(d, order, progress));
    }

    /** Full pages let a cell's number give its page. A cube in memory has them already, and is not copied. */
    private long[][] fullPages(Cells cells, Progress progress) {
        int full = Cells.PAGE_CELLS * layout.stride();
        long[][] result = new long[(count + Cells.PAGE_CELLS - 1) / Cells.PAGE_CELLS][];
        long filled = 0;
        for (Page page : cells.pages()) {
            progress.checkCancelled();
            for (int from = 0; from < page.length(); ) {
                int target = (int) (filled / full);
                int offset = (int) (filled % full);
                int taken = Math.min(page.length() - from, full - offset);
                if (taken == full && page instanceof Page.InMemory shared) {
                    result[target] = shared.cells();
                } else {
                    if (offset == 0) {
                        result[target] = new long[(int) Math.min(full, (long) count * layout.stride() - filled)];
                    }
                    page.copyTo(from, result[target], offset, taken);
                }
                from += taken;
                filled += taken;
            }
        }
        return result;
    }

    private int[] heaviestFirst() {
        int[] order = IntStream.range(0, count).toArray();
        long[] keys = Arrays.stream(order).mapToLong(cell -> -weight(cell)).toArray();
        LongArrays.radixSortIndirect(order, keys, false);
        return order;
    }

    /** A counting sort of the cells by their value in one dimension. An empty {@code order} keeps their own. */
    private int[] list(int dimension, int[] order, Progress progress) {
        int[] fields =
                axes.fieldsOf(dimension).stream().mapToInt(field -> field).toArray();
        for (long[] page : pages) {
            progress.checkCancelled();
            for (int field : fields) {
                tally(page, field);
            }
        }
        int first = axes.firstSlice(dimension);
        for (int slice = first + 1; slice < axes.endSlice(dimension); slice++) {
            starts[slice] = starts[slice - 1] + sizes[slice - 1];
        }
        int[] next = Arrays.copyOfRange(starts, first, axes.endSlice(dimension));
        int[] list = new int[count * fields.length];
        for (int from = 0; from < count; from += Cells.PAGE_CELLS) {
            progress.checkCancelled();
            for (int i = from; i < Math.min(count, from + Cells.PAGE_CELLS); i++) {
                int cell = order.length == 0 ? i : order[i];
                list[next[layout.code(page(cell), position(cell), fields[0])]++] = cell;
                if (fields.length > 1) {
                    list[next[layout.code(page(cell), position(cell), fields[1])]++] = cell;
                }
            }
        }
        return list;
    }

    private void tally(long[] page, int field) {
        for (int at = 0, stride = layout.stride(); at < page.length; at += stride) {
            int slice = layout.slice(page, at, field);
            sizes[slice]++;
            sums[slice] += layout.weight(page, at);
        }
    }

    Axes axes() {
        return axes;
    }

    CellLayout layout() {
        return layout;
    }

    int count() {
        return count;
    }

    long[] page(int cell) {
        return pages[cell >>> PAGE_BITS];
    }

    int position(int cell) {
        return (cell & (Cells.PAGE_CELLS - 1)) * layout.stride();
    }

    long weight(int cell) {
        return layout.weight(page(cell), position(cell));
    }

    /** One dimension's lists, end to end. A slice's begins at its {@link #start}. */
    int[] members(int dimension) {
        return members[dimension];
    }

    int start(int slice) {
        return starts[slice];
    }

    int end(int slice) {
        return starts[slice] + sizes[slice];
    }

    @Override
    public void visit(
            int dimension, int slice, Marks live, Visitor visitor, Supplier<int[]> likelyNext, Progress progress) {
        int[] list = members[dimension];
        for (int i = starts[slice], end = end(slice); i < end; i++) {
            int cell = list[i];
            if (live.has(cell)) {
                visitor.visit(cell, page(cell), position(cell));
            }
        }
    }

    int[] copyOfSizes() {
        return sizes.clone();
    }

    int[] copyOfStarts() {
        return starts.clone();
    }

    /** The sums of the slices' weights. They may wrap for max, which does not use them. */
    long[] copyOfSums() {
        return sums.clone();
    }
}
