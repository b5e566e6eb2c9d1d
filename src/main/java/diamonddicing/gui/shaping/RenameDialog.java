package diamonddicing.gui.shaping;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.FieldText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;

/** Gives the table's columns other names. */
final class RenameDialog {
    private RenameDialog() {}

    static void show(Explorer explorer, Desk desk, String focused) {
        Edits edits = Edits.of(explorer);
        Form form = new Form(explorer, desk, "Rename columns", "Rename", "rename-form");
        GridPane grid = Ui.styled(new GridPane(), "field-grid");
        grid.addRow(
                0, Ui.label("IN THE TABLE", "caption"), Ui.label("NAME", "caption"), Ui.label("FIRST ROW", "caption"));
        Map<String, TextField> fields = new LinkedHashMap<>();
        List<Label> examples = new ArrayList<>();
        for (String column : edits.columns()) {
            if (edits.book().keyOf(column).isEmpty()) {
                String original = Words.value(edits.book().names().former(column));
                TextField field = Ui.named(new TextField(column), "rename-" + fields.size());
                field.setPromptText(original);
                field.setAccessibleText("Name for " + original);
                Label example = Ui.label("", "muted", "example");
                fields.put(column, field);
                examples.add(example);
                grid.addRow(fields.size(), Ui.explained(Ui.label(original, "original"), original), field, example);
            }
        }
        form.show(
                now -> now.renaming(changes(fields, now)),
                fields.getOrDefault(focused.strip(), fields.values().iterator().next()),
                Form.scrolling(grid));
        SourceRows rows = SourceRows.of(explorer);
        if (!rows.inDatabase()) {
            form.work().run("Reading the first row", rows::firstRow, row -> {
                for (int at = 0; at < Math.min(row.size(), examples.size()); at++) {
                    Ui.explained(examples.get(at), row.get(at)).setText(row.get(at));
                }
            });
        }
    }

    /** An empty field gives a column its own name back. */
    private static Map<String, String> changes(Map<String, TextField> fields, Edits edits) {
        Map<String, String> changes = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>();
        fields.forEach((column, field) -> {
            String name =
                    field.getText().isBlank() ? edits.book().names().former(column) : FieldText.clean(field.getText());
            if (!taken.add(name)) {
                throw new InputException("Two columns would be called " + Words.quoted(name) + ".");
            }
            if (!name.equals(column)) {
                changes.put(column, name);
            }
        });
        return changes;
    }
}
