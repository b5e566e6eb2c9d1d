package diamonddicing.gui.values;

import diamonddicing.gui.kit.RowTable;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Inspection;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableView;

/**
 * The selected rows of the values table. It remembers values and not rows, so the selection outlasts a new order. The
 * value selected last is the one that the other panes explain.
 */
final class ValueSelection {
    /** More than this are selected again too slowly to follow a slider. */
    private static final int MOST_RESTORED = 1000;

    private final RowTable table;
    private final Inspection inspection;
    private final TableView.TableViewSelectionModel<Integer> model;
    private final Watch shown = new Watch();
    private int[] listed = {};
    private boolean following;

    ValueSelection(RowTable table, Inspection inspection) {
        this.table = table;
        this.inspection = inspection;
        model = table.view().getSelectionModel();
        model.setSelectionMode(SelectionMode.MULTIPLE);
        // Later, since the table is in the middle of changing its selection, and the model's refresh reads it.
        model.selectedIndexProperty().addListener((property, old, row) -> {
            if (!following) {
                Platform.runLater(this::tell);
            }
        });
    }

    private void tell() {
        int row = model.getSelectedIndex();
        if (row >= 0
                && row < listed.length
                && listed[row] != inspection.selected().orElse(-1)) {
            inspection.select(listed[row]);
        }
    }

    /** The selected values, in the order listed. */
    int[] slices() {
        return model.getSelectedIndices().stream()
                .filter(row -> row >= 0 && row < listed.length)
                .mapToInt(row -> listed[row])
                .toArray();
    }

    /** Lists these values, with the same ones selected as before, unless another pane has selected another. */
    void show(int[] slices) {
        following = true;
        int explained = inspection.selected().orElse(-1);
        boolean changed = shown.changed(slices, explained);
        IntSet before = changed ? IntOpenHashSet.of(slices()) : IntSet.of();
        boolean reordered = !Arrays.equals(slices, listed);
        listed = slices;
        table.setRowCount(slices.length);
        if (changed && (reordered || !before.contains(explained))) {
            select(before.contains(explained) && before.size() <= MOST_RESTORED ? before : IntSet.of(), explained);
        }
        following = false;
    }

    private void select(IntSet others, int explained) {
        model.clearSelection();
        IntStream.range(0, listed.length)
                .filter(row -> others.contains(listed[row]) && listed[row] != explained)
                .forEach(model::select);
        int row = IntArrayList.wrap(listed).indexOf(explained);
        if (row >= 0) {
            model.select(row);
            table.reveal(row);
        }
    }

    /** Selects the first value, and gives the table the keyboard. */
    void selectFirst() {
        if (listed.length > 0) {
            model.clearAndSelect(0);
            table.reveal(0);
            table.view().requestFocus();
        }
    }
}
