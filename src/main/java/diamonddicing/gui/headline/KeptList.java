package diamonddicing.gui.headline;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Outcome;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The retained values by name, the heaviest first, for where the table of values has no room. */
@Internal
public final class KeptList extends VBox {
    private static final int MOST_NAMES = 500;
    /** Up to this many dimensions scroll apart, so that a long one does not push the next out of sight. */
    private static final int MOST_LISTS = 3;

    /** The height of a line in the style sheet, with room for its rounding to pixels. */
    private static final double LINE_EMS = 1.68;

    private static final PseudoClass HEADING = PseudoClass.getPseudoClass("heading");

    /** {@code slice} is -1 for a line that is no value. */
    private record Line(String text, int slice, boolean heading) {}

    private final Explorer explorer;
    private final Inspection inspection;
    private final Derived<Totals, List<List<Line>>> lines;
    private final List<ListView<Line>> lists =
            Stream.generate(this::newList).limit(MOST_LISTS).toList();
    private final VBox stack = Ui.named(Ui.column(lists.toArray(Node[]::new)), "retained");
    private final Label caption = Ui.label("", "caption");
    private final Staleness staleness = new Staleness(stack);
    private final Watch shown = new Watch();

    public KeptList(Explorer explorer, Inspection inspection) {
        this.explorer = explorer;
        this.inspection = inspection;
        lines = explorer.jobs().derive("Listing the values", Derived.Urgency.DETAIL, KeptList::listsOf);
        getStyleClass().addAll("retained-list", "column");
        getChildren().addAll(caption, Ui.growing(stack));
        explorer.onChange(() -> {
            refresh();
            lists.forEach(this::clearOldSelection);
        });
        visibleProperty().addListener((property, old, visible) -> refresh());
    }

    private ListView<Line> newList() {
        ListView<Line> list = Ui.growing(new ListView<>());
        list.setAccessibleText("Retained values");
        list.getStyleClass().add("edge-to-edge");
        list.setPlaceholder(new Label());
        list.setCellFactory(view -> new LineCell());
        list.getSelectionModel().selectedItemProperty().addListener((property, old, line) -> {
            if (line != null
                    && line.slice() >= 0
                    && explorer.loaded().isLocal()
                    && lines.current().isPresent()) {
                inspection.select(line.slice());
            }
        });
        return list;
    }

    private void clearOldSelection(ListView<Line> list) {
        Line chosen = list.getSelectionModel().getSelectedItem();
        if (chosen != null
                && chosen.slice() >= 0
                && chosen.slice() != inspection.selected().orElse(-1)) {
            list.getSelectionModel().clearSelection();
        }
    }

    private void refresh() {
        lines.want(inspection
                .shown()
                .flatMap(Outcome::kept)
                .filter(kept -> isVisible())
                .orElse(null));
        caption.setText(inspection.isMidway() ? "STILL IN" : "IN THE DIAMOND");
        staleness.set(
                isVisible() && (lines.current().isEmpty() || explorer.pending().isPresent()));
        if (shown.changed(lines.latest())) {
            List<List<Line>> latest = lines.latest().orElse(List.of());
            for (int at = 0; at < lists.size(); at++) {
                fill(lists.get(at), at < latest.size() ? latest.get(at) : List.of());
            }
        }
    }

    /** The lists share the height equally, but none takes more than its lines need. */
    private static void fill(ListView<Line> list, List<Line> items) {
        list.getSelectionModel().clearSelection();
        list.getItems().setAll(items);
        list.setStyle("-fx-max-height: " + LINE_EMS * items.size() + "em");
        Ui.setShown(list, !items.isEmpty());
    }

    private static List<List<Line>> listsOf(Totals totals, Progress progress) {
        List<List<Line>> byDimension = IntStream.range(0, totals.axes().dimensionCount())
                .mapToObj(d -> linesOf(totals, d, progress))
                .toList();
        return byDimension.size() <= MOST_LISTS
                ? byDimension
                : List.of(byDimension.stream().flatMap(List::stream).toList());
    }

    private static List<Line> linesOf(Totals totals, int dimension, Progress progress) {
        progress.checkCancelled();
        Axes axes = totals.axes();
        int[] kept = totals.present(dimension).toArray();
        IntArrays.mergeSort(kept, (a, b) -> Long.compare(totals.get(b), totals.get(a)));
        List<Line> all = new ArrayList<>();
        all.add(new Line(
                Words.value(axes.dimension(dimension).name()) + " (" + Words.number(kept.length) + ")", -1, true));
        for (int at = 0; at < Math.min(MOST_NAMES, kept.length); at++) {
            all.add(new Line(Words.label(axes, kept[at]), kept[at], false));
        }
        if (kept.length > MOST_NAMES) {
            all.add(new Line("and " + Words.number(kept.length - MOST_NAMES) + " more", -1, false));
        }
        return all;
    }

    private static final class LineCell extends ListCell<Line> {
        LineCell() {
            setPrefWidth(0);
            setOnMouseEntered(event -> setTooltip(isEmpty() ? null : Ui.tooltip(getText())));
        }

        @Override
        protected void updateItem(@Nullable Line line, boolean empty) {
            super.updateItem(line, empty);
            setText(line == null ? null : line.text());
            pseudoClassStateChanged(HEADING, line != null && line.heading());
            if (line != null && line.heading()) {
                setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
            } else if (line != null) {
                Ui.cutTellingly(
                        this,
                        getListView().getItems().stream()
                                .filter(other -> !other.heading())
                                .map(Line::text));
            }
        }
    }
}
