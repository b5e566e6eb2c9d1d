package diamonddicing.gui.model;

import diamonddicing.work.Progress;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import javafx.concurrent.Worker;

/**
 * One piece of background work, run as a {@link Task}, which brings its progress and its result to the JavaFX thread.
 * Stopping sets a flag that the work reads. {@link Task#cancel} would not do: it calls the task ended while the work
 * still reads the cube, and drops a result that has to be closed.
 */
public final class Job<V> {
    private final Task<V> task;
    private final Consumer<V> onResult;
    private Consumer<V> onUnwanted = result -> {};
    private Consumer<Throwable> onFailure;
    private Runnable onEnd = () -> {};
    private volatile boolean stopped;

    Job(String title, Function<Progress, V> work, Consumer<V> onResult, Consumer<Throwable> onFailure) {
        this.onResult = onResult;
        this.onFailure = onFailure;
        task = new Work(title, work);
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
        stopped = true;
    }

    boolean isStopped() {
        return stopped;
    }

    public ObservableValue<String> stage() {
        return task.messageProperty();
    }

    /** From 0 to 1, or negative if unknown. */
    public ObservableValue<Number> fraction() {
        return task.progressProperty();
    }

    /** What a background thread is to run. {@code ended} follows on the JavaFX thread, once the work has really ended. */
    Task<V> task(Runnable ended) {
        task.setOnSucceeded(event -> ended.run());
        task.setOnFailed(event -> ended.run());
        return task;
    }

    /** Gives the outcome of the task, which has ended, to its handler. */
    void deliver() {
        try {
            if (task.getState() == Worker.State.SUCCEEDED) {
                (stopped ? onUnwanted : onResult).accept(task.getValue());
            } else if (!stopped) {
                onFailure.accept(task.getException());
            }
        } finally {
            onEnd.run();
        }
    }

    private final class Work extends Task<V> {
        private final Function<Progress, V> work;

        Work(String title, Function<Progress, V> work) {
            this.work = work;
            updateMessage(title);
        }

        @Override
        protected V call() {
            Progress progress = new Progress() {
                @Override
                public void report(String stage, double fraction) {
                    updateMessage(stage);
                    updateProgress(fraction, 1);
                }

                @Override
                public boolean isCancelled() {
                    return stopped;
                }
            };
            progress.checkCancelled();
            return work.apply(progress);
        }
    }
}
