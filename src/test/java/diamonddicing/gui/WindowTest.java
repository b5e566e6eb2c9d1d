package diamonddicing.gui;

import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.FilePicker;
import diamonddicing.gui.kit.PngFile;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Preferences;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.NodeQueryUtils;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window, headless, at 1280 × 720 on the sales sample. Subclasses drive it as a user would. */
public abstract class WindowTest extends FxRobot {
    private static final int PATIENCE_SECONDS = 60;

    @TempDir
    protected Path folder;

    private final Deque<Path> picks = new ConcurrentLinkedDeque<>();
    private MainWindow window;
    private Stage stage;

    @BeforeEach
    final void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.clearExceptions();
        Preferences preferences = new Preferences(folder.resolve("preferences.properties"));
        if (preferences.get("window.width").isEmpty()) {
            preferences.put(Map.of("window.x", 0, "window.y", 0, "window.width", 1280, "window.height", 720));
        }
        Loaded first = Loaded.of(Sample.ALL.get(0).settings());
        interact(() -> {
            stage = new Stage();
            window = new MainWindow(new Desk(stage, new ScriptedPicker()), preferences, first);
            window.show();
        });
        settle();
    }

    @AfterEach
    final void closeWindow() throws Throwable {
        release(new KeyCode[0]).release(new MouseButton[0]);
        FxToolkit.cleanupStages();
        interact(window::close);
        WaitForAsyncUtils.checkException();
    }

    private final class ScriptedPicker implements FilePicker {
        @Override
        public Optional<Path> pickToOpen(String title, List<FileChooser.ExtensionFilter> filters) {
            return Optional.ofNullable(picks.poll());
        }

        @Override
        public Optional<Path> pickToSave(String title, String suggestedName, FileChooser.ExtensionFilter filter) {
            return Optional.ofNullable(picks.poll());
        }
    }

    protected final Explorer explorer() {
        return window.explorer();
    }

    /** Does what the app does with its argument. */
    protected final void openNamed(String name) {
        interact(() -> window.openNamed(name));
        settle();
    }

    protected final Stage stage() {
        return stage;
    }

    /** Answers the next file dialog. */
    protected final Path pick(Path file) {
        picks.add(file);
        return file;
    }

    protected final Path write(String name, String contents) throws IOException {
        return Files.writeString(folder.resolve(name), contents);
    }

    protected final void open(Path file) {
        pick(file);
        press("#open");
    }

    protected final void open(Settings settings) {
        interact(() -> explorer().open(settings, false, () -> {}));
        settle();
    }

    /** Clicks, then waits for all the work that follows. */
    protected final void press(String query) {
        click(lookup(query).match(NodeQueryUtils.isVisible()).query());
        settle();
    }

    /** The pointer jumps there. The robot's own glide would repaint the window many times on the way. */
    protected final void click(Node node) {
        hover(centreOf(node));
        clickOn(MouseButton.PRIMARY);
    }

    protected final void hover(Point2D onScreen) {
        robotContext().getMouseRobot().move(onScreen);
    }

    protected final Point2D centreOf(Node node) {
        Bounds box = read(() -> node.localToScreen(node.getLayoutBounds()));
        return new Point2D(box.getCenterX(), box.getCenterY());
    }

    /** The tooltip that follows the pointer, in the middle of a node. */
    protected final String tipAt(String query) {
        hover(centreOf(lookup(query).query()));
        Callable<String> tip = () -> Window.getWindows().stream()
                .filter(Tooltip.class::isInstance)
                .map(shown -> ((Tooltip) shown).getText())
                .collect(Collectors.joining());
        await(() -> !tip.call().isEmpty());
        return read(tip);
    }

    /** Clicks through a menu, such as "Dice", "Engine", "BASIC". */
    protected final void choose(String... path) {
        click(lookup(path[0].startsWith("#") ? path[0] : "_" + path[0]).query());
        for (int at = 1; at < path.length; at++) {
            String text = path[at];
            click(lookup((Node node) -> node instanceof Label label
                            && text.equals(label.getText())
                            && label.getScene().getWindow() instanceof ContextMenu)
                    .query());
        }
        settle();
    }

    /** Presses a key, with any modifiers before it, and waits for all the work that follows. */
    protected final void keys(KeyCode... together) {
        push(together);
        settle();
    }

    /** Clicks a tab of the stage. */
    protected final void showView(String title) {
        click(lookup("#views .tab-strip").lookup(title).query());
        settle();
    }

    protected final void enter(String query, String text) {
        TextField field = lookup(query).query();
        interact(() -> {
            field.requestFocus();
            field.setText(text);
        });
        type(KeyCode.ENTER);
        settle();
    }

    protected final void settle() {
        for (int calm = 0; calm < 2; calm++) {
            await(() -> explorer().jobs().isIdle());
            interact(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            });
        }
    }

    /** Polls a condition on the JavaFX thread. */
    protected final void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> read(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("the window never got there", e);
        }
    }

    protected final <T> T read(Callable<T> onJavaFxThread) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(onJavaFxThread));
    }

    /** The text of a control, or of all the visible labels and buttons in a pane, joined by " | ". */
    protected final String text(String query) {
        return Platform.isFxApplicationThread() ? textOf(lookup(query).query()) : read(() -> text(query));
    }

    private static String textOf(Node node) {
        if (!node.isVisible()) {
            return "";
        }
        if (node instanceof Labeled labeled) {
            return labeled.getText();
        }
        if (node instanceof TextInputControl input) {
            return input.getText();
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .map(WindowTest::textOf)
                        .filter(text -> text != null && !text.isEmpty())
                        .collect(Collectors.joining(" | "))
                : "";
    }

    /** The rows that a table has in sight, each as its fields joined by " | ". */
    protected final List<String> rows(String query) {
        return read(() -> lookup(query).query().lookupAll(".table-row-cell").stream()
                .map(row -> (IndexedCell<?>) row)
                .filter(row ->
                        row.isVisible() && !row.isEmpty() && row.getParent().isVisible())
                .sorted(Comparator.comparingInt(IndexedCell::getIndex))
                .map(row -> row.getChildrenUnmodifiable().stream()
                        .map(WindowTest::textOf)
                        .collect(Collectors.joining(" | ")))
                .toList());
    }

    /** The point on a slider's track where it has these carats. */
    protected final Point2D onSlider(int dimension, String carats) {
        return read(() -> {
            Loaded loaded = explorer().loaded();
            double position =
                    loaded.sliderScale().positionOf(loaded.axes().scale().atLeast(new BigDecimal(carats)));
            Node slider = lookup("#slider-" + dimension).query();
            Bounds box = slider.localToScreen(slider.getLayoutBounds());
            double thumb = slider.lookup(".thumb").getLayoutBounds().getWidth();
            return new Point2D(box.getMinX() + thumb / 2 + position * (box.getWidth() - thumb), box.getCenterY());
        });
    }

    /** What is cut off or over an edge, in the window and its dialogs: see {@link SceneFaults}. */
    protected final List<String> faults() {
        return read(() -> Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .flatMap(shown -> SceneFaults.of(shown.getScene()).stream())
                .toList());
    }

    /** The words and numbers on a canvas. */
    protected final List<String> writings(String query) {
        return read(() -> lookup(query).queryAs(Drawing.class).writings().stream()
                .map(Drawing.Writing::text)
                .toList());
    }

    protected final Point2D centreOfWriting(String query, String text) {
        Drawing canvas = lookup(query).query();
        return read(() -> canvas.writings().stream()
                .filter(writing -> writing.text().equals(text))
                .map(writing -> canvas.localToScreen(
                        writing.bounds().getCenterX(), writing.bounds().getCenterY()))
                .findFirst()
                .orElseThrow());
    }

    /** Drags files over the window and lets go, as from a file manager. Returns whether the window would take them. */
    protected final boolean dropFiles(Path... files) {
        boolean taken = read(() -> DraggedFiles.dropOn(stage.getScene(), List.of(files)));
        settle();
        return taken;
    }

    protected final void resize(int width, int height) {
        interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        await(() -> stage.getScene().getWidth() == width && stage.getScene().getHeight() == height);
        settle();
    }

    /** Saves a picture of the window, with the pointer out of the way. */
    protected final void snapshot(Path file) {
        hover(new Point2D(stage.getWidth() / 2, 2));
        settle();
        PngFile.write(read(() -> stage.getScene().snapshot(null)), file);
    }

    protected final String clipboard() {
        return read(() -> Clipboard.getSystemClipboard().getString());
    }
}
