package diamonddicing.gui;

import diamonddicing.explore.Engine;
import diamonddicing.gui.database.DiceInToggle;
import diamonddicing.gui.database.SaveTable;
import diamonddicing.gui.engines.CompareEngines;
import diamonddicing.gui.engines.ShowSql;
import diamonddicing.gui.help.Help;
import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Prediction;
import diamonddicing.gui.samples.Gallery;
import diamonddicing.gui.samples.GeneratorForm;
import diamonddicing.work.UserFolders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;

/** The menu bar, and with it the keyboard shortcuts. */
final class Menus {
    private final Explorer explorer;
    private final Desk desk;
    private final FileActions files;

    Menus(Explorer explorer, Desk desk, FileActions files) {
        this.explorer = explorer;
        this.desk = desk;
        this.files = files;
    }

    MenuBar build(Workspace workspace, KappaFinder finder, Appearance appearance) {
        MenuBar bar = new MenuBar(
                file(), edit(workspace), dice(workspace, finder), view(workspace, appearance), help(workspace));
        bar.setUseSystemMenuBar(true);
        return bar;
    }

    private Menu file() {
        Menu recent = new Menu("Open recent");
        MenuItem options = item("Import options…", "Shortcut+I", files.importer()::adjust);
        explorer.onChange(() -> options.setDisable(!files.importer().canAdjust()));
        Menu export = new Menu("Export");
        export.getItems().setAll(exportItems());
        MenuItem samples = item("Samples…", "Shortcut+L", () -> Gallery.show(explorer, desk, files.editor()));
        Menu menu = menu(
                "_File",
                item("Open…", "Shortcut+O", files::chooseAndOpen),
                Ui.item("Open a folder of Parquet files…", files::chooseAndOpenFolder),
                item("Open database…", "Shortcut+Shift+O", files::openDatabase),
                recent,
                item("Reload", "Shortcut+R", files::reload),
                options,
                Ui.item("Load report…", files.loadReport()::show),
                new SeparatorMenuItem(),
                samples,
                Ui.item("Generate a random cube…", () -> GeneratorForm.show(explorer, desk)),
                new SeparatorMenuItem(),
                item("Save settings", "Shortcut+S", files::saveSettings),
                item("Save settings as…", "Shortcut+Shift+S", files::saveSettingsAs),
                Ui.item("Save as an exercise…", files::saveExercise),
                export,
                SaveTable.item(explorer, desk),
                new SeparatorMenuItem(),
                Ui.item("Clear the cube cache", files::clearCache));
        menu.getItems()
                .addAll(menu.getItems().indexOf(samples) + 1, files.editor().items());
        if (!UserFolders.onMac()) {
            menu.getItems()
                    .addAll(new SeparatorMenuItem(), item("Quit", "Shortcut+Q", new Quitting(explorer, desk)::request));
        }
        menu.setOnShowing(event -> listRecent(recent));
        return menu;
    }

    private void listRecent(Menu recent) {
        List<Path> paths = files.recentFiles();
        recent.setDisable(paths.isEmpty());
        recent.getItems()
                .setAll(paths.stream()
                        .map(file -> Ui.item(file.getFileName() + "  —  " + file.getParent(), () -> files.open(file)))
                        .toList());
        recent.getItems().addAll(new SeparatorMenuItem(), Ui.item("Clear this list", files::clearRecentFiles));
    }

    /** New items each time, since an item can be in one menu only. */
    List<MenuItem> exportItems() {
        List<MenuItem> items = new ArrayList<>(files.tableExports().items());
        Collections.addAll(
                items,
                new SeparatorMenuItem(),
                Ui.item("HTML report…", files::saveReport),
                Ui.item("Settings, as a .diamond file…", files::saveSettingsAs),
                Ui.item("Copy the command line", files::copyCommand));
        return items;
    }

