package diamonddicing.gui.settings;

import diamonddicing.gui.shaping.ShapingWindowTest;
import javafx.scene.Parent;
import javafx.scene.control.ContextMenu;
import javafx.stage.Window;

/** Works the cards as a user does. */
abstract class CardWindowTest extends ShapingWindowTest {
    /** Goes through a card's “and…”. Its submenus repeat its own items, so each is sought in the menu opened last. */
    final void and(int card, String... path) {
        interact(() -> lookup("#and-" + card).query().requestFocus());
        settle();
        press("#and-" + card);
        for (String text : path) {
            Parent menu = read(() -> Window.getWindows().stream()
                    .filter(ContextMenu.class::isInstance)
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .getScene()
                    .getRoot());
            click(from(menu).lookup(text).query());
            settle();
        }
    }
}
