package diamonddicing.cube;

import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** Makes a smaller cube from a larger one. */
public final class Subsets {
    private Subsets() {}

    /** The totals of the dice that keeps only the marked slices. */
    public static Totals totalsWithin(Cube cube, boolean[] kept, Progress progress) {
        return Readings.complete(cube, Totals.of(cube.axes(), cube.cells(), within(cube, kept), progress), progress);
    }

    /** A copy of the dice that keeps only the marked slices, on the same axes. The caller closes it. */
    @Internal
    public static Cube dice(Cube cube, boolean[] kept, Progress progress) {
        long heapBytes = cube.axes().heapShare() / (1 + cube.facts().size());
        Cells cells = cube.cells().filter(heapBytes, progress, within(cube, kept));
        try {
            return withFacts(cube, cells, Totals.of(cube.axes(), cells, progress), heapBytes, progress);
        } catch (RuntimeException | Error e) {
            cells.close();
            throw e;
        }
    }

    /** Makes a cube of the cells of a dice and their plain totals, by adding a copy of their facts. */
    @Internal
    public static Cube withFacts(Cube whole, Cells cells, Totals dice, long heapBytes, Progress progress) {
        Cube cube = new Cube(cells, dice, factsWithin(whole, dice::has, heapBytes, progress));
        try {
            return Readings.complete(cube, progress);
        } catch (RuntimeException | Error e) {
            cube.close();
            throw e;
        }
    }

    /** A copy of the facts whose values are all kept. The caller closes them. */
    @Internal
    public static Map<Integer, Cells> factsWithin(Cube cube, IntPredicate kept, long heapBytes, Progress progress) {
        return cube.copyFacts(facts -> {
            boolean[] marks = new boolean[cube.axes().sliceCount()];
            for (int slice = 0; slice < marks.length; slice++) {
                marks[slice] = kept.test(slice);
            }
            return facts.filter(
                    heapBytes / cube.facts().size(),
                    progress,
                    within(facts.layout(), cube.axes().fieldCount(), marks));
        });
    }

    /** A filter for the cells whose slices are all marked. */
    public static Cells.PageFilter within(Cube cube, boolean[] kept) {
        return within(cube.layout(), cube.axes().fieldCount(), kept);
    }

    private static Cells.PageFilter within(CellLayout layout, int fields, boolean[] kept) {
        int stride = layout.stride();
        if (fields == 2 && layout.keyWords() == 1) {
            return (page, cells, length, copy) -> copyPairs(layout, kept, cells, length, copy);
        }
        return (page, cells, length, copy) -> {
            int end = 0;
            for (int at = 0; at < length; at += stride) {
                int f = 0;
                while (f < fields && kept[layout.slice(cells, at, f)]) {
                    f++;
                }
                if (f == fields) {
                    for (int word = 0; word < stride; word++) {
                        copy[end++] = cells[at + word];
                    }
                }
            }
            return end;
        };
    }

    /** The common case. Every cell is copied and the next may overwrite it, so there is no branch to guess wrong. */
    private static int copyPairs(CellLayout layout, boolean[] kept, long[] cells, int length, long[] copy) {
        int stride = layout.stride();
        int shift = layout.shift(0);
        int mask = layout.mask(0);
        int first = layout.firstSlice(0);
        int otherShift = layout.shift(1);
        int otherMask = layout.mask(1);
        int otherFirst = layout.firstSlice(1);
        int end = 0;
        for (int at = 0; at < length; at += stride) {
            long key = cells[at];
            copy[end] = key;
            copy[end + stride - 1] = cells[at + stride - 1];
            boolean one = kept[first + ((int) (key >>> shift) & mask)];
            boolean other = kept[otherFirst + ((int) (key >>> otherShift) & otherMask)];
            end += (one ? stride : 0) & (other ? stride : 0);
        }
        return end;
    }

    /** The same cube if all its values have a cell. Otherwise closes it, and returns one that lists only those, and whose totals are not yet {@linkplain Readings#complete complete}. */
    @Internal
    public static Cube withoutEmptyValues(Cube cube, Progress progress) {
        Axes axes = cube.axes();
        Totals totals = cube.totals();
        int present = totals.presentCount();
        if (present == axes.sliceCount()) {
            return cube;
        }
        long[] presentTotals = new long[present];
        int[] newCodes = new int[axes.sliceCount()];
        for (int d = 0, next = 0; d < axes.dimensionCount(); d++) {
            for (int slice = axes.firstSlice(d), code = 0; slice < axes.endSlice(d); slice++) {
                if (totals.has(slice)) {
                    newCodes[slice] = code++;
                    presentTotals[next++] = totals.get(slice);
                }
            }
        }
        Axes narrower = axes.restrictedTo(totals::has);
        UnaryOperator<Cells> recoder = cells -> recode(
                cells,
                narrower,
                newCodes,
                narrower.heapShare() / (1 + cube.facts().size()),
                progress);
        try (cube) {
            return new Cube(
                    recoder.apply(cube.cells()),
                    new Totals(narrower, presentTotals, totals.cells(), totals.total(), totals.largestCell()),
                    cube.copyFacts(recoder));
        }
    }

    private static Cells recode(Cells table, Axes narrower, int[] newCodes, long heapBytes, Progress progress) {
        CellLayout source = table.layout();
        CellLayout target = source.over(narrower);
        int fields = narrower.fieldCount();
        return table.rewrite(target, heapBytes, progress, (page, cells, length, recoded) -> {
            Arrays.fill(recoded, 0);
            int end = 0;
            for (int at = 0; at < length; at += source.stride()) {
                for (int f = 0; f < fields; f++) {
                    target.putCode(recoded, end, f, newCodes[source.slice(cells, at, f)]);
                }
                if (target.isGrouped()) {
                    target.putCode(recoded, end, fields, source.code(cells, at, fields));
                } else if (target.weighted()) {
                    recoded[end + target.keyWords()] = source.weight(cells, at);
                }
                end += target.stride();
            }
            return end;
        });
    }
}