    private Menu edit(Workspace workspace) {
        MenuItem undo = item("Undo", "Shortcut+Z", () -> explorer.travel(-1));
        MenuItem redo =
                item("Redo", UserFolders.onWindows() ? "Shortcut+Y" : "Shortcut+Shift+Z", () -> explorer.travel(1));
        explorer.onChange(() -> {
            undo.setDisable(!explorer.canTravel(-1));
            redo.setDisable(!explorer.canTravel(1));
        });
        return menu(
                "_Edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                item("Search values", "Shortcut+F", workspace::searchValues),
                Ui.item("Copy the values", workspace::copyValues),
                item("Copy the command line", "Shortcut+Shift+C", files::copyCommand));
    }

    private Menu dice(Workspace workspace, KappaFinder finder) {
        Menu engines = new Menu("Engine");
        ToggleGroup group = new ToggleGroup();
        for (Engine engine : Engine.values()) {
            RadioMenuItem choice = new RadioMenuItem(engine.meaning());
            choice.setToggleGroup(group);
            choice.setOnAction(event -> explorer.change(explorer.intended().withEngine(engine)));
            explorer.onChange(() -> choice.setSelected(explorer.settings().engine() == engine));
            engines.getItems().add(choice);
        }
        explorer.onChange(() -> engines.setDisable(!explorer.loaded().origin().isLocal() || explorer.isOpening()));
        CheckMenuItem predict = new CheckMenuItem("Predict the cascade");
        predict.setAccelerator(KeyCombination.keyCombination("Shortcut+Shift+P"));
        predict.setOnAction(
                event -> workspace.prediction().setOn(!workspace.prediction().isOn()));
        explorer.onChange(() -> {
            predict.setSelected(workspace.prediction().isOn());
            predict.setDisable(!predict.isSelected() && !Prediction.suits(explorer.loaded()));
        });
        return menu(
                "_Dice",
                item("Find κ", "Shortcut+K", finder::find),
                item(
                        "Play or pause the cascade",
                        "Shortcut+P",
                        workspace.stage().cascade()::togglePlay),
                predict,
                new SeparatorMenuItem(),
                engines,
                DiceInToggle.of(explorer),
                Ui.item("Compare engines…", () -> CompareEngines.show(explorer, desk)),
                Ui.item("Show SQL…", () -> ShowSql.show(explorer, desk)));
    }

    private Menu view(Workspace workspace, Appearance appearance) {
        Deck deck = workspace.stage().deck();
        return menu(
                "_View",
                toggle("Presentation mode", "F5", appearance.presenting()),
                item(
                        "Full screen",
                        "F11",
                        () -> desk.stage().setFullScreen(!desk.stage().isFullScreen())),
                toggle("Dark theme", "Shortcut+D", appearance.dark()),
                new SeparatorMenuItem(),
                item(
                        "Larger type",
                        "Shortcut+Plus",
                        () -> appearance.setZoom(appearance.zoom().get() + 1)),
                item(
                        "Smaller type",
                        "Shortcut+Minus",
                        () -> appearance.setZoom(appearance.zoom().get() - 1)),
                item("Usual type", "Shortcut+0", () -> appearance.setZoom(0)),
                new SeparatorMenuItem(),
                item("Fill the window with the picture", "F4", () -> DeckButtons.toggleFill(deck, appearance)),
                toggle("Values", "Shortcut+1", appearance.valuesShown()),
                toggle("Charts", "Shortcut+2", appearance.chartsShown()));
    }

    private Menu help(Workspace workspace) {
        return menu(
                "_Help",
                item("How diamond dicing works", "F1", () -> Help.showWords(desk)),
                item("Guided lesson", "F2", workspace.lesson()::open),
                Ui.item("Keyboard", () -> Help.showKeys(desk)),
                Ui.item("About Diamond Dicing", () -> Help.showAbout(desk)));
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = Ui.item(text, action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    private static MenuItem toggle(String text, String keys, BooleanProperty state) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        item.selectedProperty().bindBidirectional(state);
        return item;
    }
}
