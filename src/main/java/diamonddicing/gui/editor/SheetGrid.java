package diamonddicing.gui.editor;

import diamonddicing.gui.kit.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import javafx.css.PseudoClass;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;

/** A field for each name and number of a sheet, and one more row and column to grow into. */
final class SheetGrid extends GridPane {
    private static final PseudoClass DROPPED = PseudoClass.getPseudoClass("dropped");

    /** Hears of text that was typed or pasted, with the place of its first field. */
    interface Editor {
        void put(int row, int column, String text);
    }

    private final List<List<TextField>> fields = new ArrayList<>();
    private final Editor editor;
    private Sheet sheet = Sheet.blank();

    SheetGrid(Editor editor) {
        this.editor = editor;
        getStyleClass().add("sheet");
    }

    void show(Sheet shown) {
        sheet = shown;
        int height = Math.min(Sheet.MOST_VALUES, shown.height()) + 1;
        int width = Math.min(Sheet.MOST_VALUES, shown.width()) + 1;
        for (int row = 0; row < Math.max(height, fields.size()); row++) {
            if (row == fields.size()) {
                fields.add(new ArrayList<>());
            }
            for (int column = 0; column < Math.max(width, fields.get(row).size()); column++) {
                if (column == fields.get(row).size()) {
                    fields.get(row).add(newField(row, column));
                }
                TextField field = fields.get(row).get(column);
                field.setText(shown.text(row, column));
                Ui.setShown(field, row < height && column < width && row + column > 0);
            }
        }
    }

    /** Greys the names that are not in the diamond, and their numbers. The test takes a dimension and a name. */
    void mark(BiPredicate<Integer, String> isKept) {
        for (int row = 0; row < fields.size(); row++) {
            for (int column = 0; column < fields.get(row).size(); column++) {
                boolean kept = (row == 0 || isKept.test(0, sheet.text(row, 0)))
                        && (column == 0 || isKept.test(1, sheet.text(0, column)));
                fields.get(row).get(column).pseudoClassStateChanged(DROPPED, !kept);
            }
        }
    }

    private TextField newField(int row, int column) {
        TextField field = new TextField() {
            @Override
            public void paste() {
                String text = Clipboard.getSystemClipboard().getString();
                if (text != null && text.chars().anyMatch(each -> each == '\t' || each == '\n')) {
                    editor.put(row, column, text);
                } else {
                    super.paste();
                }
            }
        };
        boolean isName = row == 0 || column == 0;
        Ui.named(Ui.styled(field, isName ? "name" : "number"), "sheet-" + row + "-" + column);
        field.setPrefColumnCount(column == 0 ? 8 : 5);
        field.setPromptText(isName ? "add…" : "");
        field.setAccessibleText(
                (row == 0 ? "Name" : "Row " + row) + ", " + (column == 0 ? "name" : "column " + column));
        field.focusedProperty().addListener((property, old, focused) -> commit(field, row, column));
        field.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            int down = switch (key.getCode()) {
                case ENTER, DOWN -> 1;
                case UP -> -1;
                default -> 0;
            };
            if (down != 0) {
                commit(field, row, column);
                focus(row + down, column);
                key.consume();
            }
        });
        add(Ui.rigid(field), column, row);
        return field;
    }

    private void commit(TextField field, int row, int column) {
        if (!field.getText().strip().equals(sheet.text(row, column))) {
            // In quotes, so that it is read as one field whatever it holds.
            editor.put(row, column, '"' + field.getText().replace("\"", "\"\"") + '"');
        }
    }

    void focus(int row, int column) {
        if (row >= 0 && row < fields.size() && fields.get(row).get(column).isVisible()) {
            fields.get(row).get(column).requestFocus();
        }
    }
}
