package diamonddicing.gui;

import static java.util.Objects.requireNonNull;

import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Preferences;
import java.nio.file.Path;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;

/** Puts the window together. */
final class MainWindow {
    private static final String LAUNCHED = "launched";

    private final Explorer explorer;
    private final Preferences preferences;
    private final Stage stage;
    private final Appearance appearance;
    private final FileActions files;
    private final Workspace workspace;

    MainWindow(Desk desk, Preferences preferences, Loaded first) {
        this.preferences = preferences;
        stage = desk.stage();
        appearance = new Appearance(preferences);
        explorer = new Explorer(first);
        KappaFinder finder = new KappaFinder(explorer);
        files = new FileActions(explorer, finder, desk, preferences);
        Menus menus = new Menus(explorer, desk, files);
        workspace = new Workspace(explorer, finder, desk, appearance, files.editor());
        files.onNote(workspace.lesson()::open);
        TopBar top = Ui.growing(new TopBar(explorer, desk, files, menus));
        if (preferences.get(LAUNCHED).isEmpty()) {
            top.pointTo(workspace.lesson());
            preferences.put(Map.of(LAUNCHED, true));
        }
        StatusLine status = Ui.growing(new StatusLine(explorer));
        HBox bar = Ui.styled(new HBox(Ui.rigid(menus.build(workspace, finder, appearance)), top), "top-row");
        BorderPane root = new BorderPane(workspace, bar, null, status, null);
        workspace.setMinSize(0, 0);
        // At a projector the status takes the place of the buttons, and leaves its own line to the picture.
        appearance.presenting().addListener((property, old, presenting) -> {
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), presenting);
            root.setBottom(null);
            bar.getChildren().set(1, presenting ? status : top);
            root.setBottom(presenting ? null : status);
        });
        appearance
                .filling()
                .addListener((property, old, filling) ->
                        root.pseudoClassStateChanged(PseudoClass.getPseudoClass("filled"), filling.isPresent()));
        Scene scene = new Scene(root);
        scene.getStylesheets()
                .add(requireNonNull(MainWindow.class.getResource("app.css")).toExternalForm());
        scene.setOnKeyPressed(this::escape);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::zoom);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (workspace.lesson().isActive()
                    || appearance.presenting().get()
                    || !(scene.getFocusOwner() instanceof TableView)) {
                turnPage(event);
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::turnPage);
        Magnifier.install(scene, appearance);
        new Drops(explorer, desk, files).acceptOn(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            new Quitting(explorer, desk).request();
        });
        stage.setScene(scene);
        explorer.onChange(() -> stage.setTitle(explorer.settings().source().title() + " – Diamond Dicing"));
    }

    void show() {
        Placement.restore(stage, preferences);
        stage.setOnHiding(event -> Placement.remember(stage, preferences));
        explorer.refresh();
        stage.show();
        workspace.focusSlider();
        files.offerLastSettings();
    }

    void openNamed(String name) {
        files.find(name).ifPresent(files::open);
    }

    void open(Path file) {
        files.open(file);
    }

    Explorer explorer() {
        return explorer;
    }

    /** Frees the cube and its working files, and waits for the preferences to be written. */
    void close() {
        files.saveLastSettings();
        explorer.close();
        preferences.flush();
    }

    private void escape(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE) {
            workspace.escape();
        }
    }

    /** A menu item has one shortcut, and plus is another key on each keyboard. */
    private void zoom(KeyEvent event) {
        int steps = switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> 1;
            case MINUS, SUBTRACT -> -1;
            default -> 0;
        };
        if (steps != 0 && event.isShortcutDown() && !event.isAltDown()) {
            appearance.setZoom(appearance.zoom().get() + steps);
            event.consume();
        }
    }

    /** These are the keys that a presenter's clicker sends. At a desk, a table that has the focus takes them first. */
    private void turnPage(KeyEvent event) {
        if (event.getCode() == KeyCode.PAGE_DOWN || event.getCode() == KeyCode.PAGE_UP) {
            workspace.step(event.getCode() == KeyCode.PAGE_DOWN);
            event.consume();
        }
    }
}
