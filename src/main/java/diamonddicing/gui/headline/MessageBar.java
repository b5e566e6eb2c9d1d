package diamonddicing.gui.headline;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Message;
import diamonddicing.table.Option;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One message, with its buttons. An icon tells its level as well as the colour does. */
final class MessageBar extends HBox {
    /** More choices than this go in a menu. */
    private static final int MOST_BUTTONS = 4;

    private final FontIcon icon = new FontIcon();
    private final Label text = Ui.paragraph("");
    private final HBox buttons = Ui.row();
    private final Watch labels = new Watch();
    private List<Message.Action> actions = List.of();

    MessageBar(Node... trailing) {
        getStyleClass().add("message-bar");
        getChildren().addAll(icon, Ui.growing(text), Ui.rigid(buttons));
        getChildren().addAll(trailing);
        text.setPrefWidth(0);
        Ui.setShown(this, false);
    }

    /** Cuts the text to one line, and leaves the rest to its tooltip. */
    void setBrief(boolean brief) {
        text.setWrapText(!brief);
        text.setTooltip(brief ? Ui.tooltip(text.getText()) : null);
    }

    void show(Optional<Message> message) {
        Ui.setShown(this, message.isPresent());
        message.ifPresent(this::show);
    }

    private void show(Message message) {
        for (Message.Level level : Message.Level.values()) {
            pseudoClassStateChanged(PseudoClass.getPseudoClass(Option.spell(level)), level == message.level());
        }
        icon.setIconCode(
                switch (message.level()) {
                    case ADVICE -> Feather.INFO;
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case ERROR -> Feather.ALERT_OCTAGON;
                });
        text.setText(message.text());
        actions = message.actions();
        // Buttons that stay the same are kept, or a refresh between press and release would lose the click.
        if (labels.changed(actions.stream().map(Message.Action::label).toList())) {
            buttons.getChildren()
                    .setAll(
                            actions.size() > MOST_BUTTONS
                                    ? List.of(menu())
                                    : eachAction((label, run) -> Ui.button(label, run, "compact")));
        }
    }

    private MenuButton menu() {
        MenuButton menu = Ui.named(Ui.rigid(Ui.styled(new MenuButton("Choose…"), "short")), "more-fixes");
        menu.getItems().setAll(eachAction(Ui::item));
        return menu;
    }

    private <T> List<T> eachAction(BiFunction<String, Runnable, T> control) {
        return IntStream.range(0, actions.size())
                .mapToObj(index -> control.apply(
                        actions.get(index).label(),
                        () -> actions.get(index).effect().run()))
                .toList();
    }
}
