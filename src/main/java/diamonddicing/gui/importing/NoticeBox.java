package diamonddicing.gui.importing;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Message;
import diamonddicing.table.Option;
import javafx.css.PseudoClass;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A warning or an error, with its buttons below it. */
final class NoticeBox extends HBox {
    NoticeBox(Message message) {
        getStyleClass().addAll("message-bar", "notice-box");
        pseudoClassStateChanged(PseudoClass.getPseudoClass(Option.spell(message.level())), true);
        setMinHeight(USE_PREF_SIZE);
        FlowPane buttons = Ui.styled(new FlowPane(), "fixes");
        message.actions()
                .forEach(action -> buttons.getChildren().add(Ui.button(action.label(), action.effect(), "compact")));
        Ui.setShown(buttons, !message.actions().isEmpty());
        getChildren()
                .addAll(
                        new FontIcon(
                                message.level() == Message.Level.ERROR
                                        ? Feather.ALERT_OCTAGON
                                        : Feather.ALERT_TRIANGLE),
                        Ui.growing(Ui.column(Ui.paragraph(message.text()), buttons)));
    }
}
