package diamonddicing.gui.shaping;

import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.FilePicker;
import diamonddicing.work.internal.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** A desk for a pane that was given none. Its dialogs belong to no window, and it never picks a file. */
@Internal
public final class Ownerless implements FilePicker {
    private Ownerless() {}

    public static Desk desk() {
        Stage hidden = new Stage();
        hidden.setScene(new Scene(new Region()));
        return new Desk(hidden, new Ownerless());
    }

    @Override
    public Optional<Path> pickToOpen(String title, List<FileChooser.ExtensionFilter> filters) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> pickToSave(String title, String suggestedName, FileChooser.ExtensionFilter filter) {
        return Optional.empty();
    }
}
