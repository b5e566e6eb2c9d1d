package diamonddicing.gui.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.explore.LoadedCube;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.DialogWork;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import diamonddicing.work.AtomicFile;
import java.io.IOException;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Runs Algorithm SQL at the current carats, and shows every statement, to read, copy or save. */
public final class ShowSql {
    private ShowSql() {}

    public static void show(Explorer explorer, Desk desk) {
        LoadedCube cube = explorer.loaded().cube();
        long[] carats = explorer.settings().conditions(cube.axes()).thresholds();
        TextArea script = Ui.named(Ui.styled(new TextArea(), "script"), "script");
        script.setEditable(false);
        script.setAccessibleText("SQL statements");
        Button copy = Ui.named(Ui.button("Copy", () -> Ui.copyToClipboard(script.getText())), "copy-sql");
        Button save = Ui.named(Ui.button("Save…", () -> save(script.getText(), explorer, desk)), "save-sql");
        HBox buttons = Ui.row(copy, save);
        buttons.disableProperty().bind(script.textProperty().isEmpty());
        DialogWork work = new DialogWork(explorer);
        HBox.setHgrow(work, Priority.ALWAYS);
        Label intro = Ui.paragraph(
                "Each pass adds up every dimension with GROUP BY, and keeps the cells whose values all have their carats."
                        + " It ends when a pass drops nothing.",
                "muted");
        Dialog<ButtonType> dialog = desk.dialog(
                "SQL for these settings",
                Ui.styled(Ui.column(intro, Ui.growing(script), Ui.row(work, buttons)), "sql-dialog"),
                ButtonType.CLOSE);
        dialog.setOnHidden(event -> work.stop());
        dialog.show();
        work.run("Running Algorithm SQL", progress -> cube.sql().script(carats, progress), script::setText);
    }

    private static void save(String text, Explorer explorer, Desk desk) {
        desk.save(
                explorer,
                "SQL",
                ".sql",
                (file, progress) -> {
                    try {
                        AtomicFile.write(file, out -> out.write(text.getBytes(UTF_8)));
                    } catch (IOException e) {
                        throw InputException.of("write", file, e);
                    }
                },
                file -> {});
    }
}
