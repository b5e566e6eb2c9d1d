package diamonddicing.gui.settings;

import diamonddicing.dice.Ladder;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A condition's slider over its ladder, with a few words beside the ladder's ◆. */
final class Track extends VBox {
    private static final double BESIDE_MARK = 7;

    private final Condition condition;
    private final CaratSlider slider;
    private final LadderSketch sketch;
    private final Label limit = Term.EMPTY_PAST.label("", "muted", "limit", "tells-kappa");

    Track(Condition condition) {
        this.condition = condition;
        slider = Ui.named(new CaratSlider(condition), "slider-" + condition.number());
        slider.setAccessibleText("Least " + condition.name());
        sketch = new LadderSketch(condition, slider);
        Ui.named(limit, "limit-" + condition.number()).setManaged(false);
        limit.fontProperty().addListener((property, old, font) -> requestLayout());
        getStyleClass().add("track-box");
        getChildren().addAll(sketch, slider, limit);
    }

    void focusSlider() {
        slider.requestFocus();
    }

    /** A low track has no room for the words. */
    void refresh(boolean worded) {
        Optional<Ladder> ladder = condition.ladder();
        ladder.map(this::limitOf).filter(text -> !text.equals(limit.getText())).ifPresent(text -> {
            limit.setText(text);
            requestLayout();
        });
        Ui.setStale(limit, ladder.isEmpty());
        if (worded != getChildren().contains(limit)) {
            getChildren().setAll(worded ? List.of(sketch, slider, limit) : List.of(sketch, slider));
        }
        slider.refresh();
        sketch.refresh();
    }

    private String limitOf(Ladder rungs) {
        return rungs.size() == 0
                ? "empty anywhere on this slider"
                : "empty past " + Needs.number(condition.axes(), condition.number(), rungs.carats(rungs.size() - 1));
    }

    /** To the right of the ◆ there is no ladder, so the words go there if they fit. */
    private double wordsStart(double width) {
        double mark = sketch.endAt(width);
        double words = limit.prefWidth(-1);
        return Math.max(0, mark + BESIDE_MARK + words <= width ? mark + BESIDE_MARK : mark - BESIDE_MARK - words);
    }

    /** Where the ◆ and its words end. */
    double wordsEnd() {
        return Math.max(sketch.endAt(getWidth()), wordsStart(getWidth()) + limit.prefWidth(-1));
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        limit.autosize();
        limit.relocate(snapPositionX(wordsStart(getWidth())), sketch.getTranslateY() - 3);
    }
}
