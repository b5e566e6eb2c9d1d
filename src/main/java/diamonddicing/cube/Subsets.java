package diamonddicing.cube;

import diamonddicing.work.Heap;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a smaller cube from a larger one. */
public final class Subsets {
    private Subsets() {}

    /** Replaces a cube, which it closes, by one without the cells that weigh less than nothing. */
    public static Cube withoutNegativeCells(Cube cube, Progress progress) {
        CellLayout layout = cube.layout();
        int stride = layout.stride();
        try (cube) {
            Cells rest = cube.cells().filter(Heap.share(), progress, (page, cells, length, kept) -> {
                int end = 0;
                for (int at = 0; at < length; at += stride) {
                    if (layout.weight(cells, at) >= 0) {
                        System.arraycopy(cells, at, kept, end, stride);
                        end += stride;
                    }
                }
                return end;
            });
            return withoutEmptyValues(new Cube(rest, Totals.of(cube.axes(), rest, progress)), progress);
        }
    }

    /** The same cube if all its values have a cell. Otherwise closes it, and returns one that lists only those. */
    static Cube withoutEmptyValues(Cube cube, Progress progress) {
        Axes axes = cube.axes();
        Totals totals = cube.totals();
        long[] presentTotals = IntStream.range(0, axes.sliceCount())
                .filter(totals::has)
                .mapToLong(totals::get)
                .toArray();
        if (presentTotals.length == axes.sliceCount()) {
            return cube;
        }
        int[] newCodes = new int[axes.sliceCount()];
        List<Dimension> dimensions = new ArrayList<>();
        for (int d = 0; d < axes.dimensionCount(); d++) {
            List<String> values = new ArrayList<>();
            totals.present(d).forEach(slice -> {
                newCodes[slice] = values.size();
                values.add(axes.valueOf(slice));
            });
            dimensions.add(new Dimension(axes.dimension(d).name(), values));
        }
        Axes narrower = new Axes(dimensions, axes.aggregator(), axes.measure(), axes.scale());
        try (cube) {
            return new Cube(
                    recode(cube, new CellLayout(narrower), newCodes, progress),
                    new Totals(narrower, presentTotals, totals.cells(), totals.total(), totals.largestCell()));
        }
    }

    private static Cells recode(Cube cube, CellLayout target, int[] newCodes, Progress progress) {
        CellLayout source = cube.layout();
        int dimensions = cube.axes().dimensionCount();
        return cube.cells().rewrite(target, Heap.share(), progress, (page, cells, length, recoded) -> {
            Arrays.fill(recoded, 0);
            int end = 0;
            for (int at = 0; at < length; at += source.stride()) {
                for (int d = 0; d < dimensions; d++) {
                    target.putCode(recoded, end, d, newCodes[source.slice(cells, at, d)]);
                }
                if (target.weighted()) {
                    recoded[end + target.keyWords()] = source.weight(cells, at);
                }
                end += target.stride();
            }
            return end;
        });
    }
}
