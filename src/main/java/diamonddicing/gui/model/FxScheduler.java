package diamonddicing.gui.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** The JavaFX thread, and a thread behind it for each lane. */
final class FxScheduler implements Scheduler {
    private static final int SHUTDOWN_SECONDS = 5;

    private final ExecutorService sliders = thread("diamond-sliders");
    private final ExecutorService general = thread("diamond-jobs");
    private final PauseTransition rest = new PauseTransition(Duration.millis(150));

    private static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(work -> {
            Thread worker = new Thread(work, name);
            worker.setDaemon(true);
            return worker;
        });
    }

    @Override
    public void inBackground(Lane lane, Runnable work) {
        (lane == Lane.SLIDERS ? sliders : general).execute(work);
    }

    @Override
    public void inForeground(Runnable action) {
        Platform.runLater(action);
    }

    @Override
    public void afterRest(Runnable action) {
        rest.setOnFinished(event -> action.run());
        rest.playFromStart();
    }

    @Override
    public void endWith(Runnable work) {
        CompletableFuture<@Nullable Void> slidersIdle = CompletableFuture.runAsync(() -> {}, sliders);
        CompletableFuture<@Nullable Void> ended = CompletableFuture.runAsync(
                () -> {
                    slidersIdle.join();
                    work.run();
                },
                general);
        sliders.shutdown();
        general.shutdown();
        ended.completeOnTimeout(null, SHUTDOWN_SECONDS, TimeUnit.SECONDS).join();
    }
}
