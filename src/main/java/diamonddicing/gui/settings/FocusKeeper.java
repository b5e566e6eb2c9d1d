package diamonddicing.gui.settings;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;

/** Keeps the keyboard's place through a load, which disables controls and then replaces them with others of the same ids. */
final class FocusKeeper {
    private final Parent pane;
    private List<String> wanted = List.of();
    private boolean loading;

    FocusKeeper(Parent pane) {
        this.pane = pane;
    }

    /** Names a control that the coming load will make, and that should have the focus. */
    void expect(String id) {
        wanted = List.of(id);
    }

    /** Call before these parts are disabled: a disabled control passes the focus on to whatever comes next in the window. */
    void hold(Node... disabled) {
        Node focused = pane.getScene() == null ? null : pane.getScene().getFocusOwner();
        if (!loading && focused != null && Stream.of(disabled).anyMatch(part -> holds(part, focused))) {
            wanted = Stream.concat(wanted.stream(), Stream.of(Objects.toString(focused.getId(), "none")))
                    .toList();
            pane.requestFocus();
        }
        loading = true;
    }

    static boolean holds(Node part, Node inner) {
        return Stream.iterate(inner, Objects::nonNull, Node::getParent).anyMatch(part::equals);
    }

    /** Call once the controls are in place. The {@code others} are for when the one that had the focus is gone. */
    void release(String... others) {
        if (loading && !wanted.isEmpty()) {
            List<String> ids = Stream.concat(wanted.stream(), Stream.of(others)).toList();
            pane.applyCss();
            ids.stream()
                    .map(id -> pane.lookup("#" + id))
                    .filter(node -> node != null && node.isVisible() && !node.isDisabled())
                    .findFirst()
                    .ifPresent(Node::requestFocus);
        }
        wanted = List.of();
        loading = false;
    }
}
