package diamonddicing.gui.settings;

import diamonddicing.cube.Dimension;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.MenuItem;

/** The menu items that add, replace and remove dimensions. */
final class DimensionChoices {
    private final Explorer explorer;

    DimensionChoices(Explorer explorer) {
        this.explorer = explorer;
    }

    List<MenuItem> toAdd() {
        return items(name -> edit(dimensions -> dimensions.add(name)));
    }

    List<MenuItem> toReplace(int dimension) {
        return items(name -> edit(dimensions -> dimensions.set(dimension, name)));
    }

    void remove(int dimension) {
        edit(dimensions -> dimensions.remove(dimension));
    }

    private List<MenuItem> items(Consumer<String> choose) {
        List<String> taken = explorer.loaded().axes().dimensions().stream()
                .map(Dimension::name)
                .toList();
        return explorer.loaded().catalog().names().stream()
                .filter(name -> !taken.contains(name))
                .map(name -> Ui.item(Words.value(name), () -> choose.accept(name)))
                .toList();
    }

    private void edit(Consumer<List<String>> change) {
        Settings settings = explorer.settings();
        List<String> dimensions = new ArrayList<>(settings.spec().dimensions());
        change.accept(dimensions);
        explorer.change(settings.withSpec(settings.spec().withDimensions(dimensions)));
    }
}
