package diamonddicing.gui.database;

import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.DialogWork;
import diamonddicing.gui.kit.Ui;
import diamonddicing.sql.Database;
import diamonddicing.sql.Logins;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.PasswordField;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.FileChooser;

/** The address of a database and the login. The password goes to {@link Logins}, and nowhere else. */
final class ConnectionForm extends GridPane {
    private static final List<String> EXAMPLES = List.of(
            "jdbc:postgresql://localhost:5432/database",
            "jdbc:mariadb://localhost:3306/database",
            "jdbc:mysql://localhost:3306/database",
            "jdbc:duckdb:/path/to/file.duckdb",
            "jdbc:sqlite:/path/to/file.sqlite",
            "sc://localhost:15002");

    private final TextField address = field(new TextField(), "Address", "address", EXAMPLES.get(0));
    private final TextField user = field(new TextField(), "User", "user", "");
    private final TextField password = field(new PasswordField(), "Password", "password", "Or a token. Never saved");
    private final TextField driver =
            field(new TextField(), "Driver", "driver", "A JDBC jar or a folder of jars, for another engine");
    private final CheckBox generic = Ui.rigid(
            Ui.explained(
                    new CheckBox("Generic SQL"),
                    "Send only SELECT, CREATE TABLE AS and DROP. For a warehouse that takes PostgreSQL's or MySQL's address but not all their SQL."));

    ConnectionForm(Desk desk, Optional<Database> start) {
        start.ifPresent(database -> {
            address.setText(database.url());
            user.setText(database.user());
            driver.setText(database.driver().map(Path::toString).orElse(""));
            generic.setSelected(database.generic());
        });
        MenuButton examples = Ui.rigid(new MenuButton("Examples"));
        EXAMPLES.forEach(example -> examples.getItems().add(Ui.item(example, () -> address.setText(example))));
        Button choose = Ui.named(
                Ui.button(
                        "Choose…",
                        () -> desk.files()
                                .pickToOpen(
                                        "Choose a JDBC driver",
                                        List.of(new FileChooser.ExtensionFilter("Driver jar", "*.jar")))
                                .ifPresent(jar -> driver.setText(jar.toString()))),
                "choose-driver");
        getStyleClass().add("connection-form");
        addRow(0, caption(address), row(address, examples));
        addRow(1, caption(user), row(user, caption(password), password));
        addRow(2, caption(driver), row(driver, choose, generic));
    }

    private static TextField field(TextField field, String name, String id, String prompt) {
        field.setAccessibleText(name);
        field.setPromptText(prompt);
        return Ui.named(Ui.growing(field), id);
    }

    private static Label caption(TextField field) {
        Label label = Ui.rigid(new Label(field.getAccessibleText()));
        label.setLabelFor(field);
        return label;
    }

    private static HBox row(Node... controls) {
        HBox row = Ui.row(controls);
        setHgrow(row, Priority.ALWAYS);
        return row;
    }

    /** Puts the cursor where typing is most likely to start. */
    void focus() {
        (address.getText().isEmpty() ? address : password).requestFocus();
    }

    /** Runs when the form comes to name another database or user. */
    void onChange(Runnable listener) {
        Stream.of(address.textProperty(), user.textProperty(), driver.textProperty(), generic.selectedProperty())
                .forEach(property -> property.addListener((observed, old, now) -> listener.run()));
    }

    /** Connects in the background, does some work there, and hands over its result. */
    <V> void connect(DialogWork work, BiFunction<Database, Progress, V> task, BiConsumer<Database, V> onResult) {
        try {
            Database database = Database.typed(
                    address.getText(),
                    user.getText().strip(),
                    Optional.of(driver.getText().strip())
                            .filter(path -> !path.isEmpty())
                            .map(Path::of),
                    generic.isSelected());
            // A password that was pasted as part of the address must not stay on the screen.
            address.setText(database.url());
            user.setText(database.user());
            if (!password.getText().isEmpty()) {
                Logins.keepPassword(database, password.getText());
            }
            work.run(
                    "Connecting",
                    progress -> task.apply(database, progress),
                    result -> onResult.accept(database, result));
        } catch (InputException | InvalidPathException e) {
            work.showProblem(String.valueOf(e.getMessage()));
        }
    }
}
