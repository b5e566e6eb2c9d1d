package diamonddicing.gui.settings;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Outcome;
import diamonddicing.gui.shaping.DimensionMenu;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One dimension: how many of its values are kept, and a row for each condition that they must meet. */
final class DimensionCard extends VBox {
    /** How much a card says. */
    enum Size {
        FULL,
        /** For many dimensions: a card with one condition leaves out its sentence. */
        LOW,
        /** For a projector: nor can the question be changed, but for its thresholds. */
        PLAIN
    }

    private static final double TITLE_HEIGHT = 3.2;

    /** The title's line has room for this many characters of the name and the count together. */
    private static final int TITLE_CHARS = 27;

    private final Explorer explorer;
    private final int dimension;
    private final DimensionMenu shaping;
    private final List<ConditionRow> rows;
    private final Map<Integer, ToggleButton> padlocks = new HashMap<>();
    private final HBox title;
    private final VBox heading;
    private final Label kept;
    private final String keptPattern;
    private final Button remove;
    private final MenuButton and = Ui.rigid(Ui.styled(new MenuButton("and…"), "flat", "link", "and"));
    private final Staleness staleness;
    private final Watch arrangement = new Watch();
    private boolean ownWay;

    DimensionCard(
            Explorer explorer,
            int dimension,
            DimensionMenu shaping,
            DimensionChoices choices,
            Requirements requirements) {
        this.shaping = shaping;
        this.explorer = explorer;
        this.dimension = dimension;
        Axes axes = explorer.loaded().axes();
        String name = Words.value(axes.dimension(dimension).name());
        rows = Arrays.stream(axes.conditionsOf(dimension))
                .mapToObj(c -> new ConditionRow(new Condition(explorer, c), requirements))
                .toList();
        kept = Ui.named(Ui.rigid(Ui.label("", "muted", "fine", "tells-answer")), "kept-" + dimension);
        Ui.explained(kept, "How many of its values are kept");
        staleness = new Staleness(kept);
        String all = Words.number(axes.dimension(dimension).size());
        int spare = TITLE_CHARS - name.length() - 2 * all.length();
        boolean ownLine = spare < 1;
        keptPattern = ownLine || spare >= " of  kept".length() ? "%s of " + all + " kept" : "%s/" + all;
        MenuButton menu = Ui.named(Ui.styled(new MenuButton(name), "flat", "card-title"), "dimension-" + dimension);
        menu.setMnemonicParsing(false);
        Ui.explained(menu, name + ": its column, names, levels and filters");
        ColumnMenus.fillOnShowing(menu, () -> shaping.items(choices::toReplace));
        Ui.described(Ui.named(and, "and-" + dimension), "Ask more of each " + Nouns.singular(axes, dimension));
        ColumnMenus.fillOnShowing(and, () -> requirements.toAdd(dimension));
        remove = Ui.iconButton(Feather.X, "Remove the dimension " + name, () -> choices.remove(dimension));
        Ui.named(remove, "remove-" + dimension).setDisable(axes.dimensionCount() == 1);
        title = Ui.styled(Ui.row(menu, Ui.spacer(), remove), "tight");
        heading = Ui.styled(new VBox(title), "card-top");
        if (ownLine) {
            heading.getChildren().add(kept);
        } else {
            title.getChildren().add(2, kept);
        }
        title.getChildren().addAll(1, shaping.buttons());
        addTools(axes, name);
        getStyleClass().add("dimension-card");
    }

    private void addTools(Axes axes, String name) {
        if (axes.isDirected()) {
            IntStream.range(0, axes.caratCount())
                    .forEach(c -> rows.get(c).addTool(padlock(c, Words.value(Needs.title(axes, c)))));
            return;
        }
        if (!axes.isNetwork()) {
            title.getChildren().add(title.getChildren().indexOf(remove), padlock(dimension, name));
        }
        if (rows.size() > 1) {
            Button without = Ui.iconButton(
                    Feather.X,
                    "Weigh " + name + " in its own way: by its requirements alone, with no common carats",
                    () -> explorer.change(Requirements.withoutCarats(explorer.settings(), dimension)));
            rows.get(0).addTool(Ui.named(without, "drop-" + dimension));
        }
    }

    private ToggleButton padlock(int carats, String name) {
        ToggleButton padlock = Ui.rigid(Ui.styled(new ToggleButton(), "flat", "icon-button"));
        FontIcon icon = new FontIcon(Feather.UNLOCK);
        padlock.selectedProperty()
                .addListener((property, old, fixed) -> icon.setIconCode(fixed ? Feather.LOCK : Feather.UNLOCK));
        padlock.setGraphic(icon);
        padlock.setAccessibleText("Fix the carats of " + name);
        Term.FIXED.explain(Ui.named(padlock, "pin-" + carats));
        padlock.setOnAction(event -> explorer.change(explorer.settings().withPinned(carats, padlock.isSelected())));
        padlocks.put(carats, padlock);
        return padlock;
    }

    /** How many sliders it shows. */
    int sliders() {
        return shownRows().size();
    }

    /** Roughly, in ems, at full size under low ladders. */
    double height() {
        return TITLE_HEIGHT * (rows.size() > 1 ? 1.5 : 1)
                + shownRows().stream().mapToDouble(ConditionRow::height).sum();
    }

    private List<ConditionRow> shownRows() {
        return rows.subList(ownWay ? 1 : 0, rows.size());
    }

    void focusSlider() {
        shownRows().get(0).focusSlider();
    }

    void setSize(Size size) {
        if (!arrangement.changed(size, ownWay)) {
            return;
        }
        boolean alone = rows.size() == 1;
        boolean bare = alone && size != Size.FULL;
        boolean asking = size != Size.PLAIN;
        pseudoClassStateChanged(PseudoClass.getPseudoClass("compact"), size != Size.FULL);
        pseudoClassStateChanged(PseudoClass.getPseudoClass("several"), !alone);
        Ui.setShown(remove, asking && !explorer.loaded().axes().isNetwork());
        Ui.setShown(kept, asking);
        Optional.ofNullable(padlocks.get(dimension)).ifPresent(padlock -> Ui.setShown(padlock, !ownWay));
        List<ConditionRow> shown = shownRows();
        shown.forEach(row -> row.arrange(bare, asking, alone && asking ? List.of(and) : List.of()));
        getChildren().setAll(heading);
        getChildren().addAll(shown);
        if (!alone && asking) {
            getChildren().add(and);
        }
        shown.forEach(ConditionRow::refresh);
    }

    void refresh(Inspection inspection) {
        Axes axes = explorer.loaded().axes();
        Settings settings = explorer.settings();
        // Where a maximum can be negative, even 0 carats ask for something.
        boolean setAside = Loaded.isSetAside(settings, axes, dimension)
                && explorer.loaded().sliderScale().min() == 0;
        // A fixed slider that the user takes to 0 must not vanish while in use.
        ownWay = setAside && (ownWay || !rows.get(0).isSliding());
        Optional<Outcome> outcome = inspection.shown();
        String pattern = inspection.isMidway() ? keptPattern.replace("kept", "left") : keptPattern;
        outcome.ifPresent(
                current -> kept.setText(pattern.replace("%s", Words.number(current.keptCounts()[dimension]))));
        staleness.set(outcome.isEmpty());
        padlocks.forEach(
                (carats, padlock) -> padlock.setSelected(settings.pinned().contains(carats)));
        shaping.refresh();
        shownRows().forEach(ConditionRow::refresh);
    }
}
