package diamonddicing.gui.matrix;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.RowTable;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.TableCopy;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.View;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The retained cells, as a table. */
@Internal
public final class CellsTable extends StackPane implements View {
    private static final double FONT_SIZE = 13;
    private static final int SAMPLED_NAMES = 200;
    private static final int WIDEST_NAME = 32;

    private final Explorer explorer;
    private final Derived<CellList.Query, CellList> list;
    private final RowTable table;
    private final Label count = Ui.named(Ui.label("", "muted", "fine"), "cell-count");
    private final HBox tools =
            Ui.row(count, Ui.named(Ui.iconButton(Feather.COPY, "Copy this table", this::copy), "copy-cells"));
    private final Staleness staleness = new Staleness(this);
    private final Watch cube = new Watch();

    public CellsTable(Explorer explorer) {
        this.explorer = explorer;
        list = explorer.jobs().derive("Listing the cells", Derived.Urgency.DETAIL, CellList::of);
        table = new RowTable("Retained cells", row -> "", explorer::refresh);
        Ui.named(table.view(), "cells").setPlaceholder(Ui.label("No cells", "muted"));
    }

    @Override
    public String title() {
        return explorer.loaded().axes().isNetwork() ? "Links" : "Cells";
    }

    @Override
    public Region content() {
        return this;
    }

    @Override
    public boolean applies() {
        return explorer.loaded().isLocal();
    }

    @Override
    public Optional<Node> tools() {
        return Optional.of(tools);
    }

    @Override
    public Optional<Node> picture() {
        return Optional.empty();
    }

    private List<RowTable.Column> columns(Supplier<Optional<CellList>> cells) {
        Axes axes = explorer.loaded().axes();
        int fields = axes.fieldCount();
        String heaviest = Words.amount(axes, explorer.loaded().cube().extent().largestCell());
        return IntStream.range(0, axes.aggregator() == Aggregator.COUNT ? fields : fields + 1)
                .mapToObj(column -> new RowTable.Column(
                        Words.value(column < fields ? title(axes, column) : Words.unit(axes)),
                        column == fields,
                        column < fields ? widestName(axes, column) : heaviest,
                        row -> cells.get()
                                .filter(known -> row < known.order().length)
                                .map(known -> known.text(row, column))
                                .orElse("")))
                .toList();
    }

    private static String widestName(Axes axes, int field) {
        int longest = axes.slices(axes.dimensionOfField(field))
                .limit(SAMPLED_NAMES)
                .map(slice -> axes.labelOf(slice).length())
                .max()
                .orElse(0);
        return "n".repeat(Math.min(WIDEST_NAME, longest + 2));
    }

    /** An undirected link has no first end, so the ends are not named for the columns that they came from. */
    private static String title(Axes axes, int field) {
        if (axes.isDirected()) {
            return field == 0 ? "From" : "To";
        }
        if (axes.isNetwork()) {
            return field == 0 ? "One end" : "Other end";
        }
        return axes.dimension(field).name();
    }

    private void copy() {
        Optional<CellList> current = list.current();
        current.ifPresent(cells -> TableCopy.copy(explorer, columns(() -> current), cells.order().length));
    }

    @Override
    public void refresh(boolean shown) {
        if (shown && cube.changed(explorer.loaded())) {
            // The table is built when it is first seen, which keeps it out of the app's start.
            getChildren().setAll(table.view());
            table.setColumns(columns(list::latest), FONT_SIZE);
        }
        list.want(explorer.results()
                .diamond()
                .filter(diamond -> shown)
                .map(diamond -> new CellList.Query(explorer.loaded(), diamond, table.sort()))
                .orElse(null));
        if (shown) {
            staleness.set(list.current().isEmpty() || explorer.pending().isPresent());
            table.setRowCount(list.latest().map(cells -> cells.order().length).orElse(0));
            count.setText(list.current()
                    .map(cells -> (cells.order().length < cells.retained()
                                    ? "The first " + Words.number(cells.order().length) + " of "
                                    : "")
                            + Words.count(
                                    cells.retained(),
                                    Words.cellNoun(cells.cube().axes())))
                    .orElse(""));
        }
    }
}
