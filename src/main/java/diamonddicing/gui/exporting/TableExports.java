package diamonddicing.gui.exporting;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Settings;
import diamonddicing.export.Contents;
import diamonddicing.export.TableExport;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;

/** The menu items that export rows or values, and the format that they share. */
public final class TableExports {
    private enum Format {
        CSV("CSV, for spreadsheets", ".csv"),
        WORKBOOK("Excel workbook", ".xlsx"),
        VERBATIM("CSV, verbatim, for programs", ".csv");

        private final String title;
        private final String extension;

        Format(String title, String extension) {
            this.title = title;
            this.extension = extension;
        }
    }

    private final Explorer explorer;
    private final Desk desk;
    private final ObjectProperty<Format> format = new SimpleObjectProperty<>(Format.CSV);

    public TableExports(Explorer explorer, Desk desk) {
        this.explorer = explorer;
        this.desk = desk;
    }

    /** New items each time, since an item can be in one menu only. */
    public List<MenuItem> items() {
        List<MenuItem> items = new ArrayList<>();
        for (Contents contents : Contents.values()) {
            items.add(Ui.item(contents.title() + "…", () -> export(contents)));
        }
        Menu formats = new Menu("Format of rows and values");
        ToggleGroup group = new ToggleGroup();
        for (Format each : Format.values()) {
            RadioMenuItem item = new RadioMenuItem(each.title);
            item.setToggleGroup(group);
            item.setSelected(format.get() == each);
            item.setOnAction(event -> format.set(each));
            format.addListener((property, old, now) -> item.setSelected(now == each));
            formats.getItems().add(item);
        }
        items.add(formats);
        return items;
    }

    private void export(Contents contents) {
        Settings settings = explorer.settings();
        Loaded loaded = explorer.loaded();
        Optional<Diamond> known = explorer.results().diamond();
        Format chosen = format.get();
        desk.save(
                explorer,
                chosen.title,
                "-" + Option.spell(contents) + chosen.extension,
                (file, progress) -> {
                    // The rows may be read only now, if the cube came from the cache.
                    if (contents != Contents.VALUES && loaded.sourceHasChanged()) {
                        throw new InputException(settings.source().title()
                                + " has changed or moved since it was read. Reload it, then export.");
                    }
                    Diamond diamond = known.orElseGet(() -> loaded.cube().dice(settings, progress));
                    new TableExport(settings, loaded.dataset(), diamond, contents, chosen == Format.VERBATIM)
                            .write(file, progress);
                },
                file -> {});
    }
}
