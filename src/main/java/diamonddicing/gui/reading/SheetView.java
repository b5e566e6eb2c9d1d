package diamonddicing.gui.reading;

import diamonddicing.gui.kit.View;
import diamonddicing.work.internal.Internal;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.Region;

/** A view whose content is a {@link Sheet}. Its picture can be saved only while it is up to date. */
@Internal
public abstract class SheetView implements View {
    private final String title;
    private final String help;

    /** {@code picture} is the part of the sheet that is saved. */
    public record Parts(Sheet sheet, Node tools, Node picture) {}

    protected SheetView(String title, String help) {
        this.title = title;
        this.help = help;
    }

    protected abstract Parts parts();

    @Override
    public final String title() {
        return title;
    }

    @Override
    public final Optional<String> help() {
        return Optional.of(help);
    }

    @Override
    public final Region content() {
        return parts().sheet();
    }

    @Override
    public final Optional<Node> tools() {
        return Optional.of(parts().tools());
    }

    @Override
    public final Optional<Node> picture() {
        return Optional.of(parts().picture()).filter(shown -> parts().sheet().isCurrent());
    }
}
