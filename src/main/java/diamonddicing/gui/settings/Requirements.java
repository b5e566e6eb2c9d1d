package diamonddicing.gui.settings;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Weighing;
import diamonddicing.explore.Settings;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.shaping.FormulaDialog;
import diamonddicing.gui.shaping.ShownNames;
import diamonddicing.table.internal.rules.Requirement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu items that add and change requirements, and their removal. Each change is one step of undo. */
final class Requirements {
    /** What to do with a choice of total. It gives the settings that follow. */
    private interface Use extends BiFunction<Weighing, String, Settings> {}

    private final Explorer explorer;
    private final Desk desk;
    private final ColumnMenus columns;
    private final IntConsumer expect;

    /** {@code expect} hears the number of a condition that is about to be added, whose threshold the user will want to type. */
    Requirements(Explorer explorer, Desk desk, ColumnMenus columns, IntConsumer expect) {
        this.explorer = explorer;
        this.desk = desk;
        this.columns = columns;
        this.expect = expect;
    }

    List<MenuItem> toAdd(int dimension) {
        List<MenuItem> items = totals(dimension, "", (total, of) -> adding(dimension, total, of));
        Axes axes = explorer.loaded().axes();
        if (Loaded.isSetAside(explorer.settings(), axes, dimension)) {
            items.add(new SeparatorMenuItem());
            items.add(Ui.item(
                    "The common carats again",
                    () -> explorer.change(explorer.settings().withPinned(dimension, false))));
        } else if (!axes.isDirected() && axes.conditionsOf(dimension).length == 1) {
            items.add(new SeparatorMenuItem());
            items.add(ColumnMenus.submenu(
                    "Instead of the carats",
                    totals(dimension, "", (total, of) -> withoutCarats(adding(dimension, total, of), dimension))));
        }
        return items;
    }

    List<MenuItem> toEdit(Condition condition) {
        Requirement old = condition.requirement().orElseThrow();
        List<MenuItem> items = totals(
                condition.yardstick().dimension(),
                old.total() == Weighing.DISTINCT ? "" : old.of(),
                (total, of) -> edited(list ->
                        list.set(condition.index(), new Requirement(total, of, old.threshold(), old.dimension()))));
        CheckMenuItem share = new CheckMenuItem("As a share of the whole table");
        share.setSelected(condition.isShare());
        share.setOnAction(event -> condition.setShare(share.isSelected()));
        items.addAll(List.of(new SeparatorMenuItem(), share));
        return items;
    }

    /** A card that loses its last requirement gets the common carats back. */
    void remove(Condition condition) {
        int dimension = condition.yardstick().dimension();
        Settings without = edited(list -> list.remove(condition.index()));
        boolean last = condition.axes().conditionsOf(dimension).length == 2
                && Loaded.isSetAside(explorer.settings(), condition.axes(), dimension);
        explorer.change(last ? without.withPinned(dimension, false) : without);
    }

    /** Carats that are fixed at 0 ask for nothing, and neither Find κ nor another slider raises them. */
    static Settings withoutCarats(Settings settings, int dimension) {
        return settings.withPinned(dimension, true).withCarats(dimension, BigDecimal.ZERO);
    }

    private Settings adding(int dimension, Weighing total, String of) {
        Settings settings = explorer.intended();
        String per = settings.spec().isNetwork()
                ? "node"
                : ShownNames.dimensions(explorer).get(dimension);
        expect.accept(settings.conditionCount());
        return edited(list -> list.add(new Requirement(total, of, Requirement.Threshold.NONE, per)));
    }

    private Settings edited(Consumer<List<Requirement>> change) {
        Settings settings = explorer.intended();
        List<Requirement> list = new ArrayList<>(settings.spec().requirements());
        change.accept(list);
        return settings.withSpec(settings.spec().withRequirements(list));
    }

    private List<MenuItem> totals(int dimension, String formula, Use use) {
        boolean network = explorer.loaded().axes().isNetwork();
        // A value has just one of itself.
        List<String> own =
                network ? List.of() : List.of(ShownNames.dimensions(explorer).get(dimension));
        return new ArrayList<>(List.of(
                ColumnMenus.submenu(
                        "Different values of",
                        columns.levels(own, name -> explorer.change(use.apply(Weighing.DISTINCT, name)))),
                ColumnMenus.submenu("A sum of", measures(Weighing.SUM, formula, use)),
                ColumnMenus.submenu("A largest", measures(Weighing.MAX, formula, use)),
                Ui.item(
                        "A number of " + (network ? "links" : "cells"),
                        () -> explorer.change(use.apply(Weighing.CELLS, ""))),
                Ui.item("A number of rows", () -> explorer.change(use.apply(Weighing.ROWS, "")))));
    }

    private List<MenuItem> measures(Weighing total, String formula, Use use) {
        return columns.measures(
                column -> explorer.change(use.apply(total, column)),
                () -> FormulaDialog.ask(
                        explorer, desk, "Compute what is required", formula, text -> use.apply(total, text)));
    }
}
