package diamonddicing.gui.lesson;

import diamonddicing.explore.internal.saved.TeachersNote;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Prediction;
import diamonddicing.work.internal.Internal;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;

/** Asks a teacher for the title and the note that make the question on show an exercise. */
@Internal
public final class ExerciseForm {
    private ExerciseForm() {}

    public static void show(Explorer explorer, Desk desk, Consumer<TeachersNote> save) {
        TextField title = Ui.named(new TextField(), "exercise-title");
        title.setAccessibleText("Title");
        TextArea note = Ui.named(new TextArea(), "exercise-note");
        note.setAccessibleText("Note");
        note.setWrapText(true);
        note.setPrefRowCount(4);
        note.setPrefColumnCount(32);
        ButtonType next = new ButtonType("Save…", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = desk.dialog(
                "Save as an exercise",
                Ui.column(
                        Ui.label("Title"),
                        title,
                        Ui.label("What the class is asked"),
                        note,
                        Ui.paragraph(
                                Prediction.suits(explorer.loaded())
                                        ? "It opens unsolved. The class predicts each step, then sees the answer."
                                        : "It opens unsolved, then shows the answer. This table is too large for Predict.",
                                "muted")),
                next,
                ButtonType.CANCEL);
        dialog.getDialogPane()
                .lookupButton(next)
                .disableProperty()
                .bind(title.textProperty().map(String::isBlank));
        dialog.setOnHidden(event -> {
            if (next.equals(dialog.getResult())) {
                save.accept(
                        new TeachersNote(title.getText().strip(), note.getText().strip()));
            }
        });
        dialog.show();
        Platform.runLater(title::requestFocus);
    }
}
