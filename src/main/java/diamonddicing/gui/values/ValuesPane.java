package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.RowTable;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.TableCopy;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Results;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.textfield.CustomTextField;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A searchable, sortable table of one dimension's values. Sorting is done in the background; fields follow a drag at once. */
public final class ValuesPane extends VBox {
    private static final double FONT_SIZE = 13;
    private static final double MARGINS = 3 * FONT_SIZE;
    private static final int WIDEST_VALUE_CHARS = 22;

    private final Explorer explorer;
    private final Inspection inspection;
    private final Derived<ValueOrder.Query, ValueOrder> order;
    private final DimensionPicker picker;
    private final CustomTextField search = Ui.named(new CustomTextField(), "search");
    private final RowTable table;
    private final Label nothing = Ui.paragraph("", "muted");
    private final Staleness staleness;
    private final Watch cube = new Watch();
    private final Watch selection = new Watch();
    private final Watch shown = new Watch();
    private @Nullable ValueFacts facts;
    private @Nullable ValueOrder rows;
    private boolean following;

    public ValuesPane(Explorer explorer, Inspection inspection) {
        this.explorer = explorer;
        this.inspection = inspection;
        order = explorer.jobs().derive("Sorting the values", Derived.Urgency.DETAIL, ValueOrder::of);
        picker = new DimensionPicker(explorer::refresh);
        table = new RowTable("Values", row -> field(row, ValueFacts::state), explorer::refresh);
        staleness = new Staleness(table.view());
        Ui.named(table.view(), "values").setPlaceholder(nothing);
        table.view()
                .getSelectionModel()
                .selectedIndexProperty()
                .addListener((property, old, row) -> select(row.intValue()));
        search.setPromptText("Search values");
        search.setAccessibleText("Search values");
        search.setLeft(new FontIcon(Feather.SEARCH));
        search.textProperty().addListener((property, old, text) -> explorer.refresh());
        Button copy = Ui.named(Ui.iconButton(Feather.COPY, "Copy this table", this::copy), "copy-values");
        getStyleClass().add("values-pane");
        getChildren()
                .addAll(
                        picker,
                        Ui.row(Ui.growing(search), copy),
                        Ui.growing(table.view()),
                        new WhyCard(explorer, inspection));
        VBox.setVgrow(getChildren().get(1), Priority.NEVER);
        explorer.onChange(this::refresh);
    }

    /** How much of a width this pane should take: half at most, unless its numbers need more. */
    public double shareOf(double width) {
        double least = table.view().getColumns().stream()
                        .mapToDouble(TableColumn::getMinWidth)
                        .sum()
                + MARGINS;
        return Math.max(Math.min(0.5, getPrefWidth() / width), Math.min(0.58, least / width));
    }

    public void focusSearch() {
        search.requestFocus();
    }

    public void copy() {
        ValueFacts copied = facts;
        ValueOrder listed = rows;
        if (copied != null && listed != null && explorer.results().outcome().isPresent()) {
            TableCopy.copy(
                    explorer,
                    columns(field -> row -> copied.text(field, listed.slices()[row])),
                    listed.slices().length);
        }
    }

    private String field(int row, BiFunction<ValueFacts, Integer, String> read) {
        return facts == null || rows == null || row >= rows.slices().length
                ? ""
                : read.apply(facts, rows.slices()[row]);
    }

    /** Where the last column is too narrow for the step, it is left out and not cut off. */
    private String shownText(ValueFacts known, ValueFacts.Field field, int slice) {
        String text = known.text(field, slice);
        return field == ValueFacts.Field.STATUS && table.isLastColumnSqueezed() ? text.split("[, ]", 2)[0] : text;
    }

