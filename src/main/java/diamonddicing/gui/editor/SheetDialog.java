package diamonddicing.gui.editor;

import static java.util.Objects.requireNonNull;

import diamonddicing.explore.TypedSource;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The grid in which a cube is typed or pasted. Each entry goes to the window at once. */
final class SheetDialog {
    private static final List<String> TITLES = List.of("Rows are", "Columns are", "Numbers are");

    private final Explorer explorer;
    private final Playground playground;
    private final SheetGrid grid = new SheetGrid(this::put);
    private final List<TextField> titles = new ArrayList<>();
    private final Label outcome = Ui.named(Ui.paragraph(""), "sheet-outcome");
    private final Dialog<ButtonType> dialog;
    private Sheet sheet;
    /** Whether the window shows this sheet's cube. A new one leaves the old in place until it has a cell. */
    private boolean onShow;

    SheetDialog(Explorer explorer, Desk desk, Playground playground, Sheet first, boolean onShow, Runnable save) {
        this.explorer = explorer;
        this.playground = playground;
        this.onShow = onShow;
        sheet = first;
        HBox titleRow = Ui.row();
        for (String title : TITLES) {
            titleRow.getChildren().addAll(Ui.rigid(Ui.label(title, "muted")), titleField(titles.size()));
        }
        VBox content = Ui.column(
                Ui.paragraph(
                        "Type names and numbers. A blank means that there is no cell. Grey values are not in the diamond."),
                titleRow,
                Ui.growing(Ui.styled(new ScrollPane(grid), "sheet-scroll")),
                outcome,
                Ui.row(
                        Ui.named(Ui.button("Paste a whole table", this::pasteTable), "sheet-paste"),
                        Ui.named(Ui.button("Save as CSV…", () -> saveIfShown(save)), "sheet-save")));
        content.getStylesheets()
                .add(requireNonNull(getClass().getResource("sheet.css")).toExternalForm());
        dialog = desk.dialog(
                onShow ? "Change the cube" : "Type a cube", Ui.styled(content, "sheet-dialog"), ButtonType.CLOSE);
        show(first);
    }

    private TextField titleField(int which) {
        TextField field = Ui.named(new TextField(), "sheet-title-" + which);
        field.setAccessibleText(TITLES.get(which));
        field.setPrefColumnCount(7);
        Runnable commit = () -> {
            if (!field.getText().strip().equals(sheet.titles().get(which))) {
                apply(() -> sheet.withTitle(which, field.getText()));
            }
        };
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, old, focused) -> commit.run());
        titles.add(field);
        return field;
    }

    void open() {
        dialog.show();
        mark();
        Platform.runLater(() -> grid.focus(1, 1));
    }

    /** Follows the diamond on show. */
    void mark() {
        if (dialog.isShowing() && onShow && explorer.loaded().axes().dimensionCount() == 2) {
            explorer.results()
                    .diamond()
                    .ifPresent(diamond -> grid.mark((dimension, name) ->
                            name.isEmpty() || diamond.values(dimension).contains(name)));
        }
    }

    private void put(int row, int column, String text) {
        apply(() -> sheet.with(row, column, Pasted.block(text)));
    }

    private void pasteTable() {
        apply(() -> {
            Sheet pasted =
                    Pasted.table(Objects.toString(Clipboard.getSystemClipboard().getString(), ""));
            onShow = false;
            return pasted;
        });
    }

    private void saveIfShown(Runnable save) {
        if (apply(() -> sheet) && onShow) {
            save.run();
        }
    }

    private boolean apply(Supplier<Sheet> change) {
        try {
            show(change.get());
            TypedSource source = sheet.toSource("");
            tell(source.rows().isEmpty() ? "There is no cell yet. Type a number." : "", false);
            if (source.rows().isEmpty()) {
                return false;
            }
            if (onShow) {
                playground.change(sheet, sentence -> tell(sentence, false));
            } else {
                playground.start(sheet, () -> onShow = true);
            }
            return true;
        } catch (InputException e) {
            tell(e.notice().message(), true);
            return false;
        }
    }

    private void show(Sheet changed) {
        sheet = changed;
        grid.show(changed);
        for (int which = 0; which < titles.size(); which++) {
            titles.get(which).setText(changed.titles().get(which));
        }
    }

    private void tell(String sentence, boolean isProblem) {
        outcome.setText(sentence);
        outcome.getStyleClass().remove("problem");
        if (isProblem) {
            outcome.getStyleClass().add("problem");
        }
    }
}
