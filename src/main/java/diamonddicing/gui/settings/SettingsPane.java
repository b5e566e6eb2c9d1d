package diamonddicing.gui.settings;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Axes;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.shaping.DimensionMenu;
import diamonddicing.gui.shaping.LevelFinder;
import diamonddicing.gui.shaping.Ownerless;
import diamonddicing.gui.shaping.RuleList;
import diamonddicing.gui.shaping.ShapeMenu;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The weighing, a card for each dimension, and the κ search. */
public final class SettingsPane extends VBox {
    static final String STYLESHEET =
            requireNonNull(SettingsPane.class.getResource("settings.css")).toExternalForm();

    private static final String SHAPE = "shape";
    /** Heights in ems: of the margins and all that stands under the cards, and what a high ladder adds to a low one. */
    private static final double FRAME = 10;

    private static final double HIGH_LADDER = 1.5;
    private static final double RULES_SHARE = 0.3;

    private final Explorer explorer;
    private final Desk desk;
    private final Inspection inspection;
    private final LevelFinder levels;
    private final ColumnMenus columns;
    private final DimensionChoices choices;
    private final Requirements requirements;
    private final RuleList rules;
    private final ScrollPane ruleScroll;
    private final WeighingRow weighing;
    private final KappaBox kappa;
    private final VBox cardList = Ui.styled(new VBox(), "cards");
    private final List<DimensionCard> cards = new ArrayList<>();
    private final MenuButton add =
            Ui.named(Ui.styled(new MenuButton("Add a dimension"), "flat", "link"), "add-dimension");
    private final CheckBox linked = Ui.named(new CheckBox("Same carats for all"), "linked");
    private final FittingScroll scroll = Ui.named(new FittingScroll(cardList), "cards");
    private final KeptSummary summary;
    private final Button rows;
    private final Node guess;
    private final VBox question;
    private final FocusKeeper focus = new FocusKeeper(this);
    private final Watch cube = new Watch();
    private boolean compact;

    public SettingsPane(Explorer explorer, KappaFinder finder) {
        this(explorer, finder, Ownerless.desk(), new Inspection(explorer));
    }

    @Internal
    public SettingsPane(Explorer explorer, KappaFinder finder, Desk desk, Inspection inspection) {
        this.inspection = inspection;
        this.explorer = explorer;
        this.desk = desk;
        columns = new ColumnMenus(explorer, desk);
        choices = new DimensionChoices(explorer, columns);
        requirements = new Requirements(explorer, desk, columns, condition -> focus.expect("carats-" + condition));
        weighing = new WeighingRow(explorer, desk, columns);
        levels = new LevelFinder(explorer);
        rules = new RuleList(explorer, desk);
        ruleScroll = Ui.named(new FittingScroll(rules), "rules");
        kappa = new KappaBox(explorer, finder);
        add.setGraphic(new FontIcon(Feather.PLUS));
        Term.DIMENSION.explain(add);
        ColumnMenus.fillOnShowing(add, choices::toAdd);
        rows = Ui.named(Ui.button("See the rows", columns::showRows, "flat", "link", "fine"), "see-rows");
        guess = Ui.named(
                Ui.row(Ui.growing(Ui.paragraph("These columns and carats are a guess.", "fine")), rows), "guess");
        linked.setOnAction(event -> explorer.change(explorer.settings().withLinked(linked.isSelected())));
        Ui.explained(linked, "Move the sliders together. One that is fixed stays where it is.");
        summary = new KeptSummary(explorer, desk, this::goTo);
        // The rules never give way to the cards, up to their share of the pane.
        ruleScroll
                .minHeightProperty()
                .bind(Bindings.min(
                        ruleScroll.prefViewportHeightProperty(),
                        heightProperty().multiply(RULES_SHARE)));
        ruleScroll.maxHeightProperty().bind(ruleScroll.minHeightProperty());
        ruleScroll.heightProperty().addListener((property, old, height) -> Platform.runLater(this::arrange));
        getStyleClass().add("settings-pane");
        getStylesheets().add(STYLESHEET);
        heightProperty().addListener((property, old, height) -> Platform.runLater(this::arrange));
        linked.fontProperty().addListener((property, old, font) -> Platform.runLater(this::arrange));
        Node heading =
                Ui.styled(Ui.row(add, Ui.spacer(), Ui.named(new ShapeMenu(explorer, desk, levels), SHAPE)), "tight");
        question = Ui.column(Ui.label("WEIGH EACH VALUE BY", "caption"), weighing, heading);
        question.heightProperty().addListener((property, old, height) -> Platform.runLater(this::arrange));
        getChildren().addAll(question, ruleScroll, summary, scroll, guess, linked, kappa);
        explorer.onChange(this::refresh);
    }

