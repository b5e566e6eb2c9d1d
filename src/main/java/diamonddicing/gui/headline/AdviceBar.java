package diamonddicing.gui.headline;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Outcome;
import diamonddicing.work.internal.Internal;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.VBox;

/** A line of advice about the diamond on show, while there is any. */
@Internal
public final class AdviceBar extends VBox {
    private final Explorer explorer;
    private final Inspection inspection;
    private final Advice advice;
    private final MessageBar adviceBar = Ui.named(new MessageBar(), "advice");
    private final ObservableValue<Boolean> dragging = sceneProperty()
            .flatMap(Scene::rootProperty)
            .flatMap(Node::pressedProperty)
            .orElse(false);

    /** While {@code hidesKappa} holds, it offers no carats, since a class is looking for them. */
    public AdviceBar(Explorer explorer, KappaFinder finder, Inspection inspection, BooleanSupplier hidesKappa) {
        this.explorer = explorer;
        this.inspection = inspection;
        advice = new Advice(explorer, finder, hidesKappa);
        getChildren().add(adviceBar);
        setMinHeight(USE_PREF_SIZE);
        explorer.onChange(this::refresh);
        dragging.addListener((property, old, now) -> Platform.runLater(this::refresh));
    }

    private void refresh() {
        Optional<Outcome> outcome = explorer.results().outcome();
        // Advice would tell a class how the cascade ends.
        Optional<Message> message =
                outcome.filter(known -> !inspection.prediction().isOn()).flatMap(advice::about);
        adviceBar.setDisable(message.isEmpty());
        // A line that came or went during a drag would move the picture under the pointer.
        if (outcome.isPresent() && (!dragging.getValue() || message.isPresent() == adviceBar.isVisible())) {
            adviceBar.show(message);
        }
    }
}
