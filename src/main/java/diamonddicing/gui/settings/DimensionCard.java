package diamonddicing.gui.settings;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Carats;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Outcome;
import diamonddicing.table.InputException;
import java.math.BigDecimal;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One dimension: its slider over its ladder, a field for exact carats, and how many values are kept. */
final class DimensionCard extends VBox {
    private static final PseudoClass INVALID = PseudoClass.getPseudoClass("danger");

    private final Explorer explorer;
    private final int dimension;
    private final CaratSlider slider;
    private final LadderSketch sketch;
    private final TextField field;
    private final Label kept;
    private final Label limit = Ui.label("", "muted", "fine");
    private final ToggleButton pin = Ui.styled(new ToggleButton(), "flat", "icon-button");
    private final Staleness staleness;
    private String shownCarats = "";

    DimensionCard(Explorer explorer, int dimension) {
        this.explorer = explorer;
        this.dimension = dimension;
        String name = Words.value(explorer.loaded().axes().dimension(dimension).name());
        slider = Ui.named(new CaratSlider(explorer, dimension), "slider-" + dimension);
        slider.setAccessibleText("Carats for " + name);
        sketch = new LadderSketch(explorer, dimension, slider);
        field = Ui.named(Ui.styled(new TextField(), "carats"), "carats-" + dimension);
        field.setAccessibleText("Exact carats for " + name);
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused && !field.getText().equals(shownCarats)) {
                commit();
            }
        });
        kept = Ui.named(Ui.rigid(Ui.label("", "muted", "fine")), "kept-" + dimension);
        staleness = new Staleness(kept);
        Ui.named(limit, "limit-" + dimension);
        getStyleClass().add("dimension-card");
        FlowPane exact = Ui.styled(
                new FlowPane(Ui.row(Ui.label("at least", "muted"), field, Ui.label("carats", "muted")), limit),
                "exact");
        getChildren().addAll(titleRow(name), sketch, slider, exact);
    }

    private Node titleRow(String name) {
        DimensionChoices choices = new DimensionChoices(explorer);
        MenuButton title = Ui.named(Ui.styled(new MenuButton(name), "flat", "card-title"), "dimension-" + dimension);
        title.setMnemonicParsing(false);
        Ui.explained(title, name + ": choose another column for this dimension");
        title.getItems().setAll(choices.toReplace(dimension));
        pin.setGraphic(new FontIcon(Feather.LOCK));
        Ui.named(Ui.rigid(pin), "pin-" + dimension);
        Ui.described(pin, "Pin " + name + ": keep its carats while κ is sought for the others");
        pin.setOnAction(event -> explorer.change(explorer.settings().withPinned(dimension, pin.isSelected())));
        Button remove = Ui.iconButton(Feather.X, "Remove the dimension " + name, () -> choices.remove(dimension));
        Ui.named(remove, "remove-" + dimension)
                .setDisable(explorer.settings().carats().size() == 1);
        return Ui.styled(Ui.row(title, Ui.spacer(), kept, pin, remove), "tight");
    }

    private void commit() {
        try {
            BigDecimal typed = Carats.parse(field.getText());
            shownCarats = "";
            explorer.setCarats(dimension, typed);
        } catch (InputException e) {
            field.pseudoClassStateChanged(INVALID, true);
            explorer.messages().fail(e, options -> {});
        }
    }

    void refresh() {
        Axes axes = explorer.loaded().axes();
        String carats = Words.number(explorer.settings().carats().get(dimension));
        if (!carats.equals(shownCarats)) {
            shownCarats = carats;
            field.setText(carats);
            field.end();
            field.pseudoClassStateChanged(INVALID, false);
            String widest = Words.amount(axes, explorer.loaded().cube().extent().largest()[dimension]);
            field.setPrefColumnCount(Math.max(3, Math.min(9, (widest.length() * 3 + 3) / 4)));
        }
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
        slider.refresh();
        sketch.refresh();
    }
}
