package diamonddicing.gui.matrix;

import diamonddicing.cube.Axes;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.gui.model.Trace;
import diamonddicing.table.internal.values.NaturalOrder;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/** The order of the values along the matrix's sides. */
interface Ranking {
    /** A value's place in its dimension, from 0. */
    int rankOf(int slice);

    int sliceAt(int dimension, int rank);

    /** The retained first, then those that held out longest, which makes the diamond a rectangle. */
    static Ranking bySurvival(Trace trace) {
        return new Ranking() {
            @Override
            public int rankOf(int slice) {
                return trace.rankOf(slice);
            }

            @Override
            public int sliceAt(int dimension, int rank) {
                return trace.sliceAt(dimension, rank);
            }
        };
    }

    /** The same, with the retained values piece by piece, which sets the pieces apart along the diagonal. */
    static Ranking byPiece(Trace trace, Pieces pieces) {
        Axes axes = pieces.axes();
        int[] byRank = new int[axes.sliceCount()];
        for (int d = 0; d < axes.dimensionCount(); d++) {
            int first = axes.firstSlice(d);
            for (int at = first; at < axes.endSlice(d); at++) {
                byRank[at] = trace.sliceAt(d, at - first);
            }
            IntArrays.mergeSort(
                    byRank,
                    first,
                    first + trace.leftAfter(trace.stepCount(), d),
                    (a, b) -> Integer.compare(pieces.pieceOf(a), pieces.pieceOf(b)));
        }
        return of(axes, byRank);
    }

    /** An order that does not tell which values will fall. */
    static Ranking byName(Axes axes) {
        return of(
                axes,
                IntStream.range(0, axes.dimensionCount())
                        .flatMap(d -> axes.slices(d)
                                .boxed()
                                .sorted((a, b) -> NaturalOrder.compare(axes.labelOf(a), axes.labelOf(b)))
                                .mapToInt(Integer::intValue))
                        .toArray());
    }

    private static Ranking of(Axes axes, int[] byRank) {
        int[] places = new int[byRank.length];
        IntStream.range(0, byRank.length).forEach(place -> places[byRank[place]] = place);
        return new Ranking() {
            @Override
            public int rankOf(int slice) {
                return places[slice] - axes.firstSlice(axes.dimensionOf(slice));
            }

            @Override
            public int sliceAt(int dimension, int rank) {
                return byRank[axes.firstSlice(dimension) + rank];
            }
        };
    }
}
