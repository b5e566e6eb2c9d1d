package diamonddicing.gui.settings;

import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.shaping.ShownNames;
import diamonddicing.table.Catalog;
import diamonddicing.table.DimensionName;
import diamonddicing.table.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu items that add, replace and remove dimensions. */
final class DimensionChoices {
    private final Explorer explorer;

    DimensionChoices(Explorer explorer) {
        this.explorer = explorer;
    }

    List<MenuItem> toAdd() {
        List<MenuItem> items = new ArrayList<>(items(name -> edit(dimensions -> dimensions.add(name))));
        List<String> words = explorer.loaded().catalog().columns().stream()
                .filter(column -> column.content() == Catalog.Content.TEXT && !taken().contains(column.name()))
                .map(Catalog.Column::name)
                .toList();
        if (words.size() > 1) {
            items.add(new SeparatorMenuItem());
            items.add(Ui.item(
                    "All " + words.size() + " columns of text", () -> edit(dimensions -> dimensions.addAll(words))));
        }
        return items;
    }

    List<MenuItem> toReplace(int dimension) {
        return items(name -> edit(dimensions -> dimensions.set(dimension, name)));
    }

    void remove(int dimension) {
        edit(dimensions -> dimensions.remove(dimension));
    }

    private List<String> taken() {
        return ShownNames.dimensions(explorer);
    }

    private List<MenuItem> items(Consumer<String> choose) {
        List<String> taken = taken();
        return explorer.loaded().catalog().columns().stream()
                .filter(column -> column.content() == Catalog.Content.DATES || !taken.contains(column.name()))
                .map(column -> column.content() == Catalog.Content.DATES
                        ? dateMenu(column, taken, choose)
                        : Ui.item(Words.value(column.name()), () -> choose.accept(column.name())))
                .toList();
    }

    private static MenuItem dateMenu(Catalog.Column column, List<String> taken, Consumer<String> choose) {
        Menu menu = new Menu(Words.value(column.name()));
        menu.setMnemonicParsing(false);
        Stream.concat(
                        DimensionName.rollUps(column).stream(),
                        Stream.of(new DimensionName(column.name(), Optional.empty())))
                .filter(name -> !taken.contains(name.text()))
                .forEach(name -> menu.getItems()
                        .add(Ui.item(
                                name.part()
                                        .map(part -> "By " + Option.spell(part))
                                        .orElse("As written"),
                                () -> choose.accept(name.text()))));
        return menu;
    }

    private void edit(Consumer<List<String>> change) {
        Settings settings = explorer.intended();
        List<String> dimensions = new ArrayList<>(settings.spec().dimensions());
        change.accept(dimensions);
        explorer.change(settings.withSpec(settings.spec().withDimensions(dimensions)));
    }
}
