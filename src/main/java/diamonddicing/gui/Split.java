package diamonddicing.gui;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;

/**
 * Two panes that come and go. The divider stands where the user last dragged it, or else where
 * its owner says: left alone, a split pane forgets it with the pane, and keeps whatever a passing layout squeezed it to.
 */
final class Split {
    private final SplitPane pane;
    private final Node first;
    private final Node second;
    private final DoubleUnaryOperator usual;
    private OptionalDouble dragged = OptionalDouble.empty();

    /** {@code usual} gives the first pane's share of a length. */
    Split(Orientation orientation, Node first, Node second, DoubleUnaryOperator usual) {
        this.first = first;
        this.second = second;
        this.usual = usual;
        pane = new SplitPane(first);
        pane.setOrientation(orientation);
        pane.setMinSize(0, 0);
        pane.layoutBoundsProperty().addListener((property, old, bounds) -> fit());
        pane.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (!event.isStillSincePress() && event.getTarget() instanceof Node target && isDivider(target)) {
                dragged = OptionalDouble.of(pane.getDividerPositions()[0]);
            }
        });
    }

    private boolean isDivider(Node node) {
        return pane.equals(node.getParent())
                ? node.getStyleClass().contains("split-pane-divider")
                : node.getParent() != null && isDivider(node.getParent());
    }

    SplitPane pane() {
        return pane;
    }

    void show(boolean withFirst, boolean withSecond) {
        boolean addedFirst = include(first, withFirst, 0);
        if (include(second, withSecond, withFirst ? 1 : 0) || addedFirst) {
            fit();
        }
    }

    /** Returns whether the pane had to be added. One that stays is not touched, so it keeps the focus. */
    private boolean include(Node node, boolean shown, int index) {
        if (!shown) {
            pane.getItems().remove(node);
        } else if (!pane.getItems().contains(node)) {
            pane.getItems().add(index, node);
            return true;
        }
        return false;
    }

    /** Forgets where the user put the divider. */
    void reset() {
        dragged = OptionalDouble.empty();
        fit();
    }

    /** Once now, and once more after a layout that is under way, which moves the divider itself. */
    void fit() {
        place();
        Platform.runLater(this::place);
    }

    private void place() {
        double length = pane.getOrientation() == Orientation.HORIZONTAL ? pane.getWidth() : pane.getHeight();
        pane.setDividerPositions(dragged.orElseGet(() -> usual.applyAsDouble(Math.max(1, length))));
    }
}
