package diamonddicing.gui.values;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.explain.Prospects;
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
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Outcome;
import diamonddicing.gui.model.Results;
import diamonddicing.gui.shaping.Ownerless;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.skin.TableColumnHeader;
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

    /** Past this share of the width, the pane does without the steps in its last column, for the picture's sake. */
    private static final double MODEST_SHARE = 0.36;

    private static final int[] NONE = {};

    private record Left(Loaded loaded, Totals kept) {}

    private final Explorer explorer;
    private final Inspection inspection;
    private final Derived<ValueOrder.Query, ValueOrder> order;
    private final Derived<Left, Prospects> prospects;
    private final DimensionPicker picker;
    private final CustomTextField search = Ui.named(new CustomTextField(), "search");
    private final TabStrip shortlists;
    private final RowTable table;
    private final ValueSelection selection;
    private final Label nothing = Ui.paragraph("", "muted");
    private final Staleness staleness;
    private final Watch source = new Watch();
    private final Watch cube = new Watch();
    private final Watch selected = new Watch();
    private final Watch layout = new Watch();
    private ValueColumns columns;
    private @Nullable ValueFacts facts;
    private @Nullable ValueOrder rows;
    private boolean selectWhenListed;

    public ValuesPane(Explorer explorer, Inspection inspection) {
        this(explorer, inspection, Ownerless.desk());
    }

    @Internal
    public ValuesPane(Explorer explorer, Inspection inspection, Desk desk) {
        this.explorer = explorer;
        this.inspection = inspection;
        order = explorer.jobs().derive("Sorting the values", Derived.Urgency.DETAIL, ValueOrder::of);
        prospects = explorer.jobs()
                .derive(
                        "Totalling the dropped values",
                        Derived.Urgency.DETAIL,
                        (left, progress) -> Prospects.of(left.loaded().cells(), left.kept(), progress));
        picker = new DimensionPicker(explorer::refresh);
        table = new RowTable("Values", row -> field(row, ValueFacts::state), explorer::refresh);
        columns = new ValueColumns(explorer.loaded(), 0, List.of(0));
        selection = new ValueSelection(table, inspection);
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
        PointerTip.install(table.view(), point -> tipUnderPointer());
        Ui.named(table.view(), "values").setPlaceholder(nothing);
        search.setPromptText("Search values");
        search.setAccessibleText("Search values");
        search.setLeft(new FontIcon(Feather.SEARCH));
        search.textProperty().addListener((property, old, text) -> explorer.refresh());
        search.addEventFilter(KeyEvent.KEY_PRESSED, this::leaveSearch);
        Button copy = Ui.named(Ui.iconButton(Feather.COPY, "Copy this table", this::copy), "copy-values");
        ValueActions actions = new ValueActions(
                table.view(),
                () -> rows == null
                        ? List.of()
                        : ValueActions.items(explorer, inspection, desk, rows.axes(), selection.slices()));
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

    /** How much of a width this pane should take: under half, unless its numbers need more. */
    public double shareOf(double width) {
        double least = table.view().getColumns().stream()
                        .mapToDouble(TableColumn::getMinWidth)
                        .sum()
                + MARGINS;
        double wanted = getPrefWidth();
        if (wanted > MODEST_SHARE * width && !table.view().getColumns().isEmpty()) {
            TableColumn<Integer, ?> status =
                    table.view().getColumns().get(table.view().getColumns().size() - 1);
            wanted -= status.getPrefWidth() - status.getMinWidth();
        }
        return Math.max(Math.min(0.45, wanted / width), Math.min(0.58, least / width));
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
    private String shownText(ValueFacts known, Field field, AmountFormat format, int slice) {
        return field.kind() == Field.Kind.STATUS && table.isLastColumnSqueezed()
                ? known.briefStatus(slice)
                : known.text(field, slice, format);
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

    /** The list may lag behind the typing, so the first match is selected once it has caught up. */
    private void leaveSearch(KeyEvent event) {
        if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.ENTER) {
            event.consume();
            selectWhenListed = true;
            refresh();
        }
    }

    /** What a heading means, or in full a number or a status that is shown shortened. */
    private Optional<String> tipUnderPointer() {
        return Stream.of(".column-header.table-column", ".table-cell")
                .flatMap(selector -> table.view().lookupAll(selector).stream())
                .filter(Node::isHover)
                .map(this::tipOf)
                .filter(tip -> !tip.isEmpty())
                .findFirst();
    }

    private String tipOf(Node node) {
        List<TableColumn<Integer, ?>> all = table.view().getColumns();
        if (node instanceof TableColumnHeader header && all.contains(header.getTableColumn())) {
            return columns.help(columns.field(all.indexOf(header.getTableColumn())));
        }
        if (node instanceof TableCell<?, ?> cell && !cell.isEmpty()) {
            Field hovered = columns.field(all.indexOf(cell.getTableColumn()));
            String exact = field(cell.getIndex(), (known, slice) -> known.exactText(hovered, slice));
            return Objects.toString(cell.getText(), exact).contains(exact) ? "" : exact;
        }
        return "";
    }

    private Shortlist shortlist() {
        return Shortlist.values()[shortlists.selected()];
    }

    /**
     * A change to the question leaves the user where they were, so that values can be excluded one after another. Opening
     * a table or saved settings starts afresh.
     */
    private void followCube() {
        boolean sameTable = !source.changed(explorer.loaded().dataset());
        if (!picker.setDimensions(explorer.loaded().axes(), sameTable)) {
            table.view().getSortOrder().clear();
            search.clear();
        }
        if (!sameTable) {
            shortlists.show(0);
        }
    }

    /** The pane only widens for another dimension, or the picture beside it would jump at each tab. */
    private void showColumns(List<Integer> conditions, boolean afresh) {
        Optional<RowTable.Sort> sort = table.sort();
        int before = table.view().getColumns().size();
        facts = null;
        rows = null;
        selection.show(NONE);
        columns = new ValueColumns(explorer.loaded(), picker.selected(), conditions);
        double width = table.setColumns(
                columns.toShow(
                        (field, format) -> row -> field(row, (known, slice) -> shownText(known, field, format, slice))),
                FONT_SIZE);
        setPrefWidth(Math.max(afresh ? 0 : getPrefWidth(), width + MARGINS));
        fitColumns();
        sort.filter(chosen -> before == table.view().getColumns().size()).ifPresent(chosen -> {
            TableColumn<Integer, ?> column = table.view().getColumns().get(chosen.column());
            column.setSortType(chosen.descending() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
            table.view().getSortOrder().add(column);
        });
    }

    private void refresh() {
        Loaded loaded = explorer.loaded();
        boolean anotherCube = cube.changed(loaded);
        if (anotherCube) {
            followCube();
        }
        if (selected.changed(inspection.selected())) {
            inspection.selected().ifPresent(slice -> picker.show(loaded.axes().dimensionOf(slice)));
        }
        List<Integer> conditions = Arrays.stream(loaded.axes().conditionsOf(picker.selected()))
                .filter(c -> !Loaded.isSetAside(explorer.settings(), loaded.axes(), c))
                .boxed()
                .toList();
        if (layout.changed(loaded, conditions)) {
            showColumns(conditions, anotherCube);
        }
        Optional<ValueFacts> current = factsNow(conditions);
        // Until the engine has run, rows keep their places and only their fields change.
        order.want(current.filter(known -> known.outcome().kept().isPresent())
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
        String typed = search.getText().strip();
        nothing.setText(
                rows == null ? "" : typed.isEmpty() ? shortlist().whenEmpty() : "No value contains “" + typed + "”.");
        selection.show(rows == null ? NONE : rows.slices());
        if (selectWhenListed && order.current().isPresent()) {
            selectWhenListed = false;
            selection.selectFirst();
        }
    }

    private Optional<ValueFacts> factsNow(List<Integer> conditions) {
        Loaded loaded = explorer.loaded();
        Results results = explorer.results();
        Optional<Outcome> shown = inspection.shown();
        prospects.want(shown.flatMap(Outcome::kept)
                .filter(kept -> loaded.isLocal())
                .map(kept -> new Left(loaded, kept))
                .orElse(null));
        return shown.map(outcome -> new ValueFacts(
                picker.selected(),
                conditions,
                explorer.settings().conditions(loaded.axes()),
                outcome,
                inspection.isMidway(),
                prospects.current(),
                results.trace(),
                results.ladder(conditions.get(0)),
                inspection.shortcut()));
    }

    private ValueOrder.Query query(ValueFacts known) {
        Optional<RowTable.Sort> sort = table.sort();
        Optional<Field> field = sort.map(chosen -> columns.field(chosen.column()));
        return new ValueOrder.Query(
                known.forSorting(field.map(Field::isNumber).orElse(shortlist() != Shortlist.ALL)),
                shortlist(),
                search.getText(),
                field,
                sort.filter(RowTable.Sort::descending).isPresent());
    }
}
