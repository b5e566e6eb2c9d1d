package diamonddicing.gui.settings;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.shaping.DimensionMenu;
import diamonddicing.gui.shaping.LevelFinder;
import diamonddicing.gui.shaping.Ownerless;
import diamonddicing.gui.shaping.RuleList;
import diamonddicing.gui.shaping.ShapeMenu;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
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
    private static final PseudoClass CROWDED = PseudoClass.getPseudoClass("crowded");
    /** Heights in ems: of all but the cards and the rules, of a card with a low ladder, and of one with a high one. */
    private static final double FRAME = 17;

    private static final double LOW_CARD = 8.8;
    private static final double HIGH_CARD = 10.3;
    private static final double RULES_SHARE = 0.3;

    private final Explorer explorer;
    private final Desk desk;
    private final LevelFinder levels;
    private final RuleList rules;
    private final ScrollPane ruleScroll;
    private final WeighingRow weighing;
    private final KappaBox kappa;
    private final VBox cardList = Ui.styled(new VBox(), "cards");
    private final List<DimensionCard> cards = new ArrayList<>();
    private final MenuButton add = Ui.named(Ui.styled(new MenuButton("Add"), "flat", "link"), "add-dimension");
    private final CheckBox linked = Ui.named(new CheckBox("Same carats for all"), "linked");
    private final FittingScroll scroll = Ui.named(new FittingScroll(cardList), "cards");
    private final KeptSummary summary;
    private final Watch arrangement = new Watch();
    private final Watch cube = new Watch();
    private Optional<String> focusToRestore = Optional.empty();

    public SettingsPane(Explorer explorer, KappaFinder finder) {
        this(explorer, finder, Ownerless.desk());
    }

    @Internal
    public SettingsPane(Explorer explorer, KappaFinder finder, Desk desk) {
        this.explorer = explorer;
        weighing = new WeighingRow(explorer, desk);
        this.desk = desk;
        levels = new LevelFinder(explorer);
        rules = new RuleList(explorer, desk);
        ruleScroll = Ui.named(new FittingScroll(rules), "rules");
        kappa = new KappaBox(explorer, finder);
        add.setGraphic(new FontIcon(Feather.PLUS));
        add.setAccessibleText("Add a dimension");
        linked.setOnAction(event -> explorer.change(explorer.settings().withLinked(linked.isSelected())));
        Ui.explained(linked, "Move the sliders together. A pinned dimension stays where it is.");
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
        getChildren()
                .addAll(
                        Ui.label("WEIGH EACH VALUE BY", "caption"),
                        weighing,
                        Ui.row(
                                Ui.label("DIMENSIONS", "caption"),
                                Ui.spacer(),
                                Ui.named(new ShapeMenu(explorer, desk, levels), SHAPE),
                                add),
                        ruleScroll,
                        summary,
                        scroll,
                        linked,
                        kappa);
        explorer.onChange(this::refresh);
    }

    private void refresh() {
        levels.refresh();
        if (cube.changed(explorer.loaded())) {
            cards.clear();
            for (int d = 0; d < explorer.settings().carats().size(); d++) {
                cards.add(new DimensionCard(explorer, d, new DimensionMenu(explorer, desk, levels, d)));
            }
            cardList.getChildren().setAll(cards);
            add.getItems().setAll(new DimensionChoices(explorer).toAdd());
            add.setDisable(add.getItems().isEmpty() || explorer.loaded().axes().isNetwork());
            Ui.setShown(linked, !explorer.loaded().axes().isNetwork());
        }
        boolean loading = explorer.pending().isPresent();
        if (loading && !cardList.isDisable()) {
            focusToRestore = focusedId();
        }
        rules.refresh();
        Ui.setShown(ruleScroll, !rules.getChildren().isEmpty());
        rules.setDisable(loading);
        cardList.setDisable(loading);
        linked.setDisable(loading || cards.size() < 2);
        linked.setSelected(explorer.settings().linked());
        cards.forEach(DimensionCard::refresh);
        summary.refresh();
        arrange();
        weighing.refresh();
        kappa.refresh();
        if (!loading) {
            focusToRestore.ifPresent(id -> Platform.runLater(() -> restoreFocus(id)));
            focusToRestore = Optional.empty();
        }
    }

    /** A load disables the cards and the rules and then replaces them, which would lose the keyboard's place. */
    private Optional<String> focusedId() {
        return Optional.ofNullable(getScene())
                .map(Scene::getFocusOwner)
                .filter(focused -> cardList.isFocusWithin() || rules.isFocusWithin())
                .map(focused -> requireNonNullElse(focused.getId(), SHAPE));
    }

    private void restoreFocus(String id) {
        Stream.of(id, SHAPE)
                .map(each -> lookup("#" + each))
                .filter(node -> node != null && node.isVisible() && !node.isDisabled())
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    /** Cards give up their height before the list has to scroll. */
    private void arrange() {
        double room = (getHeight() - (ruleScroll.isVisible() ? ruleScroll.getHeight() : 0))
                        / linked.getFont().getSize()
                - FRAME;
        boolean compact = getHeight() > 0 && cards.size() * LOW_CARD > room;
        cardList.pseudoClassStateChanged(CROWDED, getHeight() > 0 && cards.size() * HIGH_CARD > room);
        if (arrangement.changed(explorer.loaded(), compact)) {
            Node focused = getScene() == null ? null : getScene().getFocusOwner();
            cards.forEach(card -> card.setCompact(compact));
            if (focused != null && focused.getScene() != null) {
                focused.requestFocus();
            }
        }
    }

    private void goTo(int dimension) {
        if (dimension < cards.size()) {
            cards.get(dimension).focusSlider();
            scroll.reveal(cards.get(dimension));
        }
    }
}
