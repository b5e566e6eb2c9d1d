package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.LongPredicate;

/** Some of a cube's cells as sorted keys, so that their rows can be left out and counted. */
final class CellSet {
    private final long[] keys;

    private CellSet(long[] keys) {
        this.keys = keys;
    }

    /**
     * The cells or facts of a cube whose weight passes a test.
     *
     * @param axes those on which rows are packed, which may list more values than the cube's
     */
    static CellSet of(Cube cube, Cells table, LongPredicate chosen, Axes axes, Progress progress) {
        CellLayout source = table.layout();
        CellLayout target = new CellLayout(axes);
        boolean sameCodes = cube.axes().sliceCount() == axes.sliceCount();
        LongArrayList found = table.scanInOrder(progress, new LongArrayList(), (keys, cells, length) -> {
            for (int at = 0; at < length; at += source.stride()) {
                if (chosen.test(source.weight(cells, at))) {
                    long[] key = new long[target.keyWords()];
                    for (int f = 0; f < axes.fieldCount(); f++) {
                        target.putCode(
                                key,
                                0,
                                f,
                                sameCodes
                                        ? source.code(cells, at, f)
                                        : axes.dimension(axes.dimensionOfField(f))
                                                .codeOf(cube.axes().valueOf(source.slice(cells, at, f))));
                    }
                    keys.addElements(keys.size(), key);
                }
            }
        });
        return new CellSet(found.toLongArray());
    }

    boolean isEmpty() {
        return keys.length == 0;
    }

    boolean contains(CodedRows rows, int row) {
        int words = rows.layout().keyWords();
        int at = row * rows.layout().stride();
        int low = 0;
        int high = keys.length / words;
        while (low < high) {
            int middle = (low + high) >>> 1;
            int order = Arrays.compare(keys, middle * words, (middle + 1) * words, rows.cells(), at, at + words);
            if (order == 0) {
                return true;
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return false;
    }
}
