package diamonddicing.gui.shaping;

import diamonddicing.explore.Failures;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Job;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.shape.Facet;
import diamonddicing.table.internal.values.NaturalOrder;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Filters rows, on as many columns as wanted, in one step of undo. A column's counts follow the filters on the others,
 * and a line says how many rows pass them all.
 */
final class FilterDialog {
    private static final Duration TYPING_PAUSE = Duration.millis(150);
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private final Explorer explorer;
    private final Edits edits;
    private final List<RowFilter> filters;
    private final SourceRows rows;
    private final Form form;
    private final ListView<Level> columns = Ui.named(Ui.styled(new ListView<>(), "choice-list"), "filter-columns");
    private final Map<Level, ColumnFilters> opened = new LinkedHashMap<>();
    private final StackPane editor = Ui.growing(new StackPane());
    private final Label passing = Ui.named(Ui.paragraph("", "passing"), "passing");
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private @Nullable Job<String> counting;

    private FilterDialog(Explorer explorer, Desk desk, Optional<RowFilter> first) {
        this.explorer = explorer;
        edits = Edits.of(explorer);
        filters = Stream.concat(first.stream(), edits.book().filters().stream())
                .distinct()
                .toList();
        rows = SourceRows.of(explorer);
        form = new Form(explorer, desk, "Filter rows", "Filter", "filter-form");
    }

    static void show(Explorer explorer, Desk desk, Level level) {
        new FilterDialog(explorer, desk, Optional.empty()).open(level, false);
    }

    /** Starts in the list of columns. */
    static void show(Explorer explorer, Desk desk) {
        FilterDialog dialog = new FilterDialog(explorer, desk, Optional.empty());
        dialog.open(Level.of(dialog.edits.columns().get(0)), true);
    }

    static void edit(Explorer explorer, Desk desk, RowFilter filter) {
        FilterDialog dialog = new FilterDialog(explorer, desk, Optional.of(filter));
        dialog.open(dialog.levelOf(filter), false);
    }

    /** A rule about a network's nodes holds at both ends, whichever it names. */
    private Level levelOf(RowFilter filter) {
        Level level = filter.level();
        return edits.columns().contains(level.column())
                ? level
                : edits.dimensions().get(0);
    }

    private List<RowFilter> filtersOn(Level level) {
        return filters.stream().filter(filter -> levelOf(filter).equals(level)).toList();
    }

    private void open(Level first, boolean choosing) {
        Stream.of(
                        edits.columns().stream().map(Level::of),
                        edits.dimensions().stream(),
                        filters.stream().map(this::levelOf))
                .flatMap(levels -> levels)
                .distinct()
                .forEach(columns.getItems()::add);
        columns.setAccessibleText("Column to filter");
        columns.setCellFactory(unused -> new ColumnCell());
        Lists.passKeysOn(columns);
        Lists.jumpByTyping(columns, Level::text);
        columns.getSelectionModel().selectedItemProperty().addListener((property, old, level) -> {
            if (level != null) {
                choose(level);
            }
        });
        columns.getSelectionModel().select(first);
        columns.scrollTo(Math.max(0, columns.getItems().indexOf(first) - 3));
        columns.setOnMouseClicked(event -> shown().firstControl().requestFocus());
        pause.setOnFinished(event -> count());
        form.onClose(() -> {
            pause.stop();
            stopCounting();
        });
        form.show(
                this::answer,
                choosing ? columns : shown().firstControl(),
                Ui.growing(Ui.styled(new HBox(columns, editor), "filter-body")),
                passing);
        count();
    }

    private ColumnFilters shown() {
        return (ColumnFilters) editor.getChildren().get(0);
    }

    private void choose(Level level) {
        editor.getChildren()
                .setAll(opened.computeIfAbsent(
                        level,
                        unused -> new ColumnFilters(
                                level,
                                edits.content(level.column()),
                                filtersOn(level),
                                this::changed,
                                search -> countValues(level, search))));
        countValues(level, "");
    }

    private void countValues(Level level, String search) {
        if (rows.inDatabase()) {
            return;
        }
        RowRules rules = answer(edits).spec().rules();
        form.work()
                .run(
                        "Counting the values",
                        progress -> inOrder(Facet.of(rows.table(progress), rules, level.text(), search, progress)),
                        shown()::show);
    }

    /** Numbers are listed by size, and all else by its rows. */
    private static Facet inOrder(Facet facet) {
        if (facet.content() != Catalog.Content.NUMBERS) {
            return facet;
        }
        List<Facet.Value> values = facet.values().stream()
                .sorted(Comparator.comparing(Facet.Value::text, NaturalOrder::compare))
                .toList();
        return new Facet(facet.column(), facet.content(), facet.rows(), values, facet.complete(), facet.bins());
    }

    private void changed() {
        columns.refresh();
        stopCounting();
        Ui.setStale(passing, !rows.inDatabase());
        pause.playFromStart();
    }

    private void stopCounting() {
        if (counting != null) {
            counting.stop();
        }
    }

    private void count() {
        if (rows.inDatabase()) {
            say("The rows stay in the database, so their values are not listed here. Type those that you want.", false);
            return;
        }
        CubeSpec spec = answer(edits).spec();
        counting = explorer.jobs()
                .run("Counting the rows", progress -> rows.passing(spec, progress), words -> say(words, false))
                .onFailure(failure -> Failures.explain(failure)
                        .ifPresentOrElse(
                                notice -> say(notice.message(), true),
                                () -> form.work().fail(failure)));
    }

    private void say(String words, boolean wrong) {
        passing.setText(words);
        passing.pseudoClassStateChanged(WRONG, wrong);
        Ui.setStale(passing, false);
    }

    private Settings answer(Edits now) {
        return now.replacing(
                opened.values().stream().flatMap(ColumnFilters::removed).toList(),
                opened.values().stream().flatMap(ColumnFilters::added).toList());
    }

    private final class ColumnCell extends ListCell<Level> {
        ColumnCell() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Level level, boolean empty) {
            super.updateItem(level, empty);
            setText(level == null ? null : Words.value(level.words()));
            setTooltip(level == null ? null : Ui.tooltip(getText()));
            setGraphic(level == null ? null : icon(level));
        }

        private Node icon(Level level) {
            ColumnFilters edited = opened.get(level);
            if (edited == null ? !filtersOn(level).isEmpty() : edited.filters()) {
                return Ui.styled(new FontIcon(Feather.FILTER), "filtered");
            }
            return new FontIcon(
                    switch (edits.content(level.column())) {
                        case TEXT -> Feather.TYPE;
                        case NUMBERS -> Feather.HASH;
                        case DATES -> Feather.CALENDAR;
                    });
        }
    }
}
