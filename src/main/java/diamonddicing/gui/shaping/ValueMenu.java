package diamonddicing.gui.shaping;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** What can be done to one value: the items of its right-click menu. */
@Internal
public final class ValueMenu {
    private ValueMenu() {}

    /** {@code axes} are those that number the slice, which for a cube in a database are the diamond's. */
    public static List<MenuItem> items(Explorer explorer, Desk desk, Axes axes, int slice) {
        Level level = new Edits(explorer.settings(), explorer.loaded().catalog())
                .dimensions()
                .get(axes.dimensionOf(slice));
        String value = axes.valueOf(slice);
        String name = Words.quoted(FieldText.shorten(axes.labelOf(slice)));
        MenuItem keepOnly = Ui.item(
                "Keep only " + name,
                () -> explorer.change(Edits.of(explorer).setting(RowOption.KEEP, level, Optional.of(value))));
        // One node alone has no links.
        keepOnly.setDisable(axes.isNetwork());
        MenuItem rows = Ui.item("Show its rows", () -> RowsDialog.show(explorer, desk, axes, slice));
        rows.setDisable(SourceRows.of(explorer).inDatabase());
        return List.of(
                Ui.item(
                        "Exclude " + name,
                        () -> explorer.change(Edits.of(explorer)
                                .replacing(List.of(), List.of(RowOption.EXCLUDE.of(level.text(), value))))),
                keepOnly,
                Ui.item("Merge into…", () -> MergeDialog.show(explorer, desk, level, axes, slice)),
                new SeparatorMenuItem(),
                rows);
    }
}