    private List<RowTable.Column> columns(Function<ValueFacts.Field, IntFunction<String>> text) {
        Axes axes = explorer.loaded().axes();
        String amount = Words.amount(
                axes,
                Arrays.stream(explorer.loaded().cube().extent().largest()).max().orElse(0));
        int valueChars = axes.dimensions().stream()
                .flatMap(dimension -> dimension.values().stream().limit(100))
                .mapToInt(String::length)
                .max()
                .orElse(WIDEST_VALUE_CHARS);
        return Arrays.stream(ValueFacts.Field.values())
                .filter(field -> explorer.loaded().isLocal() || field != ValueFacts.Field.SURVIVES)
                .map(field -> switch (field) {
                    case VALUE ->
                        new RowTable.Column(
                                field.title(),
                                false,
                                "n".repeat(Math.min(WIDEST_VALUE_CHARS, valueChars)),
                                text.apply(field));
                    case STATUS -> new RowTable.Column(field.title(), false, "dropped, step 10", text.apply(field));
                    case START, NOW, SURVIVES -> new RowTable.Column(field.title(), true, amount, text.apply(field));
                })
                .toList();
    }

    private void refresh() {
        if (cube.changed(explorer.loaded())) {
            facts = null;
            rows = null;
            picker.setDimensions(explorer.loaded().axes());
            double width = table.setColumns(
                    columns(field -> row -> field(row, (known, slice) -> shownText(known, field, slice))), FONT_SIZE);
            setPrefWidth(width + MARGINS);
            search.clear();
        }
        if (selection.changed(inspection.selected())) {
            inspection
                    .selected()
                    .ifPresent(slice -> picker.show(explorer.loaded().axes().dimensionOf(slice)));
        }
        Results results = explorer.results();
        Optional<ValueFacts> current = results.outcome()
                .map(outcome -> new ValueFacts(
                        picker.selected(),
                        outcome,
                        results.diamond().map(Diamond::kept),
                        results.trace(),
                        results.ladder(picker.selected()),
                        inspection.shortcut()));
        // Until the engine has run, rows keep their places and only their fields change.
        order.want(current.filter(known -> known.kept().isPresent())
                .map(this::query)
                .orElse(null));
        ValueOrder latest = order.latest().orElse(null);
        if (current.isPresent()
                && latest != null
                && latest.dimension() == picker.selected()
                && latest.axes().equals(current.get().axes())) {
            facts = current.get();
            rows = latest;
        }
        staleness.set(!current.equals(Optional.ofNullable(facts))
                || explorer.pending().isPresent());
        nothing.setText(
                rows == null
                        ? ""
                        : search.getText().isBlank()
                                ? "No values"
                                : "No value contains “" + search.getText().strip() + "”.");
        showRows();
    }

    private ValueOrder.Query query(ValueFacts known) {
        Optional<RowTable.Sort> sort = table.sort();
        ValueFacts.Field field = sort.flatMap(chosen -> Arrays.stream(ValueFacts.Field.values())
                        .filter(each -> each.title()
                                .equals(table.view()
                                        .getColumns()
                                        .get(chosen.column())
                                        .getText()))
                        .findFirst())
                .orElse(ValueFacts.Field.STATUS);
        ValueFacts needed = new ValueFacts(
                known.dimension(),
                known.outcome(),
                known.kept(),
                known.trace(),
                known.ladder().filter(ladder -> field == ValueFacts.Field.SURVIVES),
                Optional.empty());
        return new ValueOrder.Query(
                needed,
                search.getText(),
                field,
                sort.filter(RowTable.Sort::descending).isPresent());
    }

    private void showRows() {
        following = true;
        table.setRowCount(rows == null ? 0 : rows.slices().length);
        if (rows != null && shown.changed(rows, inspection.selected())) {
            int row = rows.rowOf(inspection.selected().orElse(-1));
            if (row < 0) {
                table.view().getSelectionModel().clearSelection();
            } else if (row != table.view().getSelectionModel().getSelectedIndex()) {
                table.view().getSelectionModel().clearAndSelect(row);
                table.reveal(row);
            }
        }
        following = false;
    }

    private void select(int row) {
        if (!following && rows != null && row >= 0 && row < rows.slices().length) {
            inspection.select(rows.slices()[row]);
        }
    }
}
