package diamonddicing.gui.matrix;

import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Prediction;
import diamonddicing.gui.model.Shortcut;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** What the user's inspection adds to the matrix, or holds back from it. */
record Marks(Optional<Shortcut> shortcut, OptionalInt selected, Optional<Prediction.Round> round) {
    static final Marks NONE = new Marks(Optional.empty(), OptionalInt.empty(), Optional.empty());

    /** A shortcut is drawn only on the cascade that it was worked out for. */
    static Marks of(Inspection inspection, Grid grid) {
        return new Marks(
                inspection
                        .shortcut()
                        .filter(once -> once.trace().equals(grid.view().trace())),
                inspection.selected(),
                inspection
                        .prediction()
                        .round()
                        .filter(asked -> asked.trace().equals(grid.view().trace())));
    }

    /** The slices whose rows and columns get an outline. */
    Set<Integer> outlined() {
        return round.map(Prediction.Round::picks).orElse(selected.isPresent() ? Set.of(selected.getAsInt()) : Set.of());
    }

    /** Totals would answer a question that is open, or the next one. */
    boolean showsTotals(Span side) {
        return round.map(asked -> asked.marked() && asked.dimension() == side.dimension())
                .orElse(true);
    }
}
