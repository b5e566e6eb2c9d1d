package diamonddicing.gui.kit;

import diamonddicing.explore.Source;
import diamonddicing.export.Destination;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Message;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** What a pane needs of the window around it: dialogs that belong to it, and a way to ask for files. */
public record Desk(Stage stage, FilePicker files) {
    private static final double USUAL_TYPE = 13;
    /** JavaFX would put these in the system's language, among words that are all in English. */
    private static final Map<ButtonType, String> STOCK_BUTTONS = Map.of(
            ButtonType.OK, "OK", ButtonType.CANCEL, "Cancel", ButtonType.CLOSE, "Close", ButtonType.APPLY, "Apply");

    /** A dialog in the window's theme. Show it with {@code show}, which does not block. */
    public <R> Dialog<R> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<R> dialog = new Dialog<>();
        dialog.initOwner(stage);
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(buttons);
        for (ButtonType button : buttons) {
            Button control = (Button) dialog.getDialogPane().lookupButton(button);
            control.setText(STOCK_BUTTONS.getOrDefault(button, button.getText()));
            ButtonBar.setButtonUniformSize(control, false);
        }
        dialog.getDialogPane()
                .getScene()
                .getWindow()
                .addEventHandler(WindowEvent.WINDOW_SHOWING, event -> shrinkToFit(dialog.getDialogPane()));
        return dialog;
    }

    /** In presentation mode a large dialog gets the largest type in which it still fits the window. */
    private void shrinkToFit(DialogPane pane) {
        pane.applyCss();
        if (pane.lookup(".button-bar .button") instanceof Labeled button
                && button.getFont().getSize() > USUAL_TYPE) {
            double width = pane.prefWidth(-1);
            double scale = Math.min(0.96 * stage.getWidth() / width, 0.92 * stage.getHeight() / pane.prefHeight(width));
            if (scale < 1) {
                pane.setStyle("-fx-font-size: "
                        + Math.max(
                                USUAL_TYPE, Math.floor(scale * button.getFont().getSize())) + "px");
            }
        }
    }

    /**
     * Asks where to save a file, and writes it in the background. It never replaces the source.
     *
     * @param ending follows the source's name in the suggested name, as in "-report.html"
     */
    public void save(
            Explorer explorer, String kind, String ending, BiConsumer<Path, Progress> writer, Consumer<Path> onSaved) {
        Source source = explorer.settings().source();
        Loaded loaded = explorer.loaded().origin();
        String stem = source.title().replaceFirst("(\\.\\w{1,7}){1,2}$", "").replaceAll("[\\\\/:*?\"<>|]", "-");
        FileChooser.ExtensionFilter filter =
                new FileChooser.ExtensionFilter(kind, "*" + ending.substring(ending.lastIndexOf('.')));
        files.pickToSave("Save as " + kind, stem + ending, filter).ifPresent(file -> {
            // The window goes on working behind the dialog, and a load that ended meanwhile has closed the cube.
            if (!loaded.equals(explorer.loaded().origin())) {
                explorer.messages()
                        .show(new Message(
                                Message.Level.ERROR,
                                "Nothing was saved, because another cube has loaded since. Please save again.",
                                List.of()));
                return;
            }
            write(explorer, file, writer, onSaved);
        });
    }

    /** The same, to a file that was chosen before. */
    @Internal
    public void write(Explorer explorer, Path file, BiConsumer<Path, Progress> writer, Consumer<Path> onSaved) {
        Source source = explorer.settings().source();
        explorer.jobs()
                .save(
                        String.valueOf(file.getFileName()),
                        progress -> {
                            Destination.check(file, source);
                            writer.accept(file, progress);
                            return file;
                        },
                        saved -> {
                            explorer.messages().confirm("Saved " + saved.getFileName());
                            onSaved.accept(saved);
                        });
    }
}
