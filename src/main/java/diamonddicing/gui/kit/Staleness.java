package diamonddicing.gui.kit;

import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.util.Duration;

/**
 * Greys a node while what it shows is out of date. It waits a few frames first: an answer usually comes sooner, and the
 * node would only flicker.
 */
public final class Staleness {
    private final Node node;
    private final PauseTransition grace = new PauseTransition(Duration.millis(80));
    private boolean stale;

    public Staleness(Node node) {
        this.node = node;
        grace.setOnFinished(event -> Ui.setStale(node, true));
    }

    public void set(boolean changed) {
        if (changed && !stale) {
            grace.playFromStart();
        } else if (!changed) {
            grace.stop();
            Ui.setStale(node, false);
        }
        stale = changed;
    }
}
