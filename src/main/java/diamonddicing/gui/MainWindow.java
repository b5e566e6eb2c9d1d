package diamonddicing.gui;

import static java.util.Objects.requireNonNull;

import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Load;
import diamonddicing.gui.model.Preferences;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Puts the window together. */
final class MainWindow {
    private final Explorer explorer;
    private final Preferences preferences;
    private final Stage stage;
    private final Appearance appearance;
    private final FileActions files;

    MainWindow(Desk desk, Preferences preferences, Load first) {
        this.preferences = preferences;
        stage = desk.stage();
        appearance = new Appearance(preferences);
        explorer = new Explorer(first);
        KappaFinder finder = new KappaFinder(explorer);
        files = new FileActions(explorer, finder, desk, preferences);
        Menus menus = new Menus(explorer, desk, files);
        Workspace workspace = new Workspace(explorer, finder, desk, appearance);
        TopBar top = new TopBar(explorer, desk, files, menus);
        BorderPane root = new BorderPane(workspace);
        root.setTop(new VBox(menus.build(workspace, finder, appearance), top));
        root.setBottom(new StatusLine(explorer));
        workspace.setMinSize(0, 0);
        appearance.presenting().addListener((property, old, presenting) -> {
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting);
            Ui.setShown(top, !presenting);
        });
        Scene scene = new Scene(root);
        scene.getStylesheets()
                .add(requireNonNull(MainWindow.class.getResource("app.css")).toExternalForm());
        scene.setOnKeyPressed(this::escape);
        acceptDrops(scene);
        stage.setScene(scene);
        explorer.onChange(() -> stage.setTitle(explorer.settings().source().title() + " – Diamond Dicing"));
    }

    void show() {
        Placement.restore(stage, preferences);
        stage.setOnHiding(event -> Placement.remember(stage, preferences));
        explorer.refresh();
        stage.show();
        stage.getScene().lookup("#slider-0").requestFocus();
    }

    void open(Path file) {
        files.open(file);
    }

    Explorer explorer() {
        return explorer;
    }

    /** Frees the cube and its working files, and waits for the preferences to be written. */
    void close() {
        explorer.close();
        preferences.flush();
    }

    private void escape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            if (explorer.jobs().running().getValue() != null) {
                explorer.jobs().cancel();
            } else {
                appearance.presenting().set(false);
            }
        }
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> dropped = event.getDragboard().getFiles();
            event.setDropCompleted(!dropped.isEmpty());
            dropped.stream().findFirst().map(File::toPath).ifPresent(this::open);
        });
    }
}
