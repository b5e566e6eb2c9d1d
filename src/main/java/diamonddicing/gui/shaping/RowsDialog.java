package diamonddicing.gui.shaping;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.DialogWork;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Preview;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.shape.ValueRows;
import diamonddicing.table.internal.values.NaturalOrder;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows the table's rows: its first ones, or those that have one value. */
@Internal
public final class RowsDialog {
    private static final int MOST_ROWS = 1000;
    private static final int WIDEST_CHARS = 30;

    private RowsDialog() {}

    public static void showTable(Explorer explorer, Desk desk) {
        RowRules rules = explorer.settings().spec().rules();
        show(
                explorer,
                desk,
                "Rows of " + explorer.settings().source().title(),
                ", before any filter",
                (table, progress) -> ValueRows.first(table, rules, MOST_ROWS, progress));
    }

    static void show(Explorer explorer, Desk desk, Axes axes, int slice) {
        CubeSpec spec = explorer.settings().spec();
        String name = Words.quoted(axes.labelOf(slice));
        show(
                explorer,
                desk,
                "Rows of " + name,
                " with " + name + ", after the filters",
                (table, progress) ->
                        ValueRows.of(table, spec, axes.dimensionOf(slice), axes.valueOf(slice), MOST_ROWS, progress));
    }

    private static void show(
            Explorer explorer, Desk desk, String title, String which, BiFunction<Table, Progress, ValueRows> finder) {
        SourceRows source = SourceRows.of(explorer);
        TableView<Preview.Row> table = Ui.named(Ui.styled(new TableView<>(), "row-table", "value-rows"), "value-rows");
        table.setAccessibleText("Rows");
        table.setPlaceholder(new Region());
        Label count = Ui.named(Ui.label("", "muted"), "value-row-count");
        DialogWork work = new DialogWork(explorer);
        VBox content = Ui.styled(Ui.column(count, Ui.growing(table), work), "shaping-form", "rows-form");
        content.getStylesheets().add(Form.STYLESHEET);
        Dialog<ButtonType> dialog = desk.dialog(title, content, ButtonType.CLOSE);
        dialog.setOnHidden(event -> work.stop());
        Lists.passKeysOn(table);
        dialog.show();
        work.run("Finding the rows", progress -> finder.apply(source.table(progress), progress), rows -> {
            count.setText((rows.count() > rows.first().size() ? "The first " + Words.number(MOST_ROWS) + " of " : "")
                    + Words.count(rows.count(), "row")
                    + which);
            fill(table, rows, count.getFont().getSize());
        });
    }

    private static void fill(TableView<Preview.Row> table, ValueRows rows, double em) {
        table.getItems().setAll(rows.first());
        addColumn(table, "Line", row -> String.valueOf(row.line()), em);
        for (int column = 0; column < rows.columns().size(); column++) {
            int at = column;
            addColumn(table, rows.columns().get(at), row -> row.fields().get(at), em);
        }
    }

    private static void addColumn(
            TableView<Preview.Row> table, String title, Function<Preview.Row, String> field, double em) {
        TableColumn<Preview.Row, String> column = new TableColumn<>(Words.value(title));
        column.setCellValueFactory(row -> {
            String text = field.apply(row.getValue());
            return new SimpleStringProperty(text.isEmpty() ? "" : Words.value(text));
        });
        column.setComparator(NaturalOrder::compare);
        column.getStyleClass().add("words");
        int chars = table.getItems().stream()
                .mapToInt(row -> field.apply(row).length())
                .reduce(title.length() + 2, Math::max);
        column.setPrefWidth((Math.min(WIDEST_CHARS, chars) * 0.62 + 1) * em);
        table.getColumns().add(column);
    }
}
