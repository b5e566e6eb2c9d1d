package diamonddicing.gui.shaping;

import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.work.internal.Internal;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The one button from which all shaping can be reached. */
@Internal
public final class ShapeMenu extends MenuButton {
    private static final KeyCombination FILTER_KEY = KeyCombination.keyCombination("Shortcut+Shift+F");

    private final Explorer explorer;
    private final Desk desk;
    private final LevelFinder levels;
    private final MenuItem filter;

    public ShapeMenu(Explorer explorer, Desk desk, LevelFinder levels) {
        super("Filter and shape", new FontIcon(Feather.FILTER));
        this.explorer = explorer;
        this.desk = desk;
        this.levels = levels;
        filter = Ui.item("Filter rows…", () -> {
            if (!explorer.isOpening()) {
                FilterDialog.show(explorer, desk);
            }
        });
        filter.setAccelerator(FILTER_KEY);
        getStyleClass().addAll("flat", "link");
        Ui.explained(
                this,
                "Choose which rows count and how they are read: filter them, compute the measure, look up names, or treat two columns as a network. Your file is never changed.");
        getItems().add(filter);
        setOnShowing(event -> list());
    }

    private void list() {
        Edits edits = Edits.of(explorer);
        MenuItem lookUp = Ui.item("Look up in another table…", () -> LookupDialog.choose(explorer, desk));
        lookUp.setDisable(SourceRows.of(explorer).inDatabase());
        MenuItem rows = Ui.item("Show the table’s rows", () -> RowsDialog.showTable(explorer, desk));
        rows.setDisable(lookUp.isDisable());
        Menu split = new Menu("Split a field that lists values");
        edits.columns()
                .forEach(column -> split.getItems()
                        .add(Ui.item(Words.value(column) + "…", () -> SplitDialog.show(explorer, desk, column))));
        // The first item stays, and with it its shortcut.
        getItems().remove(1, getItems().size());
        getItems()
                .addAll(
                        Ui.item("Compute the measure…", () -> FormulaDialog.show(explorer, desk)),
                        lookUp,
                        split,
                        Ui.item("Rename columns…", () -> RenameDialog.show(explorer, desk, "")),
                        new SeparatorMenuItem(),
                        network(edits, false),
                        network(edits, true),
                        drill(explorer, desk, levels),
                        new SeparatorMenuItem(),
                        rows);
    }

    private MenuItem network(Edits edits, boolean directed) {
        boolean two = edits.spec().dimensions().size() == 2;
        CheckMenuItem item = new CheckMenuItem(
                "Treat as a " + (directed ? "directed " : "") + "network" + (two ? "" : " (needs two dimensions)"));
        item.setSelected(edits.spec().isNetwork() && edits.spec().isDirected() == directed);
        item.setDisable(!two);
        item.setOnAction(event -> {
            Settings changed = Edits.of(explorer)
                    .change(question -> item.isSelected() ? question.asNetwork(directed) : question.withoutNetwork());
            // Carats that suited all of a node's links are too many for those of each direction.
            if (changed.spec().isDirected()) {
                explorer.changeAndChooseCarats(changed);
            } else {
                explorer.change(changed);
            }
        });
        return item;
    }

    static MenuItem drill(Explorer explorer, Desk desk, LevelFinder levels) {
        MenuItem item = Ui.item(DrillDialog.TITLE + "…", () -> DrillDialog.show(explorer, desk, levels));
        item.setDisable(!DrillDialog.isPossible(explorer));
        return item;
    }
}
