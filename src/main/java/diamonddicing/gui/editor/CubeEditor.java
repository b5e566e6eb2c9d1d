package diamonddicing.gui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.cube.Axes;
import diamonddicing.explore.TypedSource;
import diamonddicing.export.Formulas;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Message;
import diamonddicing.table.InputException;
import diamonddicing.work.AtomicFile;
import diamonddicing.work.internal.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** The ways to type a cube or change the one on show. A change makes a copy, so no file is ever altered. */
@Internal
public final class CubeEditor {
    private final Explorer explorer;
    private final Desk desk;
    private final Playground playground;
    private @Nullable SheetDialog latest;

    public CubeEditor(Explorer explorer, Desk desk) {
        this.explorer = explorer;
        this.desk = desk;
        playground = new Playground(explorer);
        explorer.onChange(() -> {
            if (latest != null) {
                latest.mark();
            }
        });
    }

    /** For a menu. */
    public List<MenuItem> items() {
        MenuItem change =
                Ui.item("Change this cube’s cells…", () -> playground.sheet().ifPresent(sheet -> open(sheet, true)));
        explorer.onChange(() -> change.setDisable(!playground.canChange()));
        return List.of(Ui.item("Type or paste a cube…", this::typeNew), change);
    }

    public void typeNew() {
        open(Sheet.blank(), false);
    }

    private void open(Sheet sheet, boolean onShow) {
        latest = new SheetDialog(explorer, desk, playground, sheet, onShow, this::save);
        latest.open();
    }

    public boolean canChangeCells() {
        return playground.canChange();
    }

    /** Asks for a new number where two values meet. The slices may come in either order. */
    public void changeCell(int slice, int otherSlice) {
        Axes axes = explorer.loaded().axes();
        playground.sheet().ifPresent(sheet -> {
            String side = Sheet.nameOf(axes, Math.min(slice, otherSlice));
            String top = Sheet.nameOf(axes, Math.max(slice, otherSlice));
            TextField number = Ui.named(new TextField(sheet.text(side, top)), "cell-number");
            number.setAccessibleText(side + " and " + top);
            Label problem = Ui.named(Ui.paragraph("", "problem"), "cell-problem");
            Dialog<ButtonType> dialog = desk.dialog(
                    "Change a cell",
                    Ui.column(
                            Ui.paragraph(side + " and " + top, "card-heading"),
                            number,
                            Ui.label("A blank removes the cell. No file is changed.", "muted"),
                            problem),
                    ButtonType.OK,
                    ButtonType.CANCEL);
            dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
                try {
                    playground.change(sheet.with(side, top, number.getText()), this::tell);
                } catch (InputException e) {
                    problem.setText(e.notice().message());
                    dialog.getDialogPane().getScene().getWindow().sizeToScene();
                    event.consume();
                }
            });
            dialog.show();
            Platform.runLater(number::requestFocus);
        });
    }

    private void tell(String outcome) {
        explorer.messages()
                .show(new Message(
                        Message.Level.ADVICE,
                        outcome,
                        List.of(
                                new Message.Action("Undo", () -> explorer.travel(-1)),
                                new Message.Action("Save as CSV…", this::save))));
    }

    private void save() {
        playground.sheet().ifPresent(sheet -> {
            TypedSource table = sheet.toSource("");
            desk.save(explorer, "CSV", ".csv", (file, progress) -> write(table, file), file -> {});
        });
    }

    private static void write(TypedSource table, Path file) {
        StringBuilder text = new StringBuilder("\uFEFF");
        try {
            CSVFormat.RFC4180.printRecord(
                    text, table.columns().stream().map(Formulas::defused).toArray());
            for (List<String> row : table.rows()) {
                CSVFormat.RFC4180.printRecord(
                        text, row.stream().map(Formulas::defused).toArray());
            }
            AtomicFile.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
    }
}
