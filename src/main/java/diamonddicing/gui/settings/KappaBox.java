package diamonddicing.gui.settings;

import diamonddicing.cube.Axes;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.internal.Goal;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Loaded;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The Find κ button, asking by size beside it, and a line on what the search is doing or has found. */
final class KappaBox extends VBox {
    private final Explorer explorer;
    private final KappaFinder finder;
    private final Button find;
    private final ToggleButton bySize = Ui.named(Ui.rigid(new ToggleButton("By size…")), "by-size");
    private final SizeRow size;
    private final Label note = Ui.named(Ui.paragraph("", "muted", "fine"), "kappa-note");
    private final Watch offered = new Watch();

    KappaBox(Explorer explorer, KappaFinder finder) {
        this.explorer = explorer;
        this.finder = finder;
        size = new SizeRow(explorer, finder);
        find = Term.KAPPA.explain(Ui.named(Ui.button("Find κ", finder::find, "accent"), "find-kappa"));
        find.setAccessibleText("Find kappa");
        Ui.explained(bySize, "Say how large a diamond you want, such as 50 customers or 80% of sales");
        size.visibleProperty().bind(bySize.selectedProperty().and(bySize.visibleProperty()));
        size.managedProperty().bind(size.visibleProperty());
        bySize.setOnAction(event -> size.focus());
        getStyleClass().addAll("column", "kappa-box");
        getChildren().addAll(Ui.row(Ui.growing(find), bySize), size, note);
        VBox.setVgrow(find, Priority.NEVER);
    }

    /** At a projector the button stands alone until it has something to tell. */
    void refresh(boolean plain) {
        Settings settings = explorer.settings();
        boolean allFixed = settings.pinned().size() == settings.carats().size();
        boolean idle = allFixed || explorer.pending().isPresent();
        Stream.of(find, bySize, size).forEach(control -> control.setDisable(idle));
        Ui.setShown(bySize, !plain);
        find.setText(finder.isSearching() ? "Searching…" : "Find κ");
        size.refresh();
        Optional<KappaFinder.Search> search = finder.search().filter(known -> finder.isSearching() || known.finished());
        Ui.setShown(note, !plain || search.isPresent());
        note.setText(
                allFixed
                        ? noneFree()
                        : search.map(this::describe)
                                .orElse("κ (kappa) is the highest carats" + others() + " that leave something."));
    }

    private String noneFree() {
        Axes axes = explorer.loaded().axes();
        return IntStream.range(0, axes.caratCount()).allMatch(c -> Loaded.isSetAside(explorer.settings(), axes, c))
                ? "No card has the common carats, so there is no κ."
                : "All the carats are fixed. Open a padlock to find κ.";
    }

    private String others() {
        return explorer.settings().pinned().isEmpty() ? "" : " for the free sliders";
    }

    private String describe(KappaFinder.Search search) {
        Axes axes = explorer.loaded().axes();
        KappaTrail trail = search.trail();
        boolean forKappa = search.goal().equals(Goal.ANY);
        if (!search.finished()) {
            return (forKappa ? "κ is" : "The carats are") + bounds(axes, trail);
        }
        if (trail.kappa().isEmpty()) {
            return forKappa
                    ? "There is no κ: " + obstacle() + " alone leave nothing."
                    : "No carats keep " + SizeRow.words(axes, search.goal()) + ": even the lowest keep less.";
        }
        long found = trail.kappa().getAsLong();
        String carats = Words.carats(axes, found);
        if (!forKappa) {
            return "The highest carats" + others() + " that keep at least " + SizeRow.words(axes, search.goal())
                    + " are " + carats + ".";
        }
        // Carats that differ from one another can leave a diamond above κ, so the claim is made only at κ itself.
        if (!freeSliders().allMatch(c -> explorer.results().units(c) == found)) {
            return "These carats are not κ. Find κ goes back to " + carats + ".";
        }
        return "κ = " + carats + others() + ". "
                + (offerSize(search)
                        ? "That is one outlier " + Words.cellNoun(axes) + ", so a size tells more."
                        : "Any higher leaves nothing.");
    }

    private IntStream freeSliders() {
        Settings settings = explorer.settings();
        return IntStream.range(0, settings.carats().size())
                .filter(c -> !settings.pinned().contains(c));
    }

    /** Where κ keeps a single cell, opens the row for sizes, once, with a size worth looking at. */
    private boolean offerSize(KappaFinder.Search search) {
        boolean outlier = explorer.results()
                .outcome()
                .filter(outcome -> outcome.cells() == 1 && outcome.start().cells() > 1)
                .isPresent();
        if (outlier && offered.changed(search)) {
            bySize.setSelected(true);
        }
        return outlier;
    }

    private String obstacle() {
        Settings settings = explorer.settings();
        if (settings.spec().requirements().isEmpty()) {
            return "the fixed carats";
        }
        return settings.pinned().isEmpty() ? "the requirements" : "the requirements and the fixed carats";
    }

    private static String bounds(Axes axes, KappaTrail trail) {
        List<KappaTrail.Probe> probes = trail.probes();
        long low =
                probes.isEmpty() ? trail.lower() : probes.get(probes.size() - 1).low();
        long high =
                probes.isEmpty() ? trail.upper() : probes.get(probes.size() - 1).high();
        return " between " + Words.carats(axes, low) + " and " + Words.carats(axes, high) + "."
                + trail.estimate()
                        .map(estimate -> " Estimate from a sample: about " + Words.carats(axes, estimate.kappa()) + ".")
                        .orElse("");
    }
}
