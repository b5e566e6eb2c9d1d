package diamonddicing.gui.settings;

import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A scroll pane that asks for just its list's height, and follows the keyboard. */
final class FittingScroll extends ScrollPane {
    private final VBox list;

    FittingScroll(VBox list) {
        super(list);
        this.list = list;
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setMinHeight(0);
        // Its items may wrap, which their preferred height does not foresee.
        list.heightProperty()
                .addListener(
                        (property, old, height) -> Platform.runLater(() -> setPrefViewportHeight(list.getHeight())));
        sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, old, focused) -> follow(focused));
    }

    /** A click needs no scrolling, and a slider must not move from under the pointer. A new control has no place yet. */
    private void follow(@Nullable Node focused) {
        if (focused != null && !focused.isHover() && FocusKeeper.holds(list, focused)) {
            Platform.runLater(() -> reveal(focused));
        }
    }

    private void reveal(Node item) {
        if (item.getScene() == null) {
            return;
        }
        getScene().getRoot().applyCss();
        getScene().getRoot().layout();
        double shown = getViewportBounds().getHeight();
        double hidden = list.getHeight() - shown;
        if (hidden > 0) {
            Bounds place = list.sceneToLocal(item.localToScene(item.getLayoutBounds()));
            // With its card's title above it, and its slider below.
            double margin = Math.min(shown / 3, 3 * place.getHeight());
            double highest = (place.getMaxY() + margin - shown) / hidden;
            double wanted = Math.min(Math.max(getVvalue(), highest), (place.getMinY() - margin) / hidden);
            setVvalue(Math.max(0, Math.min(1, wanted)));
        }
    }
}
