package diamonddicing.gui;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;

/**
 * Files opened from Finder, which macOS sends as events and not as arguments. JavaFX 21 has no public way to hear
 * them, so this replaces the handler of its window toolkit, which then repeats any event that started the app.
 */
final class FinderFiles extends Application.EventHandler {
    private final Application.EventHandler replaced;
    private final Consumer<Path> open;

    private FinderFiles(Application.EventHandler replaced, Consumer<Path> open) {
        this.replaced = replaced;
        this.open = open;
    }

    /** Call on the JavaFX thread. */
    static void sendTo(Consumer<Path> open) {
        Application toolkit = Application.GetApplication();
        toolkit.setEventHandler(new FinderFiles(toolkit.getEventHandler(), open));
    }

    @Override
    public void handleOpenFilesAction(Application toolkit, long time, String[] files) {
        // Started by the java command, the app is also sent that command's own jar or main class.
        Stream.of(files)
                .map(Path::of)
                .filter(file -> file.isAbsolute() && !file.toString().endsWith(".jar"))
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> open.accept(file)));
    }

    /** The one other event on macOS that JavaFX acts on. */
    @Override
    public void handleQuitAction(Application toolkit, long time) {
        replaced.handleQuitAction(toolkit, time);
    }
}
