package diamonddicing.gui.settings;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.shaping.FormulaDialog;
import diamonddicing.gui.shaping.ShownNames;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** Chooses the aggregator and the measure. */
final class WeighingRow extends VBox {
    private final Explorer explorer;
    private final Desk desk;
    private final Map<Aggregator, ToggleButton> buttons = new EnumMap<>(Aggregator.class);
    private final MenuButton measure = Ui.named(new MenuButton(), "measure");
    private final Label meaning = Ui.paragraph("", "muted", "fine");
    private final HBox measureRow = Ui.row(Ui.rigid(Ui.label("of", "muted")), Ui.growing(measure));
    private final Watch shown = new Watch();
    private final Watch columns = new Watch();

    WeighingRow(Explorer explorer, Desk desk) {
        this.explorer = explorer;
        this.desk = desk;
        SegmentedButton segments = new SegmentedButton(
                segment(Aggregator.COUNT, "Cells"),
                segment(Aggregator.ROWS, "Rows"),
                segment(Aggregator.SUM, "Sum"),
                segment(Aggregator.MAX, "Max"));
        measure.setMnemonicParsing(false);
        measure.setAccessibleText("Measure column");
        HBox row = Ui.row(Ui.rigid(segments), Ui.growing(measureRow));
        getStyleClass().add("weighing");
        getChildren().addAll(row, meaning);
    }

    private ToggleButton segment(Aggregator aggregator, String title) {
        ToggleButton button = Ui.explained(Ui.rigid(new ToggleButton(title)), meaningOf(aggregator, "a column"));
        // Not an action handler: arrow keys select without firing one.
        button.selectedProperty().addListener((property, was, selected) -> {
            if (selected && explorer.intended().spec().aggregator() != aggregator) {
                weigh(aggregator, explorer.intended().spec().measure());
            }
        });
        // A second click has turned it off.
        button.setOnAction(event -> refresh());
        buttons.put(aggregator, button);
        return button;
    }

    private static String meaningOf(Aggregator aggregator, String column) {
        return switch (aggregator) {
            case COUNT -> "One carat for each distinct combination it is in.";
            case ROWS -> "One carat for each row it is in, repeats too.";
            case SUM -> "Its carats are its sum of " + column + ".";
            case MAX -> "Its carats are its largest " + column + ".";
        };
    }

    private void weigh(Aggregator aggregator, String column) {
        String known = column.isEmpty() ? numberColumns().findFirst().orElse("") : column;
        explorer.change(explorer.intended().withSpec(explorer.intended().spec().withWeighing(aggregator, known)));
    }

    /** The catalog's own guess comes first. */
    private Stream<String> numberColumns() {
        Catalog catalog = explorer.loaded().catalog();
        Stream<String> numbers = catalog.columns().stream()
                .filter(column -> column.content() == Catalog.Content.NUMBERS)
                .map(Catalog.Column::name);
        return Stream.concat(Stream.of(catalog.guess().measure()), numbers)
                .filter(name -> !name.isEmpty())
                .distinct();
    }

    void refresh() {
        CubeSpec spec = explorer.intended().spec();
        if (columns.changed(explorer.loaded().catalog())) {
            List<String> numbers = numberColumns().toList();
            measure.getItems().setAll(numbers.stream().map(this::choice).toList());
            // A column of numbers with many unreadable fields looks like text, and the user may know better.
            Menu others = new Menu("Other columns");
            explorer.loaded().catalog().names().stream()
                    .filter(name -> !numbers.contains(name))
                    .forEach(name -> others.getItems().add(choice(name)));
            if (!others.getItems().isEmpty()) {
                measure.getItems().add(others);
            }
            measure.getItems()
                    .addAll(new SeparatorMenuItem(), Ui.item("Formula…", () -> FormulaDialog.show(explorer, desk)));
        }
        buttons.forEach((aggregator, button) -> button.setSelected(aggregator == spec.aggregator()));
        boolean measured = spec.aggregator().needsMeasure();
        String name = Words.value(ShownNames.measure(explorer));
        if (shown.changed(spec.aggregator(), name, spec.isNetwork())) {
            measure.setText(measured ? name : "column");
            Ui.explained(measure, measured ? "The measure: " + name : "Choose a column to sum");
            measureRow.setOpacity(measured ? 1 : 0.6);
            meaning.setText(
                    spec.isNetwork() && spec.aggregator() == Aggregator.COUNT
                            ? "One carat for each link that a node has."
                            : meaningOf(spec.aggregator(), name));
        }
    }

    private MenuItem choice(String column) {
        return Ui.item(Words.value(column), () -> {
            Aggregator aggregator = explorer.intended().spec().aggregator();
            weigh(aggregator.needsMeasure() ? aggregator : Aggregator.SUM, column);
        });
    }
}
