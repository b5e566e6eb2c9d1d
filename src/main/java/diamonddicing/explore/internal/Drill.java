package diamonddicing.explore.internal;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Settings;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Rewriting;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** Drilling into a diamond: keeping its rows, and asking about other dimensions inside them. */
public final class Drill {
    private Drill() {}

    /**
     * The settings for the diamond's rows, by these dimensions. Its values become lists to keep, so the rows stay the
     * same however the carats then move. The carats of the new dimensions are 0.
     *
     * @param columns as they are shown: renamed, and followed by those of the lookups
     */
    public static Settings into(Settings settings, Diamond diamond, List<String> columns, List<String> dimensions) {
        if (diamond.isEmpty()) {
            throw new InputException(
                    "The diamond is empty, so there is nothing to drill into. Lower the carats first.");
        }
        CubeSpec spec = settings.spec();
        Axes axes = diamond.axes();
        Rewriting question = Rewriting.of(spec, columns);
        List<Level> levels = question.question().dimensions();
        if (!dimensions.equals(spec.dimensions())) {
            question = Rewriting.of(question.withNodesAsFirstEnd(), columns);
        }
        for (int field = 0; field < axes.fieldCount(); field++) {
            List<String> values = diamond.values(axes.dimensionOfField(field));
            if (values.size() < axes.dimension(axes.dimensionOfField(field)).size()
                    || !dimensions.contains(spec.dimensions().get(field))) {
                question = Rewriting.of(question.keepingOnly(levels.get(field), values), columns);
            }
        }
        CubeSpec inside = question.withDimensions(dimensions);
        Settings changed = settings.withSpec(inside);
        return changed.withCarats(IntStream.range(0, inside.caratCount())
                        .mapToObj(d -> spec.dimensions().contains(dimensions.get(d))
                                ? changed.carats().get(d)
                                : BigDecimal.ZERO)
                        .toList())
                .withLinked(settings.linked());
    }
}
