package diamonddicing.gui.model;

import diamonddicing.work.Progress;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** One piece of background work. Cancelling sets a flag that the work reads; it never interrupts the thread. */
public final class Job<V> {
    private final Running task = new Running();
    private final Function<Progress, V> work;
    private final Consumer<V> onResult;
    private Consumer<V> onUnwanted = result -> {};
    private Consumer<Throwable> onFailure;
    private Runnable onEnd = () -> {};
    private volatile @Nullable V result;
    private volatile @Nullable Throwable failure;
    private volatile boolean unwanted;

    Job(String title, Function<Progress, V> work, Consumer<V> onResult, Consumer<Throwable> onFailure) {
        this.work = work;
        this.onResult = onResult;
        this.onFailure = onFailure;
        task.report(title, Progress.UNKNOWN);
    }

    /** Replaces the usual message about a failure. */
    public Job<V> onFailure(Consumer<Throwable> handler) {
        onFailure = handler;
        return this;
    }

    /** Runs last, however the job ended. */
    public Job<V> onEnd(Runnable handler) {
        onEnd = handler;
        return this;
    }

    /** Takes a result that came too late, so that it can be closed. */
    Job<V> onUnwanted(Consumer<V> handler) {
        onUnwanted = handler;
        return this;
    }

    /** Cancels the work, and holds back a result that is ready but not yet handed over. */
    public void stop() {
        unwanted = true;
        task.cancel(false);
    }

    boolean isStopped() {
        return unwanted;
    }

    public ObservableValue<String> stage() {
        return task.messageProperty();
    }

    /** From 0 to 1, or negative if unknown. */
    public ObservableValue<Number> fraction() {
        return task.progressProperty();
    }

    void run() {
        task.run();
    }

    private final class Running extends Task<Void> implements Progress {
        @Override
        protected @Nullable Void call() {
            try {
                result = work.apply(this);
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            return null;
        }

        @Override
        public void report(String stage, double fraction) {
            updateMessage(stage);
            updateProgress(fraction, 1);
        }
    }

    /** Hands over the outcome, on the JavaFX thread, once the work has really ended. */
    void deliver() {
        V made = result;
        Throwable thrown = failure;
        result = null;
        try {
            if (made != null) {
                (unwanted ? onUnwanted : onResult).accept(made);
            } else if (thrown != null && !unwanted) {
                onFailure.accept(thrown);
            }
        } finally {
            onEnd.run();
        }
    }
}
