package diamonddicing.gui.shaping;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Listing;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.List;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** What can be done to some values of one dimension: the items of their right-click menu. */
@Internal
public final class ValueMenu {
    private ValueMenu() {}

    /** {@code axes} are those that number the slices, which for a cube in a database are the diamond's. */
    public static List<MenuItem> items(Explorer explorer, Desk desk, Axes axes, int... slices) {
        Level level = new Edits(explorer.settings(), explorer.loaded().catalog())
                .dimensions()
                .get(axes.dimensionOf(slices[0]));
        List<String> values = Arrays.stream(slices).mapToObj(axes::valueOf).toList();
        List<Option> exclusions = values.stream()
                .map(value -> Listing.excluding(level, value).option())
                .toList();
        MenuItem keepOnly = Ui.item(
                "Keep only " + name(axes, slices),
                () -> explorer.change(Edits.of(explorer).change(question -> question.keepingOnly(level, values))));
        // One node alone has no links.
        keepOnly.setDisable(axes.isNetwork() && slices.length == 1);
        MenuItem rows = Ui.item("Show its rows", () -> RowsDialog.show(explorer, desk, axes, slices[0]));
        rows.setDisable(slices.length > 1 || SourceRows.of(explorer).inDatabase());
        return List.of(
                Ui.item(
                        "Exclude " + name(axes, slices),
                        () -> explorer.change(Edits.of(explorer).replacing(List.of(), exclusions))),
                keepOnly,
                Ui.item("Merge into…", () -> MergeDialog.show(explorer, desk, level, axes, slices)),
                new SeparatorMenuItem(),
                rows);
    }

    static String name(Axes axes, int[] slices) {
        return slices.length == 1
                ? Words.quoted(FieldText.shorten(axes.labelOf(slices[0])))
                : "these " + Words.count(slices.length, "value");
    }
}
