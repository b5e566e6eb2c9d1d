package diamonddicing.export.report;

import diamonddicing.dice.Diamond;
import diamonddicing.export.internal.Standings;

/** One side of a report's matrix: a dimension's ranked values in bands, with the retained ones in bands of their own. */
final class MatrixAxis {
    /** Up to so many values have a band and a name each. */
    private static final int NAMED = 30;

    private final int[] ranked;
    private final int kept;
    private final int keptBands;
    private final int[] sizes;

    /** Writes each of its values' band into {@code bandOfSlice}. */
    MatrixAxis(Diamond diamond, int dimension, int mostBands, int[] bandOfSlice) {
        ranked = new Standings(diamond).ranked(dimension);
        kept = (int) diamond.kept().present(dimension).count();
        int dropped = ranked.length - kept;
        // However few the retained values are, they get up to a third of the room.
        int share = (int) Math.max(mostBands / 3, (long) (mostBands - 1) * kept / ranked.length);
        keptBands = isNamed() ? kept : Math.min(kept, share);
        int droppedBands = isNamed() ? dropped : Math.min(dropped, mostBands - keptBands);
        sizes = new int[keptBands + droppedBands];
        for (int rank = 0; rank < ranked.length; rank++) {
            long band = rank < kept
                    ? (long) rank * keptBands / kept
                    : keptBands + (long) (rank - kept) * droppedBands / dropped;
            bandOfSlice[ranked[rank]] = (int) band;
            sizes[(int) band]++;
        }
    }

    boolean isNamed() {
        return ranked.length <= NAMED;
    }

    int slice(int rank) {
        return ranked[rank];
    }

    int bands() {
        return sizes.length;
    }

    int keptBands() {
        return keptBands;
    }

    int valuesIn(int band) {
        return sizes[band];
    }

    int kept() {
        return kept;
    }

    int dropped() {
        return ranked.length - kept;
    }
}
