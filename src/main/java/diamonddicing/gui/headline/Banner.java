package diamonddicing.gui.headline;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Messages;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Errors and warnings, one at a time, until each is dealt with or dismissed. */
public final class Banner extends VBox {
    public Banner(Messages messages) {
        ObservableList<Message> waiting = messages.waiting();
        Label more = Ui.rigid(Ui.label("", "muted", "fine"));
        Button dismiss = Ui.named(Ui.iconButton(Feather.X, "Dismiss this message", () -> waiting.remove(0)), "dismiss");
        MessageBar bar = Ui.named(new MessageBar(more, dismiss), "message");
        getStyleClass().add("banner");
        getChildren().add(bar);
        waiting.addListener((ListChangeListener<Message>) change -> {
            bar.show(waiting.stream().findFirst());
            more.setText((waiting.size() - 1) + " more");
            Ui.setShown(more, waiting.size() > 1);
        });
    }
}
