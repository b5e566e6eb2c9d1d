package diamonddicing.gui.kit;

import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** A tooltip that follows the pointer over a drawing or a chart, and says what is under it. */
public final class PointerTip {
    private static final double OFFSET = 16;

    private PointerTip() {}

    /** {@code text} takes a point in the node's coordinates. */
    public static void install(Node node, Function<Point2D, Optional<String>> text) {
        Tooltip tip = Ui.tooltip("");
        node.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> text.apply(new Point2D(event.getX(), event.getY()))
                        .ifPresentOrElse(
                                words -> {
                                    tip.setText(words);
                                    tip.show(node, event.getScreenX() + OFFSET, event.getScreenY() + OFFSET);
                                },
                                tip::hide));
        node.addEventHandler(MouseEvent.MOUSE_EXITED, event -> tip.hide());
        node.addEventFilter(ScrollEvent.SCROLL, event -> tip.hide());
        node.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> tip.hide());
    }
}
