package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.shaping.ValueMenu;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableView;
import javafx.scene.input.ContextMenuEvent;

/** Opens the menu of the selected values: by a right click, by the menu key, or from a button for keyboards that have none. */
final class ValueActions {
    private final MenuButton button = Ui.named(Ui.rigid(new MenuButton("Actions")), "value-menu");

    /** {@code axes} are those that number the slices. */
    static List<MenuItem> items(Explorer explorer, Inspection inspection, Desk desk, Axes axes, int[] slices) {
        if (slices.length == 0) {
            return List.of();
        }
        List<MenuItem> items = new ArrayList<>(ValueMenu.items(explorer, desk, axes, slices));
        inspection
                .whatIfGone()
                .ifPresent(view -> items.add(Ui.item(
                        slices.length == 1
                                ? WhyCard.WHAT_IF
                                : "What if these " + Words.number(slices.length) + " were gone?",
                        () -> view.accept(slices))));
        return items;
    }

    ValueActions(TableView<Integer> table, Supplier<List<MenuItem>> items) {
        ContextMenu menu = new ContextMenu();
        table.setOnContextMenuRequested(event -> {
            event.consume();
            menu.getItems().setAll(items.get());
            Point2D at = event.isKeyboardTrigger()
                    ? belowSelection(table, event)
                    : new Point2D(event.getScreenX(), event.getScreenY());
            menu.show(table.getScene().getWindow(), at.getX(), at.getY());
        });
        button.getStyleClass().addAll("flat", "link");
        Ui.described(button, "Exclude the selected values, keep only them, merge them or show their rows");
        button.getItems().add(new MenuItem());
        button.setOnShowing(event -> button.getItems().setAll(items.get()));
        Ui.setShown(button, false);
        table.getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, old, row) -> Ui.setShown(button, row.intValue() >= 0));
    }

    private static Point2D belowSelection(TableView<Integer> table, ContextMenuEvent event) {
        return table.lookupAll(".table-row-cell").stream()
                .filter(row -> row.isVisible() && ((IndexedCell<?>) row).isSelected())
                .map(row -> row.localToScreen(0, row.getLayoutBounds().getHeight()))
                .findFirst()
                .orElse(new Point2D(event.getScreenX(), event.getScreenY()));
    }

    /** Shows only while a value is selected. */
    Node button() {
        return button;
    }
}
