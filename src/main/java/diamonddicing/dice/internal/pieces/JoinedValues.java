package diamonddicing.dice.internal.pieces;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.work.Progress;
import java.util.Arrays;

/** Union-find over the slices of a diamond. Each set is known by its first slice, and adds up its cells. */
final class JoinedValues {
    private static final int DROPPED = -1;

    private final CellLayout layout;
    private final Aggregator aggregator;
    private final int fields;
    private final int[] parent;
    private final long[] cells;
    private final long[] totals;

    private JoinedValues(Cube cube, Totals kept) {
        layout = cube.layout();
        aggregator = cube.axes().aggregator();
        fields = cube.axes().fieldCount();
        parent = new int[cube.axes().sliceCount()];
        Arrays.setAll(parent, slice -> kept.has(slice) ? slice : DROPPED);
        // A set's first slice is in the first dimension.
        cells = new long[cube.axes().endSlice(0)];
        totals = new long[cells.length];
        Arrays.fill(totals, aggregator.identity());
    }

    static JoinedValues of(Cube cube, Totals kept, Progress progress) {
        JoinedValues joined = new JoinedValues(cube, kept);
        return kept.cells() == 0 ? joined : cube.cells().scanInOrder(progress, joined, JoinedValues::add);
    }

    private void add(long[] page, int length) {
        for (int at = 0, stride = layout.stride(); at < length; at += stride) {
            if (isRetained(page, at)) {
                int set = first(layout.slice(page, at, 0));
                for (int field = 1; field < fields; field++) {
                    set = join(set, first(layout.slice(page, at, field)));
                }
                cells[set]++;
                totals[set] = aggregator.combine(totals[set], layout.weight(page, at));
            }
        }
    }

    private boolean isRetained(long[] page, int at) {
        for (int field = 0; field < fields; field++) {
            if (parent[layout.slice(page, at, field)] == DROPPED) {
                return false;
            }
        }
        return true;
    }

    private int join(int one, int other) {
        if (one == other) {
            return one;
        }
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        parent[high] = low;
        if (high < cells.length) {
            cells[low] += cells[high];
            totals[low] = aggregator.combine(totals[low], totals[high]);
        }
        return low;
    }

    /** The first slice of the set that a retained slice is in. */
    int first(int slice) {
        int at = slice;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    long cells(int set) {
        return cells[set];
    }

    long total(int set) {
        return totals[set];
    }
}
