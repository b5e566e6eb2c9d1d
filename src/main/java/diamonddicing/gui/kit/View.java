package diamonddicing.gui.kit;

import diamonddicing.work.internal.Internal;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** One tab of a {@link Deck}: a way to look at the diamond. */
@Internal
public interface View {
    /** Names the tab, and the file that its picture is saved in. */
    String title();

    /** The same node each time. It is first asked for when the view is first shown. */
    Region content();

    /** Called after every change of the model or of the tab in front. Out of view, nothing may be computed. */
    void refresh(boolean inView);

    /** A view that says nothing about this table has no tab. */
    default boolean applies() {
        return true;
    }

    /** What the tab says when it is pointed at. */
    default Optional<String> help() {
        return Optional.empty();
    }

    /** The controls that go beside the tabs. */
    default Optional<Node> tools() {
        return Optional.empty();
    }

    /** What is saved as PNG or SVG, while there is something. */
    default Optional<Node> picture() {
        return Optional.of(content());
    }

    /** Whether it shows the step of the replay, whose buttons then stand under it. */
    default boolean replays() {
        return false;
    }

    /** The replay waits for this before its next step. */
    default boolean isDrawn() {
        return true;
    }

    /** Whether it holds the answers back while a class predicts the cascade, and so may stay in view. */
    default boolean predicts() {
        return false;
    }
}
