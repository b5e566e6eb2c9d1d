package diamonddicing.gui.compare;

import diamonddicing.explore.internal.compare.Changes;
import java.util.Arrays;

/** A comparison, with the values of each dimension and kind of change in the order in which they are listed. */
final class ChangeList {
    private final Changes changes;
    private final String supposedGone;
    private final int[][][] ranked;

    /** It sorts, so it is for background work. {@code supposedGone} names the values of a "what if", or is empty. */
    ChangeList(Changes changes, String supposedGone) {
        this.changes = changes;
        this.supposedGone = supposedGone;
        ranked = changes.dimensions().stream()
                .map(dimension -> Arrays.stream(Changes.Kind.values())
                        .map(kind -> changes.ranked(dimension, kind))
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
    }

    Changes changes() {
        return changes;
    }

    String supposedGone() {
        return supposedGone;
    }

    /** Slices of {@link Changes#home}, the largest first. {@code dimension} is a place in {@link Changes#dimensions}. */
    int[] slices(int dimension, Changes.Kind kind) {
        return ranked[dimension][kind.ordinal()];
    }
}
