package diamonddicing.gui.settings;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Outcome;
import diamonddicing.gui.shaping.DimensionMenu;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One dimension: its slider over its ladder, a field for exact carats, and how many values are kept. */
final class DimensionCard extends VBox {
    private static final PseudoClass COMPACT = PseudoClass.getPseudoClass("compact");

    private final Explorer explorer;
    private final int dimension;
    private final DimensionMenu shaping;
    private final CaratSlider slider;
    private final LadderSketch sketch;
    private final CaratField field;
    private final Node title;
    private final VBox track;
    private final Label kept;
    private final Label limit = Ui.label("", "muted", "fine");
    private final ToggleButton pin = Ui.styled(new ToggleButton(), "flat", "icon-button");
    private final Staleness staleness;

    DimensionCard(Explorer explorer, int dimension, DimensionMenu shaping) {
        this.shaping = shaping;
        this.explorer = explorer;
        this.dimension = dimension;
        String name = Words.value(explorer.loaded().axes().dimension(dimension).name());
        slider = Ui.named(new CaratSlider(explorer, dimension), "slider-" + dimension);
        slider.setAccessibleText("Carats for " + name);
        sketch = new LadderSketch(explorer, dimension, slider);
        track = Ui.styled(new VBox(sketch, slider), "track-box");
        field = Ui.named(new CaratField(explorer, dimension), "carats-" + dimension);
        Ui.described(field, "Exact carats for " + name);
        kept = Ui.named(Ui.rigid(Ui.label("", "muted", "fine", "tells-answer")), "kept-" + dimension);
        staleness = new Staleness(kept);
        Ui.named(limit, "limit-" + dimension);
        getStyleClass().add("dimension-card");
        title = titleRow(name);
        setCompact(false);
    }

    /** A compact card has its field beside its slider, and leaves out the words around it. */
    void setCompact(boolean compact) {
        pseudoClassStateChanged(COMPACT, compact);
        Node[] rest = compact
                ? new Node[] {Ui.styled(Ui.row(Ui.growing(track), field), "beside")}
                : new Node[] {
                    track,
                    Ui.styled(
                            new FlowPane(Ui.label("at least", "muted"), field, Ui.label("carats", "muted"), limit),
                            "exact")
                };
        getChildren().setAll(title);
        getChildren().addAll(rest);
    }

    void focusSlider() {
        slider.requestFocus();
    }

    private Node titleRow(String name) {
        DimensionChoices choices = new DimensionChoices(explorer);
        MenuButton menu = Ui.named(Ui.styled(new MenuButton(name), "flat", "card-title"), "dimension-" + dimension);
        menu.setMnemonicParsing(false);
        Ui.explained(menu, name + ": its column, names, levels and filters");
        // An empty menu button would not open.
        menu.getItems().add(new MenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(shaping.items(choices::toReplace)));
        pin.setGraphic(new FontIcon(Feather.LOCK));
        Ui.named(Ui.rigid(pin), "pin-" + dimension);
        Ui.described(pin, "Pin " + name + ": keep its carats while κ is sought for the others");
        pin.setOnAction(event -> explorer.change(explorer.settings().withPinned(dimension, pin.isSelected())));
        Button remove = Ui.iconButton(Feather.X, "Remove the dimension " + name, () -> choices.remove(dimension));
        Ui.named(remove, "remove-" + dimension)
                .setDisable(explorer.settings().carats().size() == 1);
        boolean network = explorer.loaded().axes().isNetwork();
        Stream.of(pin, remove).forEach(button -> Ui.setShown(button, !network));
        HBox row = Ui.styled(Ui.row(menu, Ui.spacer(), kept, pin, remove), "tight");
        row.getChildren().addAll(1, shaping.buttons());
        return row;
    }

    void refresh() {
        Axes axes = explorer.loaded().axes();
        field.refresh();
        Optional<Outcome> outcome = explorer.results().outcome();
        outcome.ifPresent(current -> kept.setText(Words.number(current.keptCounts()[dimension]) + " of "
                + Words.number(axes.dimension(dimension).size()) + " kept"));
        staleness.set(outcome.isEmpty());
        Optional<Ladder> ladder = explorer.results().ladder(dimension);
        ladder.ifPresent(rungs -> limit.setText(
                rungs.size() == 0
                        ? "empty at any carats"
                        : "empty past " + Words.carats(axes, rungs.carats(rungs.size() - 1))));
        limit.setVisible(ladder.isPresent());
        pin.setSelected(explorer.settings().pinned().contains(dimension));
        shaping.refresh();
        slider.refresh();
        sketch.refresh();
    }
}
