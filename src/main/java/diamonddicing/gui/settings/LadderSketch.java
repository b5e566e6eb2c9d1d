package diamonddicing.gui.settings;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.SliderScale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Slider;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/**
 * Behind a slider: the cells that each threshold leaves, and a ◆ where the last diamond is. As in the matrix, grey is for
 * the cells that are dropped now.
 */
final class LadderSketch extends Drawing {
    private static final double MARK = 4;

    private final Condition condition;
    private final Slider slider;
    private final SliderScale scale;
    private final Watch inputs = new Watch();
    private final Staleness staleness = new Staleness(this);
    private @Nullable Ladder ladder;
    private long units;
    private long lowest;
    private String excuse = "";

    LadderSketch(Condition condition, Slider slider) {
        this.condition = condition;
        this.slider = slider;
        scale = condition.scale();
        getStyleClass().addAll("ladder-sketch", "tells-kappa");
        PointerTip.install(this, point -> tipAt(scale.unitsAt((point.getX() - inset()) / (getWidth() - 2 * inset()))));
    }

    private Optional<String> tipAt(long threshold) {
        Axes axes = condition.axes();
        return condition
                .ladder()
                .filter(current -> threshold >= lowest)
                .map(current ->
                        "Asking for " + Words.value(Needs.amount(axes, condition.number(), threshold)) + " leaves "
                                + Words.count(current.cells(current.rungAt(threshold)), Words.cellNoun(axes)) + ".\n\n"
                                + Term.LADDER.title() + ": " + Term.LADDER.meaning());
    }

    void refresh() {
        Explorer explorer = condition.explorer();
        Optional<Ladder> current = condition.ladder();
        ladder = current.orElse(ladder);
        units = condition.units();
        // A diamond that was fetched from a database says nothing of lower thresholds.
        lowest = explorer.loaded().lowestUnits(condition.number());
        excuse = !explorer.loaded().isLocal()
                ? "No ladder in a database"
                : explorer.results().isTooLargeForLadder() ? "Too large for a ladder" : "Building the ladder…";
        staleness.set(current.isEmpty() && ladder != null);
        if (inputs.changed(current, units, excuse)) {
            repaint();
        }
    }

    /** The thumb's centre stops half a thumb short of each end. */
    private double inset() {
        Node thumb = slider.lookup(".thumb");
        return thumb == null ? 0 : thumb.prefWidth(-1) / 2;
    }

    /** Where the ◆ stands, in a sketch of some width. */
    double endAt(double width) {
        Ladder drawn = ladder;
        return drawn == null || drawn.size() == 0
                ? 0
                : Math.rint(inset() + (width - 2 * inset()) * scale.positionOf(drawn.carats(drawn.size() - 1))) + 0.5;
    }

    @Override
    protected void paint(GraphicsContext pen) {
        Ladder drawn = ladder;
        if (drawn == null) {
            pen.setFill(colour(Ink.MUTED));
            pen.fillText(excuse, inset(), getHeight() - MARK);
            return;
        }
        if (drawn.size() == 0) {
            return;
        }
        double left = inset();
        double width = getWidth() - 2 * left;
        // A dark ground needs more of a colour than a light one does to show it.
        double strength = colour(Ink.PAPER).getBrightness() < 0.5 ? 1.4 : 1;
        Color dropped = colour(Ink.PAPER).interpolate(colour(Ink.DROPPED), 0.3 * strength);
        Color kept = colour(Ink.PAPER).interpolate(colour(Ink.KEPT), 0.5 * strength);
        double level = heightAt(drawn, units);
        for (int x = 0; x < width; x++) {
            double height = heightAt(drawn, (long) Math.ceil(scale.amountAt(x / width)));
            pen.setFill(dropped);
            pen.fillRect(Math.floor(left) + x, getHeight() - height, 1, Math.max(0, height - level));
            pen.setFill(kept);
            pen.fillRect(Math.floor(left) + x, getHeight() - Math.min(height, level), 1.5, Math.min(height, level));
        }
        markEnd(pen, endAt(getWidth()));
    }

    private double heightAt(Ladder drawn, long threshold) {
        long cells = threshold < lowest ? 0 : drawn.cells(drawn.rungAt(threshold));
        return cells == 0 ? 0 : Math.max(2, Math.rint((getHeight() - 2) * cells / drawn.cells(0)));
    }

    private void markEnd(GraphicsContext pen, double x) {
        pen.setStroke(colour(Ink.KEPT));
        pen.setFill(colour(Ink.KEPT));
        pen.setLineDashes(2, 3);
        pen.strokeLine(x, 2 * MARK, x, getHeight());
        pen.fillPolygon(new double[] {x, x + MARK, x, x - MARK}, new double[] {0, MARK + 1, 2 * MARK + 2, MARK + 1}, 4);
    }
}
