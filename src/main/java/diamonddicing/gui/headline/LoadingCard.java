package diamonddicing.gui.headline;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Job;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** Stands over the old result while a load takes long enough to be noticed. */
public final class LoadingCard extends VBox {
    private final Label title = Ui.label("", "card-heading");
    private final Label stage = Ui.label("", "muted");
    private final ProgressBar bar = new ProgressBar(0);
    private final PauseTransition patience = new PauseTransition(Duration.millis(500));
    private final Watch loading = new Watch();

    public LoadingCard(Explorer explorer) {
        Ui.named(this, "loading").getStyleClass().addAll("why-card", "loading-card");
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText("Progress of the load");
        getChildren().addAll(title, bar, Ui.row(stage, Ui.spacer(), Ui.button("Cancel", explorer.jobs()::cancel)));
        setMaxHeight(USE_PREF_SIZE);
        setVisible(false);
        // An indeterminate bar keeps its animation running even while hidden.
        ObservableValue<Job<?>> job =
                visibleProperty().flatMap(shown -> shown ? explorer.jobs().running() : null);
        bar.progressProperty().bind(job.flatMap(Job::fraction).orElse(0));
        stage.textProperty().bind(job.flatMap(Job::stage).orElse(""));
        patience.setOnFinished(event -> setVisible(true));
        explorer.onChange(() -> {
            if (loading.changed(explorer.pending())) {
                patience.stop();
                setVisible(false);
                explorer.pending().ifPresent(settings -> {
                    title.setText("Loading " + settings.source().title());
                    patience.playFromStart();
                });
            }
        });
    }
}
