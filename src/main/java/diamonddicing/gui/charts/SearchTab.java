package diamonddicing.gui.charts;

import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.Words;
import diamonddicing.export.report.Figures;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.View;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The κ search, drawn as its probes arrive. */
final class SearchTab implements View {
    private final Explorer explorer;
    private final KappaFinder finder;
    private final Plot plot = Ui.named(new Plot("The probes of the search for kappa"), "search-plot");
    private final Label invitation = Ui.paragraph(
            "Press Find κ to watch a binary search close in on the highest carats that leave something.",
            "muted",
            "placeholder-note");
    private final StackPane content = new StackPane(plot, invitation);
    private final Label probes = Ui.named(Ui.label("", "muted", "fine"), "probes");
    private final Watch drawn = new Watch();

    SearchTab(Explorer explorer, KappaFinder finder) {
        this.explorer = explorer;
        this.finder = finder;
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public String title() {
        return "κ search";
    }

    @Override
    public Optional<Node> tools() {
        return Optional.of(probes);
    }

    @Override
    public Optional<Node> picture() {
        return Optional.<Node>of(plot).filter(Node::isVisible);
    }

    @Override
    public void refresh(boolean inView) {
        if (!inView) {
            return;
        }
        Optional<KappaTrail> trail = finder.trail()
                .filter(sofar -> finder.isSearching() || !sofar.probes().isEmpty());
        plot.setVisible(trail.isPresent());
        invitation.setVisible(trail.isEmpty() && !finder.isSearching());
        probes.setText(trail.map(sofar -> Words.count(sofar.probes().size(), "probe")
                        + (finder.isSearching() || finder.isFinished() ? "" : ", cancelled"))
                .orElse(""));
        if (drawn.changed(trail)) {
            trail.ifPresent(sofar -> plot.show(Figures.search(explorer.loaded().axes(), sofar)));
        }
    }
}
