package diamonddicing.gui;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Source;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.shaping.LookupDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.input.TransferMode;

/** Takes a file or a folder that is dropped on the window. */
record Drops(Explorer explorer, Desk desk, FileActions files) {
    private static final ButtonType OPEN = new ButtonType("Open it", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType ATTACH = new ButtonType("Attach as a lookup…", ButtonBar.ButtonData.LEFT);

    void acceptOn(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<File> dropped = event.getDragboard().getFiles();
            event.setDropCompleted(!dropped.isEmpty());
            dropped.stream().findFirst().map(File::getPath).flatMap(files::find).ifPresent(this::take);
        });
    }

    /** Beside a table of the user's own, a second may be meant to give it names or more columns. */
    private void take(Path file) {
        Source shown = explorer.settings().source();
        boolean second = shown instanceof DatabaseSource
                || (shown instanceof FileSource table
                        && !table.file().equals(file.toAbsolutePath().normalize()));
        if (!second || DiamondFile.isOne(file) || explorer.isOpening()) {
            files.open(file);
            return;
        }
        String text = "Open " + file.getFileName() + " in place of " + shown.title()
                + ", or attach it as a lookup, for names and more columns?";
        Dialog<ButtonType> dialog =
                desk.dialog("Open or attach?", Ui.paragraph(text, "prompt"), ATTACH, OPEN, ButtonType.CANCEL);
        dialog.setOnHidden(event -> {
            if (OPEN.equals(dialog.getResult())) {
                files.open(file);
            } else if (ATTACH.equals(dialog.getResult())) {
                LookupDialog.show(explorer, desk, file);
            }
        });
        dialog.show();
    }
}
