package diamonddicing.gui.shaping;

import diamonddicing.gui.kit.TabStrip;
import diamonddicing.gui.kit.Ui;
import diamonddicing.table.Catalog;
import diamonddicing.table.Option;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.rules.RowFilter.Kind;
import diamonddicing.table.internal.shape.Facet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The tabs that filter one column, and what they change of the rules. */
final class ColumnFilters extends VBox {
    private final List<FilterEditor> editors = new ArrayList<>();
    private final Map<FilterEditor, Set<Option>> atStart = new HashMap<>();
    private final TabStrip tabs;
    /** Whether it opened on a range only because nothing was known yet of the values. */
    private boolean undecided;

    /** {@code filters} are the column's present ones. It opens on the first. */
    ColumnFilters(
            Level level, Catalog.Content content, List<RowFilter> filters, Runnable onChange, Consumer<String> search) {
        Optional<RowFilter> range = first(filters, Kind.RANGE);
        if (range.isPresent() || (content != Catalog.Content.TEXT && level.isPlain())) {
            editors.add(new RangeEditor(level, range, onChange));
        }
        editors.add(new ValueTicks(
                level, first(filters, Kind.KEEP, Kind.EXCLUDE, Kind.ANY_OF, Kind.NONE_OF), onChange, search));
        editors.add(new ContainsEditor(level, first(filters, Kind.CONTAINS), onChange));
        editors.forEach(editor -> atStart.put(editor, Set.copyOf(editor.rules())));
        tabs = Ui.named(
                new TabStrip(
                        this::open, editors.stream().map(FilterEditor::title).toArray(String[]::new)),
                "filter-tabs");
        getStyleClass().addAll("column", "column-filters");
        int opening = IntStream.range(0, editors.size())
                .filter(at -> editors.get(at).edited().equals(filters.stream().findFirst()))
                .findFirst()
                .orElse(0);
        getChildren().addAll(tabs, new Region());
        undecided = filters.isEmpty() && editors.get(0) instanceof RangeEditor;
        tabs.show(opening);
        open(opening);
    }

    private static Optional<RowFilter> first(List<RowFilter> filters, Kind... kinds) {
        return filters.stream()
                .filter(filter -> List.of(kinds).contains(filter.kind()))
                .findFirst();
    }

    private void open(int tab) {
        Node view = editors.get(tab).view();
        VBox.setVgrow(view, Priority.ALWAYS);
        getChildren().set(1, view);
    }

    Node firstControl() {
        return editors.get(tabs.selected()).firstControl();
    }

    void show(Facet facet) {
        editors.forEach(editor -> editor.show(facet));
        if (undecided
                && facet.hasFewValues()
                && tabs.selected() == 0
                && touched().findAny().isEmpty()) {
            boolean focused = firstControl().isFocused();
            tabs.show(1);
            open(1);
            if (focused) {
                firstControl().requestFocus();
            }
        }
        undecided = false;
    }

    /** Rules that nobody touched stay as they were spelled. */
    private Stream<FilterEditor> touched() {
        return editors.stream().filter(editor -> !Set.copyOf(editor.rules()).equals(atStart.get(editor)));
    }

    Stream<Option> removed() {
        return touched().flatMap(editor -> editor.edited().stream()).flatMap(filter -> filter.options().stream());
    }

    Stream<Option> added() {
        return touched().flatMap(editor -> editor.rules().stream());
    }

    boolean filters() {
        return editors.stream().anyMatch(editor -> !editor.rules().isEmpty());
    }
}
