package diamonddicing.gui.settings;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.shaping.FormulaDialog;
import diamonddicing.gui.shaping.ShownNames;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.controlsfx.control.SegmentedButton;

/** Chooses the aggregator and the measure, and says what the carats then mean. */
final class WeighingRow extends VBox {
    private final Explorer explorer;
    private final ColumnMenus columns;
    private final Map<Aggregator, ToggleButton> buttons = new EnumMap<>(Aggregator.class);
    private final MenuButton measure = Ui.named(new MenuButton(), "measure");
    private final Text meaning = Ui.named(Ui.styled(new Text(), "flowing"), "carats-meaning");
    private final HBox measureRow = Ui.row(Ui.rigid(Ui.label("of", "muted")), measure);
    private final TextFlow sentence;
    private final Watch shown = new Watch();

    WeighingRow(Explorer explorer, Desk desk, ColumnMenus columns) {
        this.explorer = explorer;
        this.columns = columns;
        SegmentedButton segments = new SegmentedButton(
                segment(Aggregator.COUNT, "Cells", "Count the different combinations that a value is in"),
                segment(Aggregator.ROWS, "Rows", "Count the rows that a value is in, repeats too"),
                segment(Aggregator.SUM, "Sum", "Add up a column over a value’s rows"),
                segment(Aggregator.MAX, "Max", "Take the largest number of a column among a value’s rows"));
        measure.setMnemonicParsing(false);
        measure.setAccessibleText("Measure column");
        measure.setMinWidth(0);
        ColumnMenus.fillOnShowing(
                measure,
                () -> columns.withRows(columns.measures(this::weighBy, () -> FormulaDialog.show(explorer, desk))));
        // A long name gets a line of its own.
        FlowPane row = Ui.styled(new FlowPane(Ui.rigid(segments), measureRow), "choice");
        row.setMinWidth(0);
        measureRow.maxWidthProperty().bind(row.widthProperty());
        sentence = new TextFlow(
                Ui.styled(new Text("The sliders set the "), "flowing"),
                Term.CARATS.label("carats", "muted", "fine"),
                meaning);
        sentence.setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("weighing");
        getChildren().addAll(row, sentence);
    }

    /** At a projector, the four buttons stand alone. */
    void setPlain(boolean plain) {
        Ui.setShown(measureRow, !plain);
        Ui.setShown(sentence, !plain);
    }

    private ToggleButton segment(Aggregator aggregator, String title, String help) {
        ToggleButton button = Ui.explained(Ui.rigid(new ToggleButton(title)), help);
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

    private void weighBy(String column) {
        Aggregator aggregator = explorer.intended().spec().aggregator();
        weigh(aggregator.needsMeasure() ? aggregator : Aggregator.SUM, column);
    }

    private void weigh(Aggregator aggregator, String column) {
        String known = column.isEmpty()
                ? columns.numberColumns().stream()
                        .map(Catalog.Column::name)
                        .findFirst()
                        .orElse("")
                : column;
        explorer.change(explorer.intended().withSpec(explorer.intended().spec().withWeighing(aggregator, known)));
    }

    void refresh() {
        CubeSpec spec = explorer.intended().spec();
        buttons.forEach((aggregator, button) -> button.setSelected(aggregator == spec.aggregator()));
        boolean measured = spec.aggregator().needsMeasure();
        String name = Words.value(ShownNames.measure(explorer));
        if (shown.changed(spec.aggregator(), name, explorer.loaded())) {
            measure.setText(measured ? name : "column");
            Ui.explained(measure, measured ? "The measure: " + name : "Choose a column to sum");
            measureRow.setOpacity(measured ? 1 : 0.6);
            meaning.setText(
                    ": " + meaningOf(spec.aggregator(), name, explorer.loaded().axes()) + ".");
        }
    }

    private static String meaningOf(Aggregator aggregator, String column, Axes axes) {
        String who = "each " + Words.valueNoun(axes);
        return switch (aggregator) {
            case COUNT ->
                axes.isNetwork()
                        ? "how many links each node needs"
                        : "how many cells (different combinations) " + who + " needs";
            case ROWS -> "how many rows " + who + " needs";
            case SUM -> "how much " + who + " needs in " + column;
            case MAX -> "what the largest " + column + " of " + who + " must reach";
        };
    }
}
