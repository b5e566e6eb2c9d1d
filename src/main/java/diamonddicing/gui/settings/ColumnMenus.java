package diamonddicing.gui.settings;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.shaping.RowsDialog;
import diamonddicing.table.Catalog;
import diamonddicing.table.DimensionName;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.shape.ColumnSummary;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.stage.Window;

/** Menu items for choosing a column. Beside each name they say what the column holds, as soon as that is known. */
final class ColumnMenus {
    private static final int WIDEST_NAME_CHARS = 28;
    private static final int COMPARED_NAMES = 40;

    private static final Pattern UNIX_TIME = Pattern.compile("(?i).*(timestamp|unix|epoch).*");

    private record Wanted(Loaded loaded, RowRules rules) {}

    private final Explorer explorer;
    private final Desk desk;
    private final Derived<Wanted, Map<String, String>> notes;
    private final ObjectProperty<Map<String, String>> known = new SimpleObjectProperty<>(Map.of());

    /** The table is read for its notes only while a menu shows some. */
    private final IntegerProperty inSight = new SimpleIntegerProperty();

    ColumnMenus(Explorer explorer, Desk desk) {
        this.explorer = explorer;
        this.desk = desk;
        notes = explorer.jobs()
                .derive("Looking at the columns", Derived.Urgency.VIEW, ColumnMenus::notesOf)
                .onlyWhile(inSight.greaterThan(0));
    }

    /** The items are made each time that the menu opens, so they fit the settings of that moment. */
    static void fillOnShowing(MenuButton menu, Supplier<List<MenuItem>> items) {
        // An empty menu button would not open.
        menu.getItems().add(new MenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
    }

    static Menu submenu(String title, List<MenuItem> items) {
        Menu menu = new Menu(title);
        menu.setMnemonicParsing(false);
        menu.getItems().setAll(items);
        menu.setDisable(items.isEmpty());
        return menu;
    }

    /** The columns, with the levels of those that hold dates, but for those that are {@code taken}. */
    List<MenuItem> levels(List<String> taken, Consumer<String> choose) {
        List<Catalog.Column> offered = explorer.loaded().catalog().columns().stream()
                .filter(column -> holdsDates(column) || !taken.contains(column.name()))
                .toList();
        return offered.stream()
                .map(column -> holdsDates(column)
                        ? dateMenu(column, taken, choose)
                        : item(column, offered, () -> choose.accept(column.name())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Seconds since 1970 look like any other numbers, so their name has to tell. */
    private static boolean holdsDates(Catalog.Column column) {
        return column.content() == Catalog.Content.DATES
                || (column.content() == Catalog.Content.NUMBERS
                        && UNIX_TIME.matcher(column.name()).matches());
    }

    /** The columns of numbers, then the others, then a formula. */
    List<MenuItem> measures(Consumer<String> choose, Runnable formula) {
        List<Catalog.Column> numbers = numberColumns();
        List<Catalog.Column> others = explorer.loaded().catalog().columns().stream()
                .filter(column -> !numbers.contains(column))
                .toList();
        List<MenuItem> items = new ArrayList<>(items(numbers, choose));
        // A column of numbers with many unreadable fields looks like text, and the user may know better.
        if (!others.isEmpty()) {
            items.add(submenu("Other columns", items(others, choose)));
        }
        items.addAll(List.of(new SeparatorMenuItem(), Ui.item("Formula…", formula)));
        return items;
    }

    /** The catalog's own guess comes first. */
    List<Catalog.Column> numberColumns() {
        Catalog catalog = explorer.loaded().catalog();
        Predicate<Catalog.Column> guessed =
                column -> column.name().equals(catalog.guess().measure());
        return catalog.columns().stream()
                .filter(guessed.or(column -> column.content() == Catalog.Content.NUMBERS))
                .sorted(Comparator.comparing(guessed.negate()::test))
                .toList();
    }

    /** Ends a list of columns with the way to the rows themselves. */
    List<MenuItem> withRows(List<MenuItem> items) {
        if (hasRows()) {
            items.addAll(List.of(new SeparatorMenuItem(), Ui.item("Show the table’s rows…", this::showRows)));
        }
        return items;
    }

    void showRows() {
        RowsDialog.showTable(explorer, desk);
    }

    boolean hasRows() {
        return !(explorer.settings().source() instanceof DatabaseSource database
                && database.diceIn() == DatabaseSource.DiceIn.DATABASE);
    }

    private List<MenuItem> items(List<Catalog.Column> offered, Consumer<String> choose) {
        return offered.stream()
                .map(column -> item(column, offered, () -> choose.accept(column.name())))
                .toList();
    }

    private MenuItem item(Catalog.Column column, List<Catalog.Column> among, Runnable action) {
        String title = Words.value(column.name());
        Label name = Ui.rigid(Ui.label(title));
        int chars = among.stream()
                .limit(COMPARED_NAMES)
                .mapToInt(other -> other.name().length())
                .max()
                .orElse(0);
        name.setStyle("-fx-pref-width: " + (0.62 * Math.max(title.length(), Math.min(WIDEST_NAME_CHARS, chars)) + 0.5)
                + "em");
        Label note = Ui.label("", "muted", "fine", "column-note");
        note.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> known.get().getOrDefault(column.name(), Option.spell(column.content())), known));
        CustomMenuItem item = new CustomMenuItem(Ui.row(name, note));
        item.setText(title);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        ObservableValue<Boolean> showing = note.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .orElse(false);
        showing.addListener((property, old, now) -> inSight.set(inSight.get() + (now ? 1 : -1)));
        return item;
    }

    private MenuItem dateMenu(Catalog.Column column, List<String> taken, Consumer<String> choose) {
        List<MenuItem> levels = new ArrayList<>();
        if (!taken.contains(column.name())) {
            levels.add(item(column, List.of(column), () -> choose.accept(column.name())));
        }
        DimensionName.rollUps(new Catalog.Column(column.name(), Catalog.Content.DATES)).stream()
                .filter(name -> !taken.contains(name.text()))
                .forEach(name -> levels.add(
                        Ui.item("By " + Option.spell(name.part().orElseThrow()), () -> choose.accept(name.text()))));
        return submenu(Words.value(column.name()), levels);
    }

    void refresh() {
        notes.want(
                hasRows()
                        ? new Wanted(
                                explorer.loaded().origin(),
                                explorer.settings().spec().effective().rules())
                        : null);
        known.set(notes.current().orElse(Map.of()));
    }

    /** By column: "text, 37 values: United Kingdom, Germany, France". */
    private static Map<String, String> notesOf(Wanted wanted, Progress progress) {
        try {
            return ColumnSummary.allOf(wanted.loaded().dataset().table(progress), wanted.rules(), progress).stream()
                    .collect(Collectors.toMap(ColumnSummary::name, ColumnMenus::noteOf, (first, second) -> first));
        } catch (InputException unreadable) {
            // The user has only opened a menu. Choosing a column will say what is wrong.
            return Map.of();
        }
    }

    private static String noteOf(ColumnSummary summary) {
        return summary.words()
                + (summary.examples().isEmpty() ? "" : ": " + Words.value(String.join(", ", summary.examples())));
    }
}
