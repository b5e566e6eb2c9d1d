package diamonddicing.gui.settings;

import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One condition of a card, read as a sentence over its slider: "at least 10 different InvoiceNo". */
final class ConditionRow extends VBox {
    private static final double LOW_HEIGHT = 5.2;
    private static final double LINE_HEIGHT = 1.6;
    private static final int ONE_LINE_CHARS = 16;

    private final Condition condition;
    private final Track track;
    private final CaratField field;
    private final Label lead = Ui.label("at least", "muted");
    private final Labeled what;
    private final HBox tools = Ui.rigid(Ui.styled(Ui.row(), "tight"));
    private final Watch worded = new Watch();

    ConditionRow(Condition condition, Requirements requirements) {
        this.condition = condition;
        int number = condition.number();
        track = new Track(condition);
        field = Ui.named(new CaratField(condition), "carats-" + number);
        boolean required = condition.requirement().isPresent();
        Ui.described(field, "Least " + condition.name() + (required ? ": a number, or a share such as 10%" : ""));
        what = required ? menu(requirements) : Ui.label("", "muted");
        Ui.named(what, "what-" + number).setMinWidth(0);
        if (required) {
            Button remove = Ui.iconButton(Feather.X, "Remove this requirement", () -> requirements.remove(condition));
            tools.getChildren().add(Ui.named(remove, "drop-" + number));
        }
        getStyleClass().add("condition");
    }

    private MenuButton menu(Requirements requirements) {
        MenuButton menu = Ui.styled(new MenuButton(), "flat", "what");
        menu.setMnemonicParsing(false);
        ColumnMenus.fillOnShowing(menu, () -> requirements.toEdit(condition));
        return menu;
    }

    boolean isSliding() {
        return track.isFocusWithin();
    }

    void addTool(Node tool) {
        tools.getChildren().add(tool);
    }

    /**
     * @param bare whether to leave out the sentence, and put the field beside the slider
     * @param asking whether the condition can be removed, and its sentence is to be whole
     * @param last what ends the line
     */
    void arrange(boolean bare, boolean asking, List<Node> last) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("bare"), bare);
        Ui.setShown(lead, asking);
        Ui.setShown(tools, asking);
        track.setWorded(!bare);
        HBox line = bare
                ? Ui.styled(Ui.row(Ui.growing(track), field), "beside")
                : Ui.styled(Ui.row(Ui.growing(sentence()), tools), "sentence");
        line.getChildren().addAll(last);
        VBox.setVgrow(track, Priority.NEVER);
        getChildren().setAll(bare ? List.of(line) : List.of(line, track));
    }

    /** Roughly, in ems, under a low ladder. It must not depend on the layout that it decides. */
    double height() {
        return LOW_HEIGHT + (what.getText().length() > ONE_LINE_CHARS ? LINE_HEIGHT : 0);
    }

    /** A long name goes on a line of its own before it is cut. */
    private FlowPane sentence() {
        FlowPane sentence = Ui.styled(new FlowPane(lead, field, what), "words");
        sentence.setMinWidth(0);
        sentence.setPrefWidth(0);
        what.maxWidthProperty().bind(sentence.widthProperty());
        return sentence;
    }

    void focusSlider() {
        track.focusSlider();
    }

    void refresh() {
        field.refresh();
        track.refresh();
        if (worded.changed(condition.isShare(), condition.isShare() ? condition.units() : 0)) {
            what.setText(Words.value(words()));
            Ui.explained(what, what.getText() + help());
        }
    }

    /** What follows the number: "in sales", "cells", "of the different InvoiceNo". */
    private String words() {
        String title = Needs.title(condition.axes(), condition.number());
        boolean share = condition.isShare();
        return switch (condition.yardstick().weighing()) {
            case CELLS, ROWS -> (share ? "of all " : "") + title;
            case SUM -> (share ? "of all " : "in ") + title;
            case MAX -> (share ? "of the " : "as its ") + title;
            case DISTINCT -> (share ? "of the " : "") + title;
        };
    }

    private String help() {
        if (condition.isShare()) {
            return ". That is " + Words.value(Needs.amount(condition.axes(), condition.number(), condition.units()))
                    + ".";
        }
        return ". " + (condition.requirement().isPresent() ? Term.REQUIREMENT : Term.CARATS).meaning();
    }
}
