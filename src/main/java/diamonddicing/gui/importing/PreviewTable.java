package diamonddicing.gui.importing;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.table.Catalog;
import diamonddicing.table.Option;
import diamonddicing.table.Preview;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.shape.ColumnSummary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;

/** The first rows, with a menu above each column that sets its role. */
final class PreviewTable {
    /** A table view makes nodes for every column, in sight or not. */
    static final int MOST_COLUMNS = 100;

    private static final PseudoClass USED = PseudoClass.getPseudoClass("used");
    private static final double CHAR_WIDTH = 7.6;
    private static final int LEAST_CHARS = 11;
    private static final int MOST_CHARS = 26;

    private final ImportModel model;
    private final TableView<Preview.Row> view = Ui.named(Ui.growing(new TableView<>()), "preview");
    private final Map<String, MenuButton> roleMenus = new HashMap<>();
    private final Watch shown = new Watch();

    PreviewTable(ImportModel model) {
        this.model = model;
        view.getStyleClass().addAll("preview-table", "bordered", "dense");
        view.setAccessibleText("The first rows");
        view.setPlaceholder(Ui.label("No rows to show", "muted"));
    }

    TableView<Preview.Row> view() {
        return view;
    }

    void refresh() {
        Ui.setStale(view, model.failure().isPresent());
        model.preview().ifPresent(preview -> {
            if (shown.changed(preview)) {
                rebuild(preview);
            }
            roleMenus.forEach((column, menu) -> {
                Role role = Role.of(column, preview.catalog().names(), model.spec());
                menu.setText(role.title());
                menu.pseudoClassStateChanged(USED, !role.equals(Role.UNUSED));
            });
        });
    }

    private void rebuild(Preview preview) {
        roleMenus.clear();
        view.getItems().clear();
        TableColumn<Preview.Row, String> lines = column(row -> String.valueOf(row.line()), 4);
        lines.setText("Line");
        lines.getStyleClass().addAll("number", "line");
        view.getColumns().setAll(List.of(lines));
        for (int index = 0;
                index < Math.min(MOST_COLUMNS, preview.catalog().columns().size());
                index++) {
            view.getColumns().add(column(preview, index));
        }
        view.getItems().setAll(preview.rows());
    }

    private TableColumn<Preview.Row, String> column(Preview preview, int index) {
        Catalog.Column column = preview.catalog().columns().get(index);
        ColumnSummary summary = model.summary(index);
        String holds = Option.spell(column.content()) + " · " + Words.number(summary.values())
                + (summary.complete() ? "" : "+")
                + (summary.values() == 1 && summary.complete() ? " value" : " values");
        int longest = preview.rows().stream()
                .mapToInt(row -> row.fields().get(index).length())
                .reduce(column.name().length() * 6 / 5 + 1, Math::max);
        TableColumn<Preview.Row, String> built = column(
                row -> row.fields().get(index),
                Math.max(Math.max(LEAST_CHARS, holds.length() - 2), Math.min(MOST_CHARS, longest)));
        MenuButton roles = Ui.named(Ui.styled(new MenuButton(), "compact", "role"), "role-" + index);
        roles.setAccessibleText("Role of " + column.name());
        Role.choices(column)
                .forEach(role -> roles.getItems().add(Ui.item(role.title(), () -> model.setRole(column.name(), role))));
        roleMenus.put(column.name(), roles);
        Label name = Ui.explained(
                Ui.label(column.name(), "card-heading"),
                column.name()
                        + (summary.examples().isEmpty()
                                ? ""
                                : ", such as " + FieldText.shorten(String.join(", ", summary.examples()))));
        built.setGraphic(Ui.styled(
                new VBox(name, Ui.named(Ui.label(holds, "muted", "fine", "holds"), "holds-" + index), roles),
                "preview-heading"));
        built.getStyleClass().add(column.content() == Catalog.Content.NUMBERS ? "number" : "words");
        return built;
    }

    private static TableColumn<Preview.Row, String> column(Function<Preview.Row, String> text, int chars) {
        TableColumn<Preview.Row, String> column = new TableColumn<>();
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth((chars + 4) * CHAR_WIDTH);
        return column;
    }
}
