package diamonddicing.gui.settings;

import diamonddicing.explore.Settings;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.shaping.ShownNames;
import diamonddicing.table.Catalog;
import diamonddicing.table.internal.rules.Rewriting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu items that add, replace and remove dimensions. */
final class DimensionChoices {
    private final Explorer explorer;
    private final ColumnMenus columns;

    DimensionChoices(Explorer explorer, ColumnMenus columns) {
        this.explorer = explorer;
        this.columns = columns;
    }

    List<MenuItem> toAdd() {
        List<MenuItem> items = columns.levels(taken(), name -> edit(dimensions -> dimensions.add(name)));
        List<String> words = explorer.loaded().catalog().columns().stream()
                .filter(column -> column.content() == Catalog.Content.TEXT && !taken().contains(column.name()))
                .map(Catalog.Column::name)
                .toList();
        if (words.size() > 1) {
            items.add(new SeparatorMenuItem());
            items.add(Ui.item(
                    "All " + words.size() + " columns of text", () -> edit(dimensions -> dimensions.addAll(words))));
        }
        return columns.withRows(items);
    }

    List<MenuItem> toReplace(int dimension) {
        return columns.withRows(columns.levels(taken(), name -> edit(dimensions -> dimensions.set(dimension, name))));
    }

    void remove(int dimension) {
        edit(dimensions -> dimensions.remove(dimension));
    }

    private List<String> taken() {
        return ShownNames.dimensions(explorer);
    }

    private void edit(Consumer<List<String>> change) {
        Settings settings = explorer.intended();
        List<String> dimensions = new ArrayList<>(settings.spec().dimensions());
        change.accept(dimensions);
        explorer.change(settings.withSpec(
                Rewriting.of(settings.spec(), explorer.loaded().catalog().names())
                        .withDimensions(dimensions)));
    }
}
