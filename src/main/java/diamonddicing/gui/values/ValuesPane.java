package diamonddicing.gui.values;

import static java.util.Objects.requireNonNull;

import diamonddicing.dice.Diamond;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.RowTable;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.TabStrip;
import diamonddicing.gui.kit.TableCopy;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Results;
import diamonddicing.gui.shaping.Ownerless;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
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

    private final Explorer explorer;
    private final Inspection inspection;
    private final Derived<ValueOrder.Query, ValueOrder> order;
    private final DimensionPicker picker;
    private final CustomTextField search = Ui.named(new CustomTextField(), "search");
    private final TabStrip shortlists;
    private final RowTable table;
    private final ValueActions actions;
    private final Label nothing = Ui.paragraph("", "muted");
    private final Staleness staleness;
    private final Watch source = new Watch();
    private final Watch cube = new Watch();
    private final Watch selection = new Watch();
    private final Watch shown = new Watch();
    private ValueColumns columns;
    private @Nullable ValueFacts facts;
    private @Nullable ValueOrder rows;
    private boolean following;

    public ValuesPane(Explorer explorer, Inspection inspection) {
        this(explorer, inspection, Ownerless.desk());
    }

    @Internal
    public ValuesPane(Explorer explorer, Inspection inspection, Desk desk) {
        this.explorer = explorer;
        this.inspection = inspection;
        order = explorer.jobs().derive("Sorting the values", Derived.Urgency.DETAIL, ValueOrder::of);
        picker = new DimensionPicker(explorer::refresh);
        table = new RowTable("Values", row -> field(row, ValueFacts::state), explorer::refresh);
        columns = new ValueColumns(explorer.loaded());
        shortlists = new TabStrip(
                index -> {
                    table.view().getSortOrder().clear();
                    table.view().scrollTo(0);
                    explorer.refresh();
                },
                Arrays.stream(Shortlist.values()).map(Shortlist::title).toArray(String[]::new));
        for (Shortlist each : Shortlist.values()) {
            Ui.explained((Control) shortlists.getChildren().get(each.ordinal()), each.help());
        }
        staleness = new Staleness(table.view());
        table.view().widthProperty().addListener((property, old, width) -> fitColumns());
        table.view().fixedCellSizeProperty().addListener((property, old, size) -> fitColumns());
        table.view().addEventFilter(KeyEvent.KEY_PRESSED, this::dismiss);
        PointerTip.install(table.view(), point -> exactUnderPointer());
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
        actions = new ValueActions(explorer, desk, table.view(), this::selectedValue);
        getStyleClass().add("values-pane");
        getStylesheets()
                .add(requireNonNull(ValuesPane.class.getResource("values.css")).toExternalForm());
        getChildren()
                .addAll(
                        picker,
                        Ui.row(Ui.growing(search), actions.button(), copy),
                        Ui.named(Ui.styled(shortlists, "shortlists"), "shortlists"),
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
            TableCopy.copy(explorer, columns.toCopy(copied, listed.slices()), listed.slices().length);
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

    private void fitColumns() {
        Platform.runLater(() -> columns.fit(table.view()));
    }

    private void dismiss(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && inspection.selected().isPresent()) {
            event.consume();
            inspection.deselect();
        }
    }

    /** All the digits of a number that is shown shortened. */
    private Optional<String> exactUnderPointer() {
        return table.view().lookupAll(".table-cell.number").stream()
                .filter(Node::isHover)
                .map(node -> (TableCell<?, ?>) node)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .map(cell -> {
                    ValueFacts.Field hovered =
                            columns.field(table.view().getColumns().indexOf(cell.getTableColumn()));
                    String exact = field(cell.getIndex(), (known, slice) -> known.exactText(hovered, slice));
                    return exact.equals(cell.getText()) ? "" : exact;
                })
                .filter(exact -> !exact.isEmpty());
    }

    private Optional<ValueActions.Value> selectedValue() {
        int row = table.view().getSelectionModel().getSelectedIndex();
        return rows == null || row < 0 || row >= rows.slices().length
                ? Optional.empty()
                : Optional.of(new ValueActions.Value(rows.axes(), rows.slices()[row]));
    }

    private Shortlist shortlist() {
        return Shortlist.values()[shortlists.selected()];
    }

    /** Another cube of the same table leaves the user where they were, so that values can be excluded one after another. */
    private void followCube() {
        boolean sameTable = !source.changed(explorer.settings().source());
        boolean sameDimension = picker.setDimensions(explorer.loaded().axes(), sameTable);
        Optional<RowTable.Sort> sort = table.sort().filter(chosen -> sameDimension);
        facts = null;
        rows = null;
        columns = new ValueColumns(explorer.loaded());
        double width = table.setColumns(
                columns.toShow(field -> row -> field(row, (known, slice) -> shownText(known, field, slice))),
                FONT_SIZE);
        setPrefWidth(width + MARGINS);
        fitColumns();
        sort.filter(chosen -> chosen.column() < table.view().getColumns().size())
                .ifPresent(chosen -> {
                    TableColumn<Integer, ?> column = table.view().getColumns().get(chosen.column());
                    column.setSortType(
                            chosen.descending() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
                    table.view().getSortOrder().add(column);
                });
        if (!sameTable) {
            shortlists.show(0);
        }
        if (!sameDimension) {
            search.clear();
        }
    }

    private void refresh() {
        if (cube.changed(explorer.loaded())) {
            followCube();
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
                                ? shortlist().whenEmpty()
                                : "No value contains “" + search.getText().strip() + "”.");
        showRows();
    }

    private ValueOrder.Query query(ValueFacts known) {
        Optional<RowTable.Sort> sort = table.sort();
        Optional<ValueFacts.Field> field = sort.map(chosen -> columns.field(chosen.column()));
        boolean byLadder = field.map(ValueFacts.Field.SURVIVES::equals).orElse(shortlist() != Shortlist.ALL);
        ValueFacts needed = new ValueFacts(
                known.dimension(),
                known.outcome(),
                known.kept(),
                known.trace(),
                known.ladder().filter(ladder -> byLadder),
                Optional.empty());
        return new ValueOrder.Query(
                needed,
                shortlist(),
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
