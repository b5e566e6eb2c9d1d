package diamonddicing.gui.compare;

import diamonddicing.explore.internal.compare.Changes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The values of each kind of change as the rows of a table: dimension by dimension, the largest first. */
final class ChangeList {
    private final Changes changes;
    private final String supposedGone;
    private final Map<Changes.Kind, List<int[]>> ranked = new EnumMap<>(Changes.Kind.class);

    /** A value, as a slice of {@link Changes#home} for its kind. */
    record Row(Changes.InDimension dimension, int slice) {}

    /** It sorts, so it is for background work. {@code supposedGone} names the values of a "what if", or is empty. */
    ChangeList(Changes changes, String supposedGone) {
        this.changes = changes;
        this.supposedGone = supposedGone;
        for (Changes.Kind kind : Changes.Kind.values()) {
            ranked.put(
                    kind,
                    changes.dimensions().stream()
                            .map(dimension -> changes.ranked(dimension, kind))
                            .toList());
        }
    }

    Changes changes() {
        return changes;
    }

    String supposedGone() {
        return supposedGone;
    }

    int count(Changes.Kind kind) {
        return ranked.getOrDefault(kind, List.of()).stream()
                .mapToInt(slices -> slices.length)
                .sum();
    }

    Row row(Changes.Kind kind, int index) {
        List<int[]> byDimension = ranked.getOrDefault(kind, List.of());
        int dimension = 0;
        int rest = index;
        while (rest >= byDimension.get(dimension).length) {
            rest -= byDimension.get(dimension++).length;
        }
        return new Row(changes.dimensions().get(dimension), byDimension.get(dimension)[rest]);
    }
}
