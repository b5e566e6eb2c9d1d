package diamonddicing.gui.charts;

import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.SweepWork;
import diamonddicing.export.report.Figures;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.View;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Job;
import java.math.BigDecimal;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** Passes and cells visited against carats. It dices some two dozen times, so it runs only when asked. */
final class SweepTab implements View {
    private final Explorer explorer;
    private final Plot passes = Ui.named(new Plot("Passes against carats"), "sweep-passes");
    private final Plot visits = Ui.named(new Plot("Cells visited against carats"), "sweep-visits");
    private final HBox plots = new HBox(Ui.growing(passes), Ui.growing(visits));
    private final Label invitation = Ui.paragraph(
            "Run the sweep to dice at a range of carats. Passes tend to peak near κ, where the diamond takes longest to collapse. Cells visited also depend on how many are left in each pass.",
            "muted",
            "placeholder-note");
    private final StackPane content = new StackPane(plots, invitation);
    private final Button run = Ui.named(Ui.button("Run sweep", this::run, "compact"), "run-sweep");
    private final Watch problem = new Watch();
    private @Nullable Job<SweepWork> running;

    SweepTab(Explorer explorer) {
        this.explorer = explorer;
        passes.setPrefWidth(0);
        visits.setPrefWidth(0);
        forgetIfOutdated();
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public String title() {
        return "Carat sweep";
    }

    @Override
    public Optional<Node> tools() {
        return Optional.of(run);
    }

    @Override
    public Optional<Node> picture() {
        return Optional.<Node>of(plots).filter(Node::isVisible);
    }

    private void forgetIfOutdated() {
        Settings settings = explorer.settings();
        if (problem.changed(
                explorer.loaded().origin(),
                explorer.pending(),
                settings.withFreeCarats(BigDecimal.ZERO).carats(),
                settings.spec(),
                settings.pinned(),
                settings.engine())) {
            plots.setVisible(false);
            Optional.ofNullable(running).ifPresent(Job::stop);
        }
    }

    void run() {
        if (running != null || explorer.pending().isPresent()) {
            return;
        }
        LoadedCube cube = explorer.loaded().origin().cube();
        Settings settings = explorer.settings();
        running = explorer.jobs()
                .run(
                        "Sweeping",
                        progress -> SweepWork.run(
                                cube,
                                settings,
                                sofar -> explorer.jobs().publish(progress, () -> show(sofar)),
                                progress),
                        this::show)
                .onEnd(() -> running = null);
        explorer.refresh();
    }

    private void show(SweepWork sweep) {
        passes.show(Figures.sweptPasses(explorer.loaded().axes(), sweep));
        visits.show(Figures.sweptVisits(explorer.loaded().axes(), sweep));
        plots.setVisible(true);
        invitation.setVisible(false);
    }

    @Override
    public void refresh(boolean inView) {
        // Also out of view, or a sweep of an old cube would hold up the new one.
        forgetIfOutdated();
        run.setDisable(running != null || explorer.pending().isPresent());
        invitation.setVisible(!plots.isVisible());
    }
}
