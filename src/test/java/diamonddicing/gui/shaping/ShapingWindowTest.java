package diamonddicing.gui.shaping;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.SharedData;
import diamonddicing.gui.WindowTest;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.Facet;
import java.util.List;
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

    protected final void openTable(String name) {
        open(SharedData.file(name));
        if (lookup("#import-open").tryQuery().isPresent()) {
            press("#import-open");
        }
    }

    /** By name or by position from 1, as the flags give them. */
    protected final void useDimensions(String... typed) {
        List<String> columns = read(() -> explorer().loaded().catalog().names());
        for (int d = 0; d < typed.length; d++) {
            String column = columns.get(ColumnNames.find(columns, typed[d]));
            List<String> now = read(() -> ShownNames.dimensions(explorer()));
            if (now.indexOf(column) > d) {
                press("#remove-" + now.indexOf(column));
                now = read(() -> ShownNames.dimensions(explorer()));
            }
            if (d == now.size()) {
                choose("#add-dimension", column);
            } else if (!now.get(d).equals(column)) {
                choose("#dimension-" + d, "Another column", column);
            }
        }
    }

    protected final void setCarats(int dimension, String carats) {
        fill("#carats-" + dimension, carats);
        type(KeyCode.ENTER);
        settle();
    }

    protected final void expect(String size, String cells) {
        assertThat(text("#headline")).endsWith(" " + size);
        assertThat(text("#share")).startsWith(cells + " of ");
        assertThat(faults()).isEmpty();
    }

    protected final void expectKappa(String kappa, String size, String cells) {
        press("#find-kappa");
        assertThat(text("#carats-0")).isEqualTo(kappa);
        expect(size, cells);
    }

    protected final void positiveQuantities() {
        choose("#shape", "Filter rows…");
        filterColumn("Quantity");
        press("#range-from-operator");
        press("over");
        fill("#range-from", "0");
        confirm();
    }
}
