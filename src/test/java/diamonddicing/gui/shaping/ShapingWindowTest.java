package diamonddicing.gui.shaping;

import diamonddicing.gui.WindowTest;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.Facet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;

/** Works the shaping controls as a user does, with the pointer and the keys. */
public abstract class ShapingWindowTest extends WindowTest {
    /** Types over what a field holds. */
    protected final void fill(String query, String text) {
        press(query);
        push(KeyCode.SHORTCUT, KeyCode.A);
        targetWindow(lookup(query).<Node>query());
        write(text, 0);
        settle();
    }

    /** Clicks an item of a list, scrolled into sight first. */
    protected final void pickFrom(String list, String item, Predicate<Object> isIt) {
        ListView<?> view = lookup(list).query();
        interact(() -> view.scrollTo(IntStream.range(0, view.getItems().size())
                .filter(at -> isIt.test(view.getItems().get(at)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(item + " is not in " + list))));
        interact(() -> view.getScene().getRoot().layout());
        click(read(() -> view.lookupAll(".list-cell").stream()
                .filter(cell ->
                        cell.isVisible() && cell.getParent().isVisible() && isIt.test(((ListCell<?>) cell).getItem()))
                .findFirst()
                .orElseThrow()));
        settle();
    }

    protected final void filterColumn(String column) {
        pickFrom("#filter-columns", column, Level.of(column)::equals);
    }

    protected final void tick(String value) {
        click(lookup("#filter-tabs").lookup("Values").query());
        settle();
        pickFrom(
                "#facet-values",
                value,
                item -> item instanceof Facet.Value listed && listed.text().equals(value));
    }

    /** The line that says how many rows pass, once it is up to date. */
    protected final String passing() {
        Label line = lookup("#passing").query();
        await(() -> line.getPseudoClassStates().stream()
                .noneMatch(state -> state.getPseudoClassName().equals("stale")));
        return text("#passing");
    }

    protected final void confirm() {
        press("#confirm");
        targetWindow(stage());
    }

    protected final void rightClick(String value, String item) {
        Node field = lookup("#values").lookup(value).match(Node::isVisible).query();
        Point2D at = centreOf(field);
        hover(at);
        clickOn(MouseButton.SECONDARY);
        // The headless platform does not turn a right click into a request for a menu.
        interact(() -> field.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, at.getX(), at.getY(), false, null)));
        settle();
        press(item);
    }

    protected final void removeRule(String words) {
        click(lookup((Node node) -> String.valueOf(node.getAccessibleText()).startsWith("Remove the rule: " + words))
                .query());
        settle();
    }
}
