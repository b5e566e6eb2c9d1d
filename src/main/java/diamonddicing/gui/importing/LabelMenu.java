package diamonddicing.gui.importing;

import diamonddicing.explore.Words;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.ColumnList;
import diamonddicing.table.internal.options.ReadingOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;

/** Lists a cross-table's columns as they stand in the file, with a tick beside those that hold labels. */
final class LabelMenu extends MenuButton {
    /** Labels stand at the ends of a wide table, so its middle is not listed. */
    private static final int FIRST_LISTED = 16;

    private static final int LAST_LISTED = 6;

    private final ImportModel model;

    LabelMenu(ImportModel model) {
        this.model = model;
        setMnemonicParsing(false);
    }

    void refresh() {
        List<String> names = model.choices(ReadingOption.LABEL_COLUMNS);
        List<Integer> labels = model.labelColumns();
        setText(labels.stream().map(names::get).collect(Collectors.joining(", ")));
        getItems().clear();
        int hidden = 0;
        for (int column = 0; column < names.size(); column++) {
            if (column >= FIRST_LISTED && column < names.size() - LAST_LISTED && !labels.contains(column)) {
                hidden++;
                continue;
            }
            if (hidden > 0) {
                MenuItem gap = new MenuItem(Words.count(hidden, "more column"));
                gap.setDisable(true);
                getItems().add(gap);
                hidden = 0;
            }
            getItems().add(item(column, labels, names));
        }
    }

    private MenuItem item(int column, List<Integer> labels, List<String> names) {
        CheckMenuItem item = new CheckMenuItem(FieldText.shorten(names.get(column)));
        item.setMnemonicParsing(false);
        item.setSelected(labels.contains(column));
        List<Integer> toggled = IntStream.range(0, names.size())
                .filter(other -> labels.contains(other) != (other == column))
                .boxed()
                .toList();
        // A cross-table needs a label and a number.
        item.setDisable(toggled.isEmpty() || toggled.size() == names.size());
        item.setOnAction(
                event -> model.apply(List.of(ReadingOption.LABEL_COLUMNS.of(ColumnList.spell(toggled, names)))));
        return item;
    }
}
