package diamonddicing.gui.settings;

import diamonddicing.dice.Ladder;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Results;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A condition's slider over its ladder, with a few words beside the ladder's ◆: where it ends, or that it removes nothing. */
final class Track extends VBox {
    private static final double BESIDE_MARK = 7;

    private final Condition condition;
    private final CaratSlider slider;
    private final LadderSketch sketch;
    private final Label limit = Term.EMPTY_PAST.label("", "muted", "limit", "tells-kappa");
    private final Label idle = Ui.label("removes nothing", "idle", "tells-answer");

    Track(Condition condition) {
        this.condition = condition;
        slider = Ui.named(new CaratSlider(condition), "slider-" + condition.number());
        slider.setAccessibleText("Least " + condition.name());
        sketch = new LadderSketch(condition, slider);
        Ui.named(limit, "limit-" + condition.number()).setManaged(false);
        limit.fontProperty().addListener((property, old, font) -> requestLayout());
        getStyleClass().add("track-box");
        Ui.explained(
                Ui.named(idle, "idle-" + condition.number()),
                "The diamond would be the same without this condition: the others already drop what it would.");
        Ui.setShown(idle, false);
    }

    void focusSlider() {
        slider.requestFocus();
    }

    /** A low track has no room for words. */
    void setWorded(boolean worded) {
        getChildren().setAll(worded ? List.of(sketch, slider, limit, idle) : List.of(sketch, slider));
    }

    void refresh() {
        Optional<Ladder> ladder = condition.ladder();
        ladder.map(this::limitOf).filter(text -> !text.equals(limit.getText())).ifPresent(text -> {
            limit.setText(text);
            requestLayout();
        });
        Ui.setStale(limit, ladder.isEmpty());
        Results results = condition.explorer().results();
        // Where several conditions would each leave nothing, none of them binds, which is no help to say.
        boolean something =
                results.outcome().filter(outcome -> outcome.cells() > 0).isPresent();
        results.binding().ifPresent(binding -> idle.setVisible(something && !binding.binds(condition.number())));
        Ui.setStale(idle, results.binding().isEmpty());
        pseudoClassStateChanged(PseudoClass.getPseudoClass("idle"), idle.isVisible());
        slider.refresh();
        sketch.refresh();
    }

    private String limitOf(Ladder rungs) {
        return rungs.size() == 0
                ? "empty anywhere on this slider"
                : "empty past " + condition.written(rungs.carats(rungs.size() - 1));
    }

    /** To the right of the ◆ there is no ladder, so words go there if they fit. They take no room, so nothing moves for them. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double mark = sketch.endAt(getWidth());
        for (Label words : List.of(limit, idle)) {
            words.autosize();
            double right = mark + BESIDE_MARK;
            double left = right + words.getWidth() <= getWidth() ? right : mark - BESIDE_MARK - words.getWidth();
            words.relocate(snapPositionX(Math.max(0, left)), sketch.getTranslateY() - 3);
        }
    }
}