    /** For a projector: the weighing, the sliders and Find κ, with as few words as will do. */
    @Internal
    public void setCompact(boolean wanted) {
        if (compact != wanted) {
            compact = wanted;
            pseudoClassStateChanged(PseudoClass.getPseudoClass("compact"), compact);
            question.getChildren().forEach(part -> Ui.setShown(part, !compact || part.equals(weighing)));
            weighing.setPlain(compact);
            explorer.refresh();
        }
    }

    /** Hides the ladders and the words beside them, which would tell a class what it is to find. */
    @Internal
    public void setKappaHidden(boolean hidden) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("kappa-hidden"), hidden);
    }

    private void refresh() {
        Axes axes = explorer.loaded().axes();
        boolean loading = explorer.pending().isPresent();
        boolean replaced = cube.changed(explorer.loaded());
        if (loading || replaced) {
            focus.hold(cardList, rules, linked, kappa);
        }
        levels.refresh();
        columns.refresh();
        if (replaced) {
            cards.clear();
            for (int d = 0; d < axes.dimensionCount(); d++) {
                cards.add(new DimensionCard(
                        explorer, d, new DimensionMenu(explorer, desk, levels, d), choices, requirements));
            }
            cardList.getChildren().setAll(cards);
            add.setDisable(axes.isNetwork());
        }
        rules.refresh();
        Ui.setShown(ruleScroll, !rules.getChildren().isEmpty());
        Ui.setShown(guess, explorer.isGuess() && !compact);
        Ui.setShown(rows, columns.hasRows());
        long inCommon = IntStream.range(0, axes.caratCount())
                .filter(c -> !Loaded.isSetAside(explorer.settings(), axes, c))
                .count();
        Ui.setShown(linked, inCommon > 1 && !compact);
        Stream.of(rules, cardList, linked).forEach(part -> part.setDisable(loading));
        linked.setSelected(explorer.settings().linked());
        cards.forEach(card -> card.refresh(inspection));
        summary.refresh(inspection, compact);
        arrange();
        weighing.refresh();
        kappa.refresh(compact);
        if (!loading) {
            focus.release("dimension-0", SHAPE);
        }
    }

    /** Cards give up their height before the list has to scroll. */
    private void arrange() {
        double taken = question.getHeight() + (ruleScroll.isVisible() ? ruleScroll.getHeight() : 0);
        double room = getHeight() == 0
                ? Double.MAX_VALUE
                : (getHeight() - taken) / linked.getFont().getSize() - FRAME;
        double spare = room - cards.stream().mapToDouble(DimensionCard::height).sum();
        int sliders = cards.stream().mapToInt(DimensionCard::sliders).sum();
        cardList.pseudoClassStateChanged(
                PseudoClass.getPseudoClass("crowded"), compact || spare < sliders * HIGH_LADDER);
        // Two cards keep their sentences, and scroll if they must.
        boolean many = cards.size() > 2 && spare < 0;
        DimensionCard.Size size =
                compact ? DimensionCard.Size.PLAIN : many ? DimensionCard.Size.LOW : DimensionCard.Size.FULL;
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        cards.forEach(card -> card.setSize(size));
        // A control that has moved to another line has lost the focus.
        if (focused != null
                && focused.getScene() != null
                && !focused.equals(getScene().getFocusOwner())) {
            focused.requestFocus();
        }
    }

    private void goTo(int dimension) {
        if (dimension < cards.size()) {
            cards.get(dimension).focusSlider();
        }
    }
}
