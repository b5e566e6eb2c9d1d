package diamonddicing.gui.settings;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Outcome;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** For more dimensions than fit the pane: a bar for the share of values that each keeps, and a way to the full list. */
final class KeptSummary extends VBox {
    private static final int FEWEST_DIMENSIONS = 5;

    private final Explorer explorer;
    private final Label total = Ui.named(Ui.label("", "muted", "fine"), "kept-total");
    private final Bars bars = Ui.named(Ui.styled(new Bars(), "kept-bars"), "kept-bars");
    private final Staleness staleness = new Staleness(this);
    private @Nullable Outcome shown;

    KeptSummary(Explorer explorer, Desk desk, IntConsumer goTo) {
        this.explorer = explorer;
        Button list = Ui.named(
                Ui.button("What each keeps…", () -> KeptDialog.show(explorer, desk, goTo), "flat", "link"),
                "kept-list");
        PointerTip.install(bars, point -> dimensionAt(point.getX()).map(this::describe));
        bars.setOnMouseClicked(event -> dimensionAt(event.getX()).ifPresent(goTo::accept));
        getStyleClass().addAll("kept-summary", "tells-answer");
        getChildren().addAll(bars, Ui.row(total, Ui.spacer(), list));
    }

    void refresh(Inspection inspection, boolean putAway) {
        Axes axes = explorer.loaded().axes();
        Optional<Outcome> outcome = inspection.shown();
        Ui.setShown(this, !putAway && axes.dimensionCount() >= FEWEST_DIMENSIONS);
        staleness.set(outcome.isEmpty());
        if (shown != null && shown.keptCounts().length != axes.dimensionCount()) {
            shown = null;
        }
        outcome.ifPresent(current -> {
            shown = current;
            long all = axes.dimensions().stream().mapToLong(Dimension::size).sum();
            total.setText(Words.number(Arrays.stream(current.keptCounts()).sum()) + " of " + Words.number(all)
                    + (inspection.isMidway() ? " left" : " kept"));
        });
        bars.repaint();
    }

    private Optional<Integer> dimensionAt(double x) {
        int count = explorer.loaded().axes().dimensionCount();
        return Optional.of((int) (x / bars.getWidth() * count)).filter(d -> shown != null && d >= 0 && d < count);
    }

    private String describe(int dimension) {
        Dimension described = explorer.loaded().axes().dimension(dimension);
        return Words.value(described.name()) + ": "
                + Words.number(requireNonNull(shown).keptCounts()[dimension]) + " of "
                + Words.number(described.size()) + " kept";
    }

    private final class Bars extends Drawing {
        @Override
        protected void paint(GraphicsContext pen) {
            if (shown == null) {
                return;
            }
            long[] kept = shown.keptCounts();
            double pitch = getWidth() / kept.length;
            for (int d = 0; d < kept.length; d++) {
                double left = Math.rint(d * pitch);
                double width = Math.max(1, Math.rint((d + 1) * pitch) - left - 2);
                double share = (double) kept[d]
                        / Math.max(1, explorer.loaded().axes().dimension(d).size());
                double height = Math.ceil(share * getHeight());
                pen.setFill(colour(Ink.PAPER).interpolate(colour(Ink.MUTED), 0.3));
                pen.fillRect(left, 0, width, getHeight());
                pen.setFill(colour(Ink.KEPT));
                pen.fillRect(left, getHeight() - height, width, height);
            }
        }
    }
}
