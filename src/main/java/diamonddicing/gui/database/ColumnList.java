package diamonddicing.gui.database;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;

/** A table's columns, of which the user ticks the dimensions, and what to weigh the cells by. */
final class ColumnList extends VBox {
    private record Weighing(Aggregator aggregator, String measure) {
        @Override
        public String toString() {
            return switch (aggregator) {
                case COUNT -> "Count cells";
                case ROWS -> "Count rows";
                case SUM -> "Sum of " + Words.value(measure);
                case MAX -> "Largest " + Words.value(measure);
            };
        }
    }

    private final Map<String, BooleanProperty> ticked = new HashMap<>();
    private final ListView<String> list = Ui.named(new ListView<>(), "columns");
    private final ComboBox<Weighing> weighing = Ui.named(new ComboBox<>(), "database-weighing");
    private final Runnable onChange;
    private String guessedMeasure = "";

    ColumnList(Runnable onChange) {
        this.onChange = onChange;
        list.setCellFactory(view -> {
            ListCell<String> cell = new CheckBoxListCell<>(ticked::get);
            cell.setMnemonicParsing(false);
            return cell;
        });
        list.setOnKeyPressed(event -> {
            BooleanProperty tick = ticked.get(list.getSelectionModel().getSelectedItem());
            if (event.getCode() == KeyCode.SPACE && tick != null) {
                tick.set(!tick.get());
            }
        });
        list.setPlaceholder(Ui.paragraph("Choose a table.", "muted", "placeholder-note"));
        list.setAccessibleText("Dimensions");
        weighing.setAccessibleText("What to weigh by");
        weighing.setMaxWidth(Double.MAX_VALUE);
        weighing.setPrefWidth(0);
        weighing.disableProperty().bind(weighing.valueProperty().isNull());
        getStyleClass().addAll("column", "browser-column");
        getChildren().addAll(Ui.label("DIMENSIONS", "caption"), Ui.growing(list), weighing);
    }

    void clear() {
        list.getItems().clear();
        weighing.getItems().clear();
        weighing.setValue(null);
        onChange.run();
    }

    /** Starts from the catalog's guess. */
    void show(Catalog catalog) {
        CubeSpec guess = catalog.guess();
        for (String name : catalog.names()) {
            BooleanProperty tick = new SimpleBooleanProperty(guess.dimensions().contains(name));
            tick.addListener((property, old, now) -> onChange.run());
            ticked.put(name, tick);
        }
        list.getItems().setAll(catalog.names());
        weighing.getItems().setAll(List.of(new Weighing(Aggregator.COUNT, ""), new Weighing(Aggregator.ROWS, "")));
        for (Aggregator aggregator : List.of(Aggregator.SUM, Aggregator.MAX)) {
            catalog.columns().stream()
                    .filter(column -> column.content() == Catalog.Content.NUMBERS)
                    .forEach(column -> weighing.getItems().add(new Weighing(aggregator, column.name())));
        }
        weighing.setValue(new Weighing(guess.aggregator(), guess.effective().measure()));
        guessedMeasure = guess.measure();
        onChange.run();
    }

    /** Empty until there is a dimension. */
    Optional<CubeSpec> spec() {
        List<String> dimensions = list.getItems().stream()
                .filter(name -> requireNonNull(ticked.get(name)).get())
                .toList();
        return Optional.ofNullable(weighing.getValue())
                .filter(chosen -> !dimensions.isEmpty())
                .map(chosen -> new CubeSpec(
                        dimensions,
                        chosen.aggregator(),
                        chosen.measure().isEmpty() ? guessedMeasure : chosen.measure(),
                        RowRules.DEFAULT));
    }
}
