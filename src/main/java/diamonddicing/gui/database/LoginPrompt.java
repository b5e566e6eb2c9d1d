package diamonddicing.gui.database;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.DialogWork;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;

/**
 * Asks before saved settings connect. They hold no password, and whoever wrote them chose the address and the driver,
 * which the user should see first.
 */
public final class LoginPrompt {
    private LoginPrompt() {}

    /** Passes on settings of any other source at once, and a database's once the login is accepted. */
    public static void before(Settings saved, Explorer explorer, Desk desk, Consumer<Settings> open) {
        if (!(saved.source() instanceof DatabaseSource source)) {
            open.accept(saved);
            return;
        }
        ConnectionForm form = new ConnectionForm(desk, Optional.of(source.database()));
        DialogWork work = new DialogWork(explorer);
        String caution = source.database().driver().isPresent()
                ? " They also name a driver, which is a program: connect only if you trust that jar."
                : "";
        Label intro = Ui.paragraph(
                "These settings are for “" + Words.value(source.title()) + "” in this database." + caution);
        ButtonType connect = new ButtonType("Connect", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = desk.dialog(
                "Connect to the database",
                Ui.styled(Ui.column(intro, form, work), "database-dialog"),
                connect,
                ButtonType.CANCEL);
        Ui.named(dialog.getDialogPane().lookupButton(connect), "connect").addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            form.connect(
                    work,
                    (database, progress) -> {
                        database.check(progress);
                        return saved.withSource(new DatabaseSource(database, source.table(), source.diceIn()));
                    },
                    (database, settings) -> {
                        dialog.close();
                        open.accept(settings);
                    });
        });
        dialog.setOnHidden(event -> work.stop());
        dialog.show();
        form.focus();
    }
}
