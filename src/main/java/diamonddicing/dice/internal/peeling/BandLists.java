package diamonddicing.dice.internal.peeling;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lists for a table that is too large to index, and may stay on disk. Only a <em>band</em> of values is listed, those
 * likely to fall next, with copies of their cells. When another falls, one scan lists a new band.
 */
final class BandLists implements CellLists {
    private final Axes axes;
    private final Cells table;
    private final CellLayout layout;
    private final int capacity;

    /** How many live cells each slice has. */
    private final int[] sizes;

    private @Nullable Band band;

    /** A slice's list is from its start to its end, in cells. Its end is below 0 if it has no list. */
    private record Band(int[] starts, int[] ends, int[] numbers, long[] cells) {}

    private BandLists(Axes axes, Cells table, int capacity, int[] sizes) {
        this.axes = axes;
        this.table = table;
        this.capacity = capacity;
        this.sizes = sizes;
        layout = table.layout();
    }

    static BandLists of(Axes axes, Cells table, long heapBytes, Progress progress) {
        CellLayout layout = table.layout();
        int[] sizes = table.scanInOrder(progress, new int[axes.sliceCount()], (counts, cells, length) -> {
            for (int field = 0; field < axes.fieldCount(); field++) {
                for (int at = 0; at < length; at += layout.stride()) {
                    counts[layout.slice(cells, at, field)]++;
                }
            }
        });
        long capacity = heapBytes / (Integer.BYTES + (long) Long.BYTES * layout.stride());
        return new BandLists(axes, table, (int) Math.min(capacity, Integer.MAX_VALUE / 2 / layout.stride()), sizes);
    }

    int[] copyOfSizes() {
        return sizes.clone();
    }

    @Override
    public void visit(
            int dimension, int slice, Marks live, Visitor visitor, Supplier<int[]> likelyNext, Progress progress) {
        if (sizes[slice] == 0) {
            return;
        }
        if (sizes[slice] > capacity) {
            live.scan(
                    table,
                    (number, cells, at) -> {
                        if (has(cells, at, slice)) {
                            take(number, cells, at, visitor);
                        }
                    },
                    progress);
            return;
        }
        if (band == null || band.ends()[slice] < 0) {
            rest();
            band = list(slice, likelyNext.get(), live, progress);
        }
        Band listed = band;
        for (int i = listed.starts()[slice]; i < listed.ends()[slice]; i++) {
            if (live.has(listed.numbers()[i])) {
                take(listed.numbers()[i], listed.cells(), i * layout.stride(), visitor);
            }
        }
    }

    private boolean has(long[] cells, int at, int slice) {
        for (int field = 0; field < axes.fieldCount(); field++) {
            if (layout.slice(cells, at, field) == slice) {
                return true;
            }
        }
        return false;
    }

    private void take(int number, long[] cells, int at, Visitor visitor) {
        for (int field = 0; field < axes.fieldCount(); field++) {
            sizes[layout.slice(cells, at, field)]--;
        }
        visitor.visit(number, cells, at);
    }

    private Band list(int needed, int[] likelyNext, Marks live, Progress progress) {
        int[] starts = new int[sizes.length];
        int[] ends = new int[sizes.length];
        Arrays.fill(ends, -1);
        ends[needed] = 0;
        int filled = sizes[needed];
        for (int slice : likelyNext) {
            if (ends[slice] < 0 && sizes[slice] <= capacity - filled) {
                starts[slice] = filled;
                ends[slice] = filled;
                filled += sizes[slice];
            }
        }
        int stride = layout.stride();
        int fields = axes.fieldCount();
        int[] numbers = new int[filled];
        long[] copies = new long[filled * stride];
        live.scan(
                table,
                (number, cells, at) -> {
                    for (int field = 0; field < fields; field++) {
                        int slice = layout.slice(cells, at, field);
                        if (ends[slice] >= 0) {
                            numbers[ends[slice]] = number;
                            System.arraycopy(cells, at, copies, ends[slice]++ * stride, stride);
                        }
                    }
                },
                progress);
        return new Band(starts, ends, numbers, copies);
    }

    @Override
    public BandLists copy() {
        return new BandLists(axes, table, capacity, sizes.clone());
    }

    @Override
    public void rest() {
        band = null;
    }
}
