package diamonddicing.gui.headline;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Errors, warnings and offers, until each is dealt with or dismissed. Several get a line each, so none hides another. */
public final class Banner extends VBox {
    /** Further warnings wait behind a link. Errors and offers never do. */
    private static final int MOST_WARNINGS = 2;

    private final ObservableList<Message> waiting;
    private boolean unfolded;

    public Banner(Messages messages) {
        waiting = messages.waiting();
        Ui.named(this, "message").getStyleClass().add("banner");
        waiting.addListener((ListChangeListener<Message>) change -> {
            unfolded &= waiting.size() > 1;
            refresh();
        });
    }

    private void refresh() {
        List<Message> warnings = waiting.stream()
                .filter(message -> message.level() == Message.Level.WARNING)
                .toList();
        List<Message> behind =
                unfolded ? List.of() : warnings.stream().skip(MOST_WARNINGS).toList();
        List<Message> shown =
                waiting.stream().filter(message -> !behind.contains(message)).toList();
        List<MessageBar> bars = new ArrayList<>();
        for (Message message : shown) {
            Button dismiss = Ui.named(
                    Ui.iconButton(Feather.X, "Dismiss this message", () -> waiting.remove(message)), "dismiss");
            boolean withLink = waiting.size() > 1 && bars.size() == shown.size() - 1;
            MessageBar bar = withLink ? new MessageBar(link(behind.size()), dismiss) : new MessageBar(dismiss);
            bar.show(Optional.of(message));
            bar.setBrief(waiting.size() > 1 && !unfolded && message.level() != Message.Level.ERROR);
            bars.add(bar);
        }
        getChildren().setAll(bars);
    }

    private Hyperlink link(int behind) {
        String more = behind > 0 ? behind + " more" : "Read in full";
        Hyperlink link = Ui.named(Ui.rigid(new Hyperlink(unfolded ? "Shorten" : more)), "more-messages");
        link.setOnAction(event -> {
            unfolded = !unfolded;
            refresh();
            Optional.ofNullable(lookup("#more-messages")).ifPresent(Node::requestFocus);
        });
        return link;
    }
}
