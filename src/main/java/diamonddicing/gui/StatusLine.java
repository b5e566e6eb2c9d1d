package diamonddicing.gui;

import diamonddicing.explore.Engine;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Job;
import diamonddicing.gui.model.Jobs;
import diamonddicing.gui.model.Results;
import javafx.animation.PauseTransition;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** What is running, with its progress and Cancel; or how the result on show was made. */
final class StatusLine extends HBox {
    private final Explorer explorer;
    private final Label state = Ui.named(Ui.label("", "muted"), "status");
    private final Label stage = Ui.named(Ui.label("", "muted"), "stage");
    private final Label confirmation = Ui.named(Ui.label("", "confirmation"), "confirmation");
    private final ProgressBar bar = Ui.styled(new ProgressBar(0), "small");
    private final Button resume;
    private final HBox working;
    /** Work that is over sooner than this would only make the line flicker. */
    private final PauseTransition patience = new PauseTransition(Duration.millis(200));

    StatusLine(Explorer explorer) {
        this.explorer = explorer;
        Jobs jobs = explorer.jobs();
        resume = Ui.named(
                Ui.button(
                        "Resume",
                        () -> {
                            jobs.resume();
                            explorer.refresh();
                        },
                        "compact"),
                "resume");
        bar.setAccessibleText("Progress");
        working = Ui.row(stage, bar, Ui.named(Ui.button("Cancel", jobs::cancel, "compact"), "cancel"));
        Ui.setShown(working, false);
        state.setTooltip(Ui.tooltip(""));
        setPrefWidth(0);
        getStyleClass().addAll("status-line", "row");
        getChildren().addAll(state, resume, confirmation, Ui.spacer(), working);
        patience.setOnFinished(event -> follow(jobs.running().getValue()));
        jobs.running().addListener((property, old, job) -> {
            if (working.isVisible() && job != null) {
                follow(job);
            } else {
                patience.playFromStart();
            }
        });
        PauseTransition fade = new PauseTransition(Duration.seconds(6));
        fade.setOnFinished(event -> confirmation.setText(""));
        explorer.messages().confirmation().addListener((property, old, text) -> {
            confirmation.setText("✓ " + text);
            fade.playFromStart();
        });
        explorer.onChange(this::refresh);
    }

    private void follow(@Nullable Job<?> job) {
        Ui.setShown(working, job != null);
        if (job == null) {
            // An indeterminate bar keeps its animation running even while hidden.
            bar.progressProperty().unbind();
            bar.setProgress(0);
            stage.textProperty().unbind();
        } else {
            bar.progressProperty().bind(job.fraction());
            stage.textProperty().bind(job.stage());
        }
    }

    private void refresh() {
        Results results = explorer.results();
        boolean paused = explorer.jobs().isPaused();
        Ui.setShown(resume, paused);
        Engine chosen = explorer.settings().engine();
        // Someone who never chose an engine need not read of one.
        String named = chosen == Engine.AUTO ? "" : chosen.meaning() + " · ";
        String engine = explorer.loaded().isLocal() ? named : "SQL, in the database · ";
        if (explorer.pending().isPresent()) {
            state.setText("Loading " + explorer.pending().get().source().title() + "…");
        } else if (paused) {
            state.setText("Cancelled. What is faded belongs to earlier settings.");
        } else {
            state.setText(results.diamond()
                    .map(diamond -> engine + Words.count(diamond.passes().size(), "pass") + " · "
                            + Words.duration(results.nanos().orElse(0L)) + " · up to date")
                    .orElse(
                            results.outcome().isPresent()
                                    ? "Exact, from the ladder · the passes follow"
                                    : "Not up to date"));
        }
        state.getTooltip().setText(state.getText() + "\nPass: " + Term.PASS.meaning());
    }
}
