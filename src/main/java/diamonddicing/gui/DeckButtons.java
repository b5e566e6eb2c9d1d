package diamonddicing.gui;

import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Ui;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.input.MouseEvent;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The buttons with which a deck fills the window or folds away. */
final class DeckButtons {
    private DeckButtons() {}

    static void addFill(Deck deck, String id, Appearance appearance) {
        Button button =
                Ui.named(Ui.iconButton(Feather.MAXIMIZE_2, "Fill the window", () -> toggleFill(deck, appearance)), id);
        appearance
                .filling()
                .addListener((property, old, filling) -> dress(
                        button,
                        filling.isPresent() ? Feather.MINIMIZE_2 : Feather.MAXIMIZE_2,
                        filling.isPresent() ? "Show the other panes again (Esc)" : "Fill the window"));
        deck.addTools(button);
    }

    static void toggleFill(Deck deck, Appearance appearance) {
        appearance.filling().set(appearance.filling().get().isPresent() ? Optional.empty() : Optional.of(deck));
    }

    /** A click on a folded deck's tab unfolds it too. */
    static void addFold(Deck deck, Appearance appearance) {
        BooleanProperty shown = appearance.chartsShown();
        Button button = Ui.named(
                Ui.iconButton(Feather.CHEVRON_DOWN, "Fold the charts away", () -> shown.set(!shown.get())),
                "fold-charts");
        shown.addListener((property, old, now) -> dress(
                button,
                now ? Feather.CHEVRON_DOWN : Feather.CHEVRON_UP,
                now ? "Fold the charts away" : "Show the charts"));
        appearance.filling().addListener((property, old, filling) -> Ui.setShown(button, filling.isEmpty()));
        deck.lookup(".tab-strip").addEventFilter(MouseEvent.MOUSE_CLICKED, event -> shown.set(true));
        deck.addTools(button);
    }

    private static void dress(Button button, Ikon icon, String name) {
        button.setGraphic(new FontIcon(icon));
        Ui.described(button, name);
    }
}
