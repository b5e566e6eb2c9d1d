package diamonddicing.gui.kit;

import diamonddicing.explore.Failures;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Job;
import diamonddicing.work.Progress;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A dialog's background work, one piece at a time: its progress while it runs, and its failure in place. */
public final class DialogWork extends VBox {
    private final Explorer explorer;
    private final Label stage = Ui.label("", "muted");
    private final ProgressBar bar = Ui.rigid(Ui.styled(new ProgressBar(0), "small"));
    private final HBox working = Ui.row(bar, stage);
    private final Label problem = Ui.named(Ui.paragraph("", "problem"), "dialog-problem");
    private @Nullable Job<?> running;

    public DialogWork(Explorer explorer) {
        this.explorer = explorer;
        getStyleClass().add("dialog-work");
        getChildren().addAll(working, problem);
        bar.setAccessibleText("Progress");
        problem.setPrefWidth(0);
        problem.setMaxWidth(Double.MAX_VALUE);
        stop();
    }

    /** Takes the place of any work that is still running. */
    public <V> void run(String title, Function<Progress, V> work, Consumer<V> onResult) {
        stop();
        Job<V> job = explorer.jobs().run(title, work, onResult);
        running = job;
        stage.textProperty().bind(job.stage());
        bar.progressProperty().bind(job.fraction());
        Ui.setShown(working, true);
        job.onFailure(this::fail).onEnd(() -> {
            if (job.equals(running)) {
                rest();
            }
        });
    }

    public void fail(Throwable failure) {
        Failures.explain(failure)
                .ifPresentOrElse(
                        notice -> showProblem(notice.message()),
                        () -> explorer.messages().fail(failure, fix -> {}));
    }

    public void showProblem(String text) {
        problem.setText(text);
        Ui.setShown(problem, !text.isEmpty());
    }

    /** For when the dialog closes. */
    public void stop() {
        if (running != null) {
            running.stop();
        }
        rest();
        showProblem("");
    }

    private void rest() {
        running = null;
        // An indeterminate bar keeps its animation running even while hidden.
        bar.progressProperty().unbind();
        bar.setProgress(0);
        Ui.setShown(working, false);
    }
}
