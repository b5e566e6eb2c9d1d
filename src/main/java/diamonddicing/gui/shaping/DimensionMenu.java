package diamonddicing.gui.shaping;

import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.Catalog;
import diamonddicing.table.internal.rules.Labelling;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Rewriting;
import diamonddicing.table.internal.shape.Levels;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;

/** What can be done to one dimension from its card: a menu on its name, and buttons for the levels next to it. */
@Internal
public final class DimensionMenu {
    private final Explorer explorer;
    private final Desk desk;
    private final LevelFinder levels;
    /** The places in the spec that the card stands for: its own, or both ends of a network's links. */
    private final List<Integer> fields;

    private final Button up;
    private final Button down;
    private final Watch offered = new Watch();

    public DimensionMenu(Explorer explorer, Desk desk, LevelFinder levels, int dimension) {
        this.explorer = explorer;
        this.desk = desk;
        this.levels = levels;
        fields = explorer.settings().spec().isNetwork() ? List.of(0, 1) : List.of(dimension);
        up = Ui.named(
                Ui.iconButton(
                        Feather.ARROW_UP,
                        "Up a level",
                        () -> nearest(Levels::up).ifPresent(this::go)),
                "up-" + dimension);
        down = Ui.named(
                Ui.iconButton(
                        Feather.ARROW_DOWN,
                        "Down a level",
                        () -> nearest(Levels::down).ifPresent(this::go)),
                "down-" + dimension);
    }

    /** Each shows only while there is a level for it. */
    public List<Node> buttons() {
        return List.of(up, down);
    }

    public void refresh() {
        if (offered.changed(nearest(Levels::up), nearest(Levels::down))) {
            offer(up, "Up to ", nearest(Levels::up));
            offer(down, "Down to ", nearest(Levels::down));
        }
    }

    private static void offer(Button button, String verb, Optional<List<Level>> step) {
        Ui.setShown(button, step.isPresent());
        step.ifPresent(found -> Ui.described(button, verb + words(found)));
    }

    private static String words(List<Level> step) {
        return Words.value(step.stream().map(Level::words).collect(Collectors.joining(" and ")));
    }

    /** A level for each field, if they all have one of their own. */
    private Optional<List<Level>> nearest(Function<Levels, List<Level>> direction) {
        return Optional.of(fields.stream()
                        .flatMap(field -> levels.of(field).map(direction).orElse(List.of()).stream()
                                .limit(1))
                        .distinct()
                        .toList())
                .filter(step -> step.size() == fields.size());
    }

    /** Carats that suited one level seldom suit another, but fixed ones are meant to stay. */
    private void go(List<Level> step) {
        Settings settings = explorer.intended();
        List<String> dimensions = new ArrayList<>(settings.spec().dimensions());
        IntStream.range(0, step.size())
                .forEach(at -> dimensions.set(fields.get(at), step.get(at).text()));
        Settings moved = Edits.of(explorer).change(question -> question.withDimensions(dimensions));
        if (moved.pinned().isEmpty()) {
            explorer.changeAndChooseCarats(moved);
        } else {
            explorer.change(moved);
        }
    }

    /** {@code otherColumns} gives the items that put another column at a place in the spec. */
    public List<MenuItem> items(IntFunction<List<MenuItem>> otherColumns) {
        Edits edits = Edits.of(explorer);
        Level level = edits.dimensions().get(fields.get(0));
        boolean network = fields.size() > 1;
        List<MenuItem> items = new ArrayList<>();
        if (network) {
            List<String> ends =
                    edits.spec().isDirected() ? List.of("From: ", "To: ") : List.of("One end: ", "Other end: ");
            fields.forEach(end -> items.add(
                    submenu(ends.get(end) + words(List.of(edits.dimensions().get(end))), otherColumns.apply(end))));
        } else {
            items.add(submenu("Another column", otherColumns.apply(fields.get(0))));
        }
        items.add(submenu("Show names from", names(edits, level)));
        items.add(new SeparatorMenuItem());
        items.addAll(levelItems(edits, level));
        items.add(ShapeMenu.drill(explorer, desk, levels));
        items.add(new SeparatorMenuItem());
        items.add(Ui.item("Filter its values…", () -> FilterDialog.show(explorer, desk, level)));
        if (network) {
            items.add(Ui.item(
                    "Back to two dimensions",
                    () -> explorer.change(Edits.of(explorer).change(Rewriting::withoutNetwork))));
        } else {
            items.add(Ui.item("Split its lists…", () -> SplitDialog.show(explorer, desk, level.column())));
        }
        if (edits.book().keyOf(level.column()).isEmpty()) {
            items.add(Ui.item("Rename…", () -> RenameDialog.show(explorer, desk, level.column())));
        }
        return items;
    }

