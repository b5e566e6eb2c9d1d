package diamonddicing.gui.model;

import diamonddicing.work.Workers;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Runs nothing until a test says so. Registered as an extension, it puts the test on the JavaFX thread, so that what a
 * task hands over waits in that thread's queue until {@link #deliver}.
 */
final class ManualScheduler implements Scheduler, InvocationInterceptor {
    private record Queued(Lane lane, Runnable work) {}

    private final List<Queued> background = new ArrayList<>();
    private final AtomicInteger foreground = new AtomicInteger();
    private Runnable rested = () -> {};

    @Override
    public void inBackground(Lane lane, Runnable work) {
        background.add(new Queued(lane, work));
    }

    @Override
    public void inForeground(Runnable action) {
        foreground.incrementAndGet();
        Platform.runLater(() -> {
            foreground.decrementAndGet();
            action.run();
        });
    }

    @Override
    public void afterRest(Runnable action) {
        rested = action;
    }

    @Override
    public void endWith(Runnable work) {
        work();
        work.run();
    }

    /** Lets the window's thread catch up: results are handed over and the next job starts, but does nothing yet. */
    void deliver() {
        do {
            Object key = new Object();
            Platform.runLater(() -> Platform.exitNestedEventLoop(key, null));
            Platform.enterNestedEventLoop(key);
        } while (foreground.get() > 0);
    }

    /** Lets the jobs that have started run to their ends. Their results are not handed over yet. */
    void work() {
        work(Lane.GENERAL);
        work(Lane.SLIDERS);
    }

    /** The same for one lane, as if the other's job took for ever. */
    void work(Lane lane) {
        List<Queued> due =
                background.stream().filter(queued -> queued.lane() == lane).toList();
        background.removeAll(due);
        due.forEach(queued ->
                CompletableFuture.runAsync(queued.work(), Workers::inBackground).join());
    }

    /** The work that has been given to the lanes and has not run. */
    List<Runnable> waiting() {
        return background.stream().map(Queued::work).toList();
    }

    /** Lets a slider come to rest. */
    void rest() {
        Runnable action = rested;
        rested = () -> {};
        action.run();
    }

    /** Runs all that there is to do, but for what waits for a {@link #rest}. */
    void settle() {
        deliver();
        while (!background.isEmpty()) {
            work();
            deliver();
        }
    }

    @Override
    public void interceptBeforeEachMethod(
            Invocation<@Nullable Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onJavaFxThread(call);
    }

    @Override
    public void interceptTestMethod(
            Invocation<@Nullable Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onJavaFxThread(call);
    }

    @Override
    public void interceptAfterEachMethod(
            Invocation<@Nullable Void> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
            throws Throwable {
        onJavaFxThread(call);
    }

    private static void onJavaFxThread(Invocation<@Nullable Void> call) throws Throwable {
        FxToolkit.registerPrimaryStage();
        CompletableFuture<Optional<Throwable>> failure = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                call.proceed();
                failure.complete(Optional.empty());
            } catch (Throwable thrown) {
                failure.complete(Optional.of(thrown));
            }
        });
        if (failure.get().isPresent()) {
            throw failure.get().get();
        }
        WaitForAsyncUtils.checkException();
    }
}
