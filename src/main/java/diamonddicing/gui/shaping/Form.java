package diamonddicing.gui.shaping;

import static java.util.Objects.requireNonNull;

import diamonddicing.explore.Dataset;
import diamonddicing.explore.Settings;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.DialogWork;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.shape.Shaping;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** A dialog that ends in one change of the settings. What is wrong with the change is said in place, before any load. */
final class Form {
    static final String STYLESHEET =
            requireNonNull(Form.class.getResource("shaping.css")).toExternalForm();

    private static final int UNSCROLLED_ROWS = 9;

    private final Explorer explorer;
    private final VBox content = Ui.styled(Ui.column(), "shaping-form");
    private final DialogWork work;
    private final Dialog<ButtonType> dialog;
    private final Button confirm;
    private BooleanSupplier choosesCarats = () -> false;

    Form(Explorer explorer, Desk desk, String title, String verb, String styleClass) {
        this.explorer = explorer;
        work = new DialogWork(explorer);
        content.getStyleClass().add(styleClass);
        content.getStylesheets().add(STYLESHEET);
        ButtonType confirming = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        dialog = desk.dialog(title, content, confirming, ButtonType.CANCEL);
        dialog.setOnHidden(event -> work.stop());
        confirm = Ui.named((Button) dialog.getDialogPane().lookupButton(confirming), "confirm");
    }

    /** For a change after which the old carats would mean nothing. */
    Form choosingCarats() {
        return choosingCarats(() -> true);
    }

    Form choosingCarats(BooleanSupplier wanted) {
        choosesCarats = wanted;
        return this;
    }

    DialogWork work() {
        return work;
    }

    void onClose(Runnable action) {
        dialog.setOnHiding(event -> action.run());
    }

    /** Lets a grid of fields scroll once it is longer than a small screen has room for. */
    static ScrollPane scrolling(GridPane grid) {
        ScrollPane scroll = Ui.growing(new ScrollPane(grid));
        scroll.setFitToWidth(true);
        if (grid.getRowCount() > UNSCROLLED_ROWS) {
            scroll.getStyleClass().add("long-grid");
        }
        // A scroll pane does not follow the keyboard by itself.
        for (Node child : grid.getChildren()) {
            child.focusedProperty().addListener((property, was, focused) -> {
                double hidden = grid.getHeight() - scroll.getViewportBounds().getHeight();
                if (focused && hidden > 0) {
                    double highest = (child.getBoundsInParent().getMaxY()
                                    - scroll.getViewportBounds().getHeight())
                            / hidden;
                    scroll.setVvalue(Math.min(Math.max(scroll.getVvalue(), highest), child.getLayoutY() / hidden));
                }
            });
        }
        return scroll;
    }

    void setReady(boolean ready) {
        confirm.setDisable(!ready);
    }

    void confirm() {
        confirm.fire();
    }

    /** {@code answer} makes the new settings, or throws an {@link InputException} that says why not. */
    void show(Function<Edits, Settings> answer, Node focused, Node... rows) {
        content.getChildren().addAll(rows);
        content.getChildren().add(work);
        confirm.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            try {
                check(answer.apply(Edits.of(explorer)));
            } catch (InputException e) {
                work.fail(e);
            }
        });
        dialog.show();
        Platform.runLater(focused::requestFocus);
    }

    private void check(Settings wanted) {
        Dataset dataset = explorer.loaded().dataset();
        work.run(
                "Checking",
                progress -> {
                    Shaping.check(wanted.spec(), dataset.catalog(progress), progress);
                    return wanted;
                },
                checked -> {
                    dialog.close();
                    if (choosesCarats.getAsBoolean()) {
                        explorer.changeAndChooseCarats(checked);
                    } else {
                        explorer.change(checked);
                    }
                });
    }

    /** The words that go before a control, and name it for a screen reader. */
    static Label labelFor(Node control, String text) {
        Label label = Ui.rigid(new Label(text));
        label.setLabelFor(control);
        return label;
    }
}
