package diamonddicing.dice.internal.pieces;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Diamond;
import diamonddicing.work.Progress;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The connected pieces of a diamond: two cells are in one piece if they share a value. Pieces are numbered from 0, by
 * most cells, then the larger total, then the first value by name. Finding them takes one scan of the cube.
 */
public final class Pieces {
    /** The piece of a value that is not retained. */
    public static final int NONE = -1;

    private final Axes axes;
    private final int[] pieceOfSlice;
    private final long[] cells;
    private final long[] totals;

    /** The retained slices by piece, then by number. Those of a piece begin at its entry in {@link #starts}. */
    private final int[] slices;

    private final int[] starts;

    private Pieces(Axes axes, int[] pieceOfSlice, long[] cells, long[] totals) {
        this.axes = axes;
        this.pieceOfSlice = pieceOfSlice;
        this.cells = cells;
        this.totals = totals;
        starts = new int[cells.length + 1];
        Arrays.stream(pieceOfSlice).filter(piece -> piece != NONE).forEach(piece -> starts[piece + 1]++);
        Arrays.parallelPrefix(starts, Integer::sum);
        slices = new int[starts[cells.length]];
        int[] next = starts.clone();
        for (int slice = 0; slice < pieceOfSlice.length; slice++) {
            if (pieceOfSlice[slice] != NONE) {
                slices[next[pieceOfSlice[slice]]++] = slice;
            }
        }
    }

    /** {@code kept} is the totals of a diamond of this cube. */
    public static Pieces of(Cube cube, Totals kept, Progress progress) {
        JoinedValues joined = JoinedValues.of(cube, kept, progress);
        int sliceCount = cube.axes().sliceCount();
        int[] roots = IntStream.range(0, sliceCount)
                .filter(slice -> kept.has(slice) && joined.first(slice) == slice)
                .toArray();
        IntArrays.stableSort(
                roots,
                (a, b) -> joined.cells(a) != joined.cells(b)
                        ? Long.compare(joined.cells(b), joined.cells(a))
                        : Long.compare(joined.total(b), joined.total(a)));
        int[] pieceOfSlice = new int[sliceCount];
        for (int piece = 0; piece < roots.length; piece++) {
            pieceOfSlice[roots[piece]] = piece;
        }
        for (int slice = 0; slice < sliceCount; slice++) {
            pieceOfSlice[slice] = kept.has(slice) ? pieceOfSlice[joined.first(slice)] : NONE;
        }
        return new Pieces(
                cube.axes(),
                pieceOfSlice,
                Arrays.stream(roots).mapToLong(joined::cells).toArray(),
                Arrays.stream(roots).mapToLong(joined::total).toArray());
    }

    /** The first piece alone. It shares no value with the others, so it still meets every condition. */
    public static Diamond largest(Cube cube, Diamond diamond, Progress progress) {
        Pieces pieces = of(cube, diamond.kept(), progress);
        if (pieces.count() <= 1) {
            return diamond;
        }
        boolean[] kept = new boolean[cube.axes().sliceCount()];
        pieces.slices(0).forEach(slice -> kept[slice] = true);
        return new Diamond(
                diamond.start(),
                Subsets.totalsWithin(cube, kept, progress),
                diamond.carats(),
                diamond.passes(),
                diamond.peeled());
    }

    public Axes axes() {
        return axes;
    }

    /** 0 for an empty diamond. */
    public int count() {
        return cells.length;
    }

    public long cells(int piece) {
        return cells[piece];
    }

    /** By the cube's {@link Aggregator}, in the units of its scale. */
    public long total(int piece) {
        return totals[piece];
    }

    /** The piece that a value is in, or {@link #NONE}. */
    public int pieceOf(int slice) {
        return pieceOfSlice[slice];
    }

    /** A piece's values, rising. */
    public IntStream slices(int piece) {
        return Arrays.stream(slices, starts[piece], starts[piece + 1]);
    }

    /** A piece's values in one dimension, in code order. */
    public IntStream slices(int piece, int dimension) {
        return slices(piece).filter(slice -> slice >= axes.firstSlice(dimension) && slice < axes.endSlice(dimension));
    }

    /** How many values a piece has in each dimension. */
    public long[] size(int piece) {
        long[] size = new long[axes.dimensionCount()];
        slices(piece).forEach(slice -> size[axes.dimensionOf(slice)]++);
        return size;
    }
}