    private static Menu submenu(String title, List<MenuItem> items) {
        Menu menu = new Menu(title);
        menu.setMnemonicParsing(false);
        menu.getItems().setAll(items);
        menu.setDisable(items.isEmpty());
        return menu;
    }

    private List<MenuItem> names(Edits edits, Level level) {
        Optional<String> current = edits.book().about(Labelling.class, level).map(Labelling::column);
        List<String> dimensions = edits.dimensions().stream().map(Level::column).toList();
        // Its own lookup's columns are the likeliest.
        Stream<Optional<String>> columns = edits.columns().stream()
                .filter(column -> !dimensions.contains(column) || current.equals(Optional.of(column)))
                .sorted(Comparator.comparing(
                        column -> !edits.book().keyOf(column).equals(Optional.of(level.column()))))
                .map(Optional::of);
        return Stream.concat(Stream.of(Optional.<String>empty()), columns)
                .<MenuItem>map(column -> {
                    RadioMenuItem item =
                            new RadioMenuItem(column.map(Words::value).orElse("No names"));
                    item.setMnemonicParsing(false);
                    item.setSelected(column.equals(current));
                    item.setOnAction(event -> explorer.change(Edits.of(explorer)
                            .change(question -> column.map(name -> question.with(new Labelling(level, name)))
                                    .orElseGet(() -> question.without(Labelling.class, level)))));
                    return item;
                })
                .toList();
    }

    /** The items keep their places while the levels are sought, so that nothing moves under the pointer. */
    private List<MenuItem> levelItems(Edits edits, Level level) {
        MenuItem above =
                Ui.item("Looking for a level above…", () -> nearest(Levels::up).ifPresent(this::go));
        MenuItem below = Ui.item(
                "Looking for a level below…", () -> nearest(Levels::down).ifPresent(this::go));
        Menu others = submenu("Other levels", List.of());
        above.setDisable(true);
        below.setDisable(true);
        levels.ask(fields, () -> {
            above.setText(
                    nearest(Levels::up).map(step -> "Up to " + words(step)).orElse("No level above"));
            below.setText(
                    nearest(Levels::down).map(step -> "Down to " + words(step)).orElse("No level below"));
            above.setDisable(nearest(Levels::up).isEmpty());
            below.setDisable(nearest(Levels::down).isEmpty());
            if (fields.size() == 1) {
                levels.of(fields.get(0)).ifPresent(found -> {
                    found.up().stream()
                            .skip(1)
                            .forEach(each -> others.getItems().add(step("Up to ", each)));
                    found.down().stream()
                            .skip(1)
                            .forEach(each -> others.getItems().add(step("Down to ", each)));
                });
                if (edits.content(level.column()) == Catalog.Content.NUMBERS) {
                    others.getItems()
                            .add(Ui.item("Bands of any width…", () -> BandsDialog.show(explorer, desk, fields.get(0))));
                }
            }
            others.setDisable(others.getItems().isEmpty());
        });
        return List.of(above, below, others);
    }

    private MenuItem step(String verb, Level level) {
        return Ui.item(verb + words(List.of(level)), () -> go(List.of(level)));
    }
}
