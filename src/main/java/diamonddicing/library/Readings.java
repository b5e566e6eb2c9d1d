package diamonddicing.library;

import diamonddicing.cube.Axes;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.internal.compare.Changes;
import diamonddicing.explore.internal.profile.ColumnProfile;
import diamonddicing.explore.internal.profile.Profile;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Profiles, pieces and comparisons, from slices and units into names and decimals. */
final class Readings {
    private Readings() {}

    static Map<String, List<Group>> groups(Profile profile, boolean measured) {
        Map<String, List<Group>> byColumn = new LinkedHashMap<>();
        for (ColumnProfile column : profile.columns()) {
            byColumn.put(
                    column.level().text(),
                    column.groups().stream()
                            .map(group -> new Group(
                                    group.value(),
                                    group.rows(),
                                    group.keptRows(),
                                    Optional.of(profile.scale().toDecimal(group.total()))
                                            .filter(total -> measured),
                                    Optional.of(profile.scale().toDecimal(group.keptTotal()))
                                            .filter(total -> measured)))
                            .toList());
        }
        return Collections.unmodifiableMap(byColumn);
    }

    static List<Piece> pieces(Pieces pieces) {
        return IntStream.range(0, pieces.count())
                .mapToObj(piece -> piece(pieces, piece))
                .toList();
    }

    private static Piece piece(Pieces pieces, int piece) {
        Axes axes = pieces.axes();
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (int d = 0; d < axes.dimensionCount(); d++) {
            values.put(
                    axes.dimension(d).name(),
                    pieces.slices(piece, d).mapToObj(axes::valueOf).toList());
        }
        return new Piece(
                pieces.cells(piece), axes.scale().toDecimal(pieces.total(piece)), Collections.unmodifiableMap(values));
    }

    static List<Change> changes(Changes changes) {
        return changes.dimensions().stream()
                .map(dimension -> new Change(
                        dimension.name(),
                        values(changes, dimension, Changes.Kind.STAYED),
                        values(changes, dimension, Changes.Kind.LEFT),
                        values(changes, dimension, Changes.Kind.ENTERED)))
                .toList();
    }

    private static List<String> values(Changes changes, Changes.InDimension dimension, Changes.Kind kind) {
        return Arrays.stream(dimension.slices(kind))
                .mapToObj(changes.home(kind).axes()::valueOf)
                .toList();
    }
}
