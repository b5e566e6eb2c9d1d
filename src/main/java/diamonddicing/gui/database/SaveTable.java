package diamonddicing.gui.database;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.RetainedTable;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.DialogWork;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import diamonddicing.work.internal.Internal;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;

/** The menu item that saves the retained rows as a new table in their database. */
@Internal
public final class SaveTable {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.OK_DONE);

    private SaveTable() {}

    /** Visible only for a table in a database. */
    public static MenuItem item(Explorer explorer, Desk desk) {
        MenuItem item = Ui.item("Save rows as a table…", () -> {
            try {
                show(explorer, desk, RetainedTable.inDatabase(explorer.settings()));
            } catch (InputException e) {
                explorer.messages().fail(e, explorer::fix);
            }
        });
        item.setVisible(false);
        explorer.onChange(() -> item.setVisible(explorer.settings().source() instanceof DatabaseSource));
        return item;
    }

    private static void show(Explorer explorer, Desk desk, DatabaseSource source) {
        TextField name = Ui.named(new TextField(), "table-name");
        name.setAccessibleText("Name of the new table");
        DialogWork work = new DialogWork(explorer);
        Label intro = Ui.paragraph("The retained rows of “" + Words.value(source.title()) + "” become a new table in "
                + source.database().place() + ". An existing table is never replaced. Name it:");
        Dialog<ButtonType> dialog = desk.dialog(
                "Save rows as a table",
                Ui.styled(Ui.column(intro, name, work), "database-dialog"),
                SAVE,
                ButtonType.CANCEL);
        Node save = Ui.named(dialog.getDialogPane().lookupButton(SAVE), "save-table");
        save.disableProperty().bind(name.textProperty().isEmpty());
        save.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            String typed = name.getText().strip();
            Settings settings = explorer.settings();
            LoadedCube cube = explorer.loaded().cube();
            work.run("Saving " + typed, progress -> RetainedTable.save(settings, cube, typed, progress), rows -> {
                dialog.close();
                explorer.messages().confirm("Saved " + Words.count(rows, "row") + " as " + typed);
            });
        });
        dialog.setOnHidden(event -> work.stop());
        dialog.show();
        name.requestFocus();
    }
}
