package diamonddicing.gui.charts;

import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.PictureSaver;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.work.internal.Internal;
import javafx.scene.layout.VBox;

/** The charts, one at a time. */
public final class ChartsPane extends VBox {
    private final Explorer explorer;
    private final KappaFinder finder;
    private final Deck deck;
    private final PassesTab passes;
    private final SearchTab search;
    private final SweepTab sweep;
    private final Watch searching = new Watch();
    private final Watch table = new Watch();

    public ChartsPane(Explorer explorer, KappaFinder finder, Desk desk) {
        this(explorer, finder, desk, new Inspection(explorer));
    }

    /** The chart of cells left follows the replay of {@code inspection}. */
    @Internal
    public ChartsPane(Explorer explorer, KappaFinder finder, Desk desk, Inspection inspection) {
        this.explorer = explorer;
        this.finder = finder;
        passes = new PassesTab(explorer, inspection);
        search = new SearchTab(explorer, finder);
        sweep = new SweepTab(explorer);
        explorer.onChange(() -> follow(inspection));
        deck = Ui.growing(new Deck(explorer));
        deck.add(passes, search, sweep);
        deck.addTools(new PictureSaver(deck, explorer, desk).button("save-chart"));
        getStyleClass().add("charts-pane");
        getChildren().add(deck);
    }

    @Internal
    public Deck deck() {
        return deck;
    }

    @Internal
    public void showPasses() {
        deck.show(passes);
    }

    /** Runs the sweep too. */
    @Internal
    public void showSweep() {
        deck.show(sweep);
        sweep.run();
    }

    /** A search shows its probes. The cells left take their place for a replay, and for a cube that has had no search or sweep. */
    private void follow(Inspection inspection) {
        if (table.changed(explorer.loaded().dataset()) && deck.front().equals(sweep)) {
            deck.prefer(passes);
        }
        boolean probing = finder.isSearching() && finder.trail().isPresent();
        if (searching.changed(
                probing, finder.trail().isEmpty(), explorer.loaded().origin(), inspection.isReplaying())) {
            if (probing) {
                deck.prefer(search);
            } else if (deck.front().equals(search) && (finder.trail().isEmpty() || inspection.isReplaying())) {
                deck.prefer(passes);
            }
        }
    }
}
