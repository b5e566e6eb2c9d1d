package diamonddicing.gui.database;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.DialogWork;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Preferences;
import diamonddicing.sql.Database;
import diamonddicing.sql.DatabaseTable;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.table.InputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** Connects to a database, and opens a cube of one of its tables. */
public final class OpenDatabase {
    private static final ButtonType OPEN = new ButtonType("Open", ButtonBar.ButtonData.OK_DONE);

    private final Explorer explorer;
    private final Preferences preferences;
    private final DialogWork work;
    private final ConnectionForm form;
    private final TableList tables = new TableList(this::choose);
    private final ColumnList columns = new ColumnList(this::updateButtons);
    private final RadioButton inDatabase = Ui.named(new RadioButton("Dice in the database"), "dice-in-database");
    private final Button connect = Ui.named(Ui.button("Connect", this::connect), "connect");
    private final Button scratch;
    private final Dialog<ButtonType> dialog;
    private Optional<Database> connected = Optional.empty();
    private String table = "";

    private OpenDatabase(Explorer explorer, Desk desk, Preferences preferences) {
        this.explorer = explorer;
        this.preferences = preferences;
        work = new DialogWork(explorer);
        form = new ConnectionForm(
                desk,
                explorer.settings().source() instanceof DatabaseSource open
                        ? Optional.of(open.database())
                        : remembered(preferences));
        HBox browser = Ui.styled(new HBox(Ui.growing(tables), Ui.growing(columns), whereToDice()), "browser");
        scratch = Ui.rigid(Ui.named(
                Ui.button("Scratch tables…", () -> ScratchTables.show(explorer, desk, connected.orElseThrow())),
                "scratch-tables"));
        VBox content = Ui.column(form, Ui.row(connect, work, scratch), Ui.growing(browser));
        HBox.setHgrow(work, Priority.ALWAYS);
        dialog = desk.dialog("Open database", Ui.styled(content, "database-dialog"), OPEN, ButtonType.CANCEL);
    }

    public static void show(Explorer explorer, Desk desk, Preferences preferences) {
        new OpenDatabase(explorer, desk, preferences).show();
    }

    private void show() {
        form.onChange(this::disconnect);
        Ui.named(openButton(), "open-table").addEventFilter(ActionEvent.ACTION, event -> open());
        dialog.setOnHidden(event -> work.stop());
        updateButtons();
        dialog.show();
        form.focus();
    }

    private VBox whereToDice() {
        RadioButton stream = new RadioButton("Stream the cube here");
        new ToggleGroup().getToggles().addAll(List.of(stream, inDatabase));
        stream.setSelected(true);
        return Ui.styled(
                Ui.column(
                        Ui.label("WHERE TO DICE", "caption"),
                        stream,
                        Ui.paragraph(
                                "The cube is downloaded and diced here. Everything works, and you need only the right to read.",
                                "muted",
                                "fine",
                                "hint"),
                        inDatabase,
                        Ui.paragraph(
                                "Cells are downloaded only once few remain. You need the right to create scratch tables; yours are never changed.",
                                "muted",
                                "fine",
                                "hint"),
                        Ui.paragraph(
                                "The views then cover those cells. These need streaming: exporting rows to a file, the profile,"
                                        + " comparing engines, rolling up dates and ignoring case.",
                                "muted",
                                "fine",
                                "hint")),
                "where-to-dice");
    }

    private Button openButton() {
        return (Button) dialog.getDialogPane().lookupButton(OPEN);
    }

    /** Enter does the next thing that there is to do. */
    private void updateButtons() {
        openButton().setDisable(columns.spec().isEmpty());
        openButton().setDefaultButton(connected.isPresent());
        Ui.setShown(
                scratch,
                connected
                        .filter(database -> !database.dialect().hasTemporaryTables())
                        .isPresent());
        connect.setDefaultButton(connected.isEmpty());
    }

    private void disconnect() {
        work.stop();
        connected = Optional.empty();
        tables.clear();
        columns.clear();
    }

    private void connect() {
        disconnect();
        form.connect(work, Database::tables, (database, labels) -> {
            connected = Optional.of(database);
            preferences.put(Map.of(
                    "database.url", database.url(),
                    "database.user", database.user(),
                    "database.driver", database.driver().map(Path::toString).orElse(""),
                    "database.generic", database.generic()));
            boolean spark = database.dialect() == SqlDialect.SPARK;
            if (spark) {
                inDatabase.setSelected(true);
            }
            tables.show(labels, spark);
            updateButtons();
        });
    }

    private static Optional<Database> remembered(Preferences preferences) {
        try {
            return preferences
                    .get("database.url")
                    .map(url -> new Database(
                            url,
                            preferences.get("database.user").orElse(""),
                            preferences
                                    .get("database.driver")
                                    .filter(path -> !path.isEmpty())
                                    .map(Path::of),
                            preferences.get("database.generic").equals(Optional.of("true"))));
        } catch (InputException | InvalidPathException damaged) {
            return Optional.empty();
        }
    }

    private void choose(Optional<String> chosen) {
        work.stop();
        columns.clear();
        table = chosen.orElse("");
        chosen.flatMap(name -> connected.map(database -> new DatabaseTable(database, name)))
                .ifPresent(found -> work.run("Reading the columns", found::catalog, columns::show));
    }

    private void open() {
        Source source = new DatabaseSource(
                connected.orElseThrow(),
                table,
                inDatabase.isSelected() ? DatabaseSource.DiceIn.DATABASE : DatabaseSource.DiceIn.APP);
        explorer.open(Settings.of(source, columns.spec().orElseThrow()).withLinked(true), true, () -> {});
    }
}
