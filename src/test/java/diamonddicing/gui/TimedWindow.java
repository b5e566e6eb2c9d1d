package diamonddicing.gui;

import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Preferences;
import diamonddicing.work.UserFolders;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;

/** For the benchmark: the real window, opened on the sales table as at launch, and watched from another thread. */
record TimedWindow(Stage stage, Explorer explorer) {
    private static final int POLL_MILLIS = 4;
    private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(10);

    /**
     * One wait, in milliseconds.
     *
     * @param longestStall the longest that the window's thread took to answer meanwhile
     */
    record Wait(double millis, double longestStall) {}

    static TimedWindow show() throws TimeoutException, InterruptedException {
        Loaded first = Loaded.of(Sample.ALL.get(0).settings());
        Preferences preferences = new Preferences(UserFolders.settings().resolve("drag.properties"));
        Stage stage = FxToolkit.registerPrimaryStage();
        TimedWindow shown = new TimedWindow(stage, onJavaFx(() -> {
            MainWindow window =
                    new MainWindow(new Desk(stage, new SystemFilePicker(stage, preferences)), preferences, first);
            window.show();
            return window.explorer();
        }));
        shown.untilIdle();
        shown.nextFrame();
        return shown;
    }

    /** Loads a table, and waits for all that follows from it. */
    Wait open(Settings settings) throws InterruptedException {
        Platform.runLater(() -> explorer.open(settings, false, () -> {}));
        Wait loading = untilIdle();
        if (!onJavaFx(explorer::settings).source().equals(settings.source())) {
            throw new IllegalStateException(settings.source().title() + " did not load");
        }
        return loading;
    }

    /** Brings the view of this title to the front of the stage. */
    void showView(String title) throws InterruptedException {
        onJavaFx(() -> {
            Deck deck = (Deck) stage.getScene().lookup("#views .deck");
            deck.show(deck.views().stream()
                    .filter(view -> view.title().equals(title))
                    .findFirst()
                    .orElseThrow());
            return deck;
        });
    }

    Wait untilIdle() throws InterruptedException {
        return until(() -> explorer.jobs().isIdle());
    }

    Wait until(Callable<Boolean> condition) throws InterruptedException {
        long start = System.nanoTime();
        long longest = 0;
        for (boolean met = false; !met; ) {
            Thread.sleep(POLL_MILLIS);
            long asked = System.nanoTime();
            met = onJavaFx(condition);
            longest = Math.max(longest, System.nanoTime() - asked);
            if (asked - start > PATIENCE_NANOS) {
                throw new IllegalStateException("The window never got there");
            }
        }
        return new Wait((System.nanoTime() - start) / 1e6, longest / 1e6);
    }

    /** Returns once the window has been laid out again. */
    void nextFrame() {
        CompletableFuture<Boolean> laidOut = new CompletableFuture<>();
        Runnable listener = () -> laidOut.complete(true);
        Platform.runLater(() -> {
            stage.getScene().addPostLayoutPulseListener(listener);
            Platform.requestNextPulse();
        });
        laidOut.join();
        Platform.runLater(() -> stage.getScene().removePostLayoutPulseListener(listener));
    }

    static <T> T onJavaFx(Callable<T> work) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }
}
