package diamonddicing.gui.settings;

import diamonddicing.dice.Ladder;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.SliderScale;
import java.util.Optional;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** A condition's slider. A drag is one step of undo, and arrow keys go from one distinct diamond to the next. */
final class CaratSlider extends Slider {
    /** How near the thumb must come to the last rung to land on it. */
    private static final double MAGNET = 0.006;

    private static final double STEP_WITHOUT_LADDER = 0.02;

    private final Condition condition;
    private final SliderScale scale;
    private boolean dragging;
    private boolean following;

    CaratSlider(Condition condition) {
        super(0, 1, 0);
        this.condition = condition;
        scale = condition.scale();
        Explorer explorer = condition.explorer();
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            dragging = true;
            requestFocus();
        });
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            dragging = false;
            explorer.endDrag();
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::jumpToEnd);
        addEventFilter(KeyEvent.KEY_RELEASED, this::jumpToEnd);
        focusedProperty().addListener((property, was, focused) -> {
            if (focused) {
                explorer.activate(condition.number());
            }
        });
        valueProperty().addListener((property, old, position) -> {
            if (!following) {
                moveTo(unitsAt(position.doubleValue()));
            }
        });
    }

    private long unitsAt(double position) {
        return lastRung()
                .filter(last -> Math.abs(scale.positionOf(last) - position) < MAGNET)
                .orElse(scale.unitsAt(position));
    }

    private Optional<Long> lastRung() {
        return condition.ladder().filter(ladder -> ladder.size() > 0).map(ladder -> ladder.carats(ladder.size() - 1));
    }

    /** End goes to the last diamond, and not to the emptiness beyond. */
    private void jumpToEnd(KeyEvent event) {
        if (event.getCode() == KeyCode.END) {
            lastRung().ifPresent(last -> {
                event.consume();
                moveTo(last);
            });
        }
    }

    private void moveTo(long units) {
        if (!dragging) {
            condition.moveTo(units);
        } else if (units != units()) {
            condition.dragTo(units);
        }
    }

    private long units() {
        return condition.units();
    }

    @Override
    public void increment() {
        Optional<Ladder> ladder = condition.ladder();
        if (ladder.isEmpty()) {
            moveTo(Math.max(units() + 1, scale.unitsAt(getValue() + STEP_WITHOUT_LADDER)));
            return;
        }
        int rung = ladder.get().rungAt(units());
        if (rung + 1 < ladder.get().size()) {
            moveTo(ladder.get().carats(rung + 1));
        } else if (rung < ladder.get().size()) {
            moveTo(ladder.get().carats(rung) + 1);
        }
    }

    @Override
    public void decrement() {
        long lower = condition
                .ladder()
                .map(ladder -> ladder.rungAt(units()) == 0 ? scale.min() : ladder.carats(ladder.rungAt(units()) - 1))
                .orElse(Math.min(units() - 1, scale.unitsAt(getValue() - STEP_WITHOUT_LADDER)));
        moveTo(Math.max(scale.min(), lower));
    }

    void refresh() {
        if (!dragging) {
            following = true;
            setValue(scale.positionOf(units()));
            following = false;
        }
    }

    /** Screen readers would otherwise speak the position on the track. */
    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.VALUE
                ? condition.given().doubleValue()
                : super.queryAccessibleAttribute(attribute, parameters);
    }
}
