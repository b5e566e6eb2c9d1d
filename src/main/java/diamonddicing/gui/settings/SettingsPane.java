package diamonddicing.gui.settings;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The weighing, a card for each dimension, and the κ search. */
public final class SettingsPane extends VBox {
    private static final PseudoClass CROWDED = PseudoClass.getPseudoClass("crowded");

    private final Explorer explorer;
    private final WeighingRow weighing;
    private final KappaBox kappa;
    private final VBox cardList = Ui.styled(new VBox(), "cards");
    private final List<DimensionCard> cards = new ArrayList<>();
    private final MenuButton add = Ui.named(Ui.styled(new MenuButton("Add"), "flat", "link"), "add-dimension");
    private final CheckBox linked = Ui.named(new CheckBox("Same carats for all"), "linked");
    private final Watch cube = new Watch();

    public SettingsPane(Explorer explorer, KappaFinder finder) {
        this.explorer = explorer;
        weighing = new WeighingRow(explorer);
        kappa = new KappaBox(explorer, finder);
        add.setGraphic(new FontIcon(Feather.PLUS));
        add.setAccessibleText("Add a dimension");
        linked.setOnAction(event -> explorer.change(explorer.settings().withLinked(linked.isSelected())));
        Ui.explained(linked, "Move the sliders together. A pinned dimension stays where it is.");
        ScrollPane scroll = new ScrollPane(cardList);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(0);
        // Cards may wrap, which their preferred height does not foresee.
        cardList.heightProperty()
                .addListener((property, old, height) ->
                        Platform.runLater(() -> scroll.setPrefViewportHeight(cardList.getHeight())));
        getStyleClass().add("settings-pane");
        getChildren()
                .addAll(
                        Ui.label("WEIGH EACH VALUE BY", "caption"),
                        weighing,
                        Ui.row(Ui.label("DIMENSIONS", "caption"), Ui.spacer(), add),
                        scroll,
                        linked,
                        kappa);
        scroll.sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .addListener((property, old, focused) -> reveal(scroll, focused));
        explorer.onChange(this::refresh);
    }

    private void refresh() {
        if (cube.changed(explorer.loaded())) {
            cards.clear();
            for (int d = 0; d < explorer.settings().carats().size(); d++) {
                cards.add(new DimensionCard(explorer, d));
            }
            cardList.getChildren().setAll(cards);
            cardList.pseudoClassStateChanged(CROWDED, cards.size() > 2);
            add.getItems().setAll(new DimensionChoices(explorer).toAdd());
            add.setDisable(add.getItems().isEmpty());
        }
        boolean loading = explorer.pending().isPresent();
        cardList.setDisable(loading);
        linked.setDisable(loading || cards.size() < 2);
        linked.setSelected(explorer.settings().linked());
        cards.forEach(DimensionCard::refresh);
        weighing.refresh();
        kappa.refresh();
    }

    /** A scroll pane does not follow the keyboard by itself. */
    private void reveal(ScrollPane scroll, @Nullable Node focused) {
        double hidden = cardList.getHeight() - scroll.getViewportBounds().getHeight();
        for (Node node = focused;
                node != null && hidden > 0 && focused != null && focused.isFocusVisible();
                node = node.getParent()) {
            if (node instanceof DimensionCard card) {
                double highest = (card.getBoundsInParent().getMaxY()
                                - scroll.getViewportBounds().getHeight())
                        / hidden;
                scroll.setVvalue(Math.min(Math.max(scroll.getVvalue(), highest), card.getLayoutY() / hidden));
            }
        }
    }
}
