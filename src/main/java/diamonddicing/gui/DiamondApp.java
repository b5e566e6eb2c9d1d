package diamonddicing.gui;

import static java.util.Objects.requireNonNull;

import diamonddicing.explore.Sample;
import diamonddicing.gui.help.ErrorReporter;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Typeface;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Preferences;
import diamonddicing.work.UserFolders;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The application. It starts with the sales sample, so the window is never empty, and then opens its argument. */
public final class DiamondApp extends Application {
    private static final CompletableFuture<Loaded> FIRST = new CompletableFuture<>();

    private @Nullable Preferences preferences;
    private @Nullable MainWindow window;

    /** Returns when the window has closed. */
    public static void run(String[] args) {
        // The toolkit takes a while to start, and the sample loads meanwhile.
        FIRST.completeAsync(
                () -> Loaded.of(Sample.ALL.get(0).settings()), work -> new Thread(work, "first-load").start());
        if (!Application.class.getModule().isNamed()) {
            ClassPathWarning.silence();
        }
        launch(DiamondApp.class, args);
    }

    @Override
    public void init() {
        Typeface.load();
        preferences = new Preferences(UserFolders.settings().resolve("preferences.properties"));
    }

    @Override
    public void start(Stage stage) {
        Preferences remembered = requireNonNull(preferences);
        Desk desk = new Desk(stage, new SystemFilePicker(stage, remembered));
        MainWindow shown = new MainWindow(desk, remembered, FIRST.join());
        window = shown;
        Thread.setDefaultUncaughtExceptionHandler(
                new ErrorReporter(desk, UserFolders.settings().resolve("errors.log")));
        stage.getIcons().setAll(icons());
        shown.show();
        if (UserFolders.onMac()) {
            FinderFiles.sendTo(shown::open);
        }
        getParameters().getRaw().stream().findFirst().ifPresent(shown::openNamed);
    }

    private static List<Image> icons() {
        return Stream.of(16, 32, 48, 128)
                .map(size -> new Image("/diamonddicing/icons/diamond-" + size + ".png"))
                .toList();
    }

    @Override
    public void stop() {
        if (window != null) {
            window.close();
        }
    }
}
