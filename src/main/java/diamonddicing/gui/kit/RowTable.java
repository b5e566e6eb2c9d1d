package diamonddicing.gui.kit;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Parent;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table whose rows are just numbers, so that half a million cost no more than ten. Its owner gives each field's text
 * on demand, and does the sorting.
 */
public final class RowTable {
    /** A column. Numbers are set to the right. */
    public record Column(String title, boolean numeric, String widest, IntFunction<String> text) {}

    /** The order that the user asked for. */
    public record Sort(int column, boolean descending) {}

    private static final List<PseudoClass> STATES = Stream.of("kept", "dropped", "shortcut")
            .map(PseudoClass::getPseudoClass)
            .toList();

    private static final double SQUEEZED = 0.93;
    private static final double SCROLL_BAR = 10;
    private static final int NEIGHBOURS = 3;
    private static final double LEAST_NAME_EMS = 9.5;
    private static final double LEAST_WORD_EMS = 5.5;

    private final TableView<Integer> view = new TableView<>();
    private final IntegerProperty revision = new SimpleIntegerProperty();
    private final IntFunction<String> stateOfRow;
    private List<Column> columns = List.of();
    private boolean rebuilding;

    /** The size of the fields' font, which presentation mode changes. */
    private double em = 13;

    /** {@code stateOfRow} gives "kept", "dropped", "shortcut" or "", which the stylesheet colours. */
    public RowTable(String name, IntFunction<String> stateOfRow, Runnable onSort) {
        this.stateOfRow = stateOfRow;
        view.getStyleClass().addAll("row-table", "edge-to-edge");
        view.setAccessibleText(name);
        view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        view.setFixedCellSize(2 * em);
        view.getVisibleLeafColumns()
                .addListener((InvalidationListener) shown -> Platform.runLater(this::scrollIfCrowded));
        view.widthProperty().addListener((property, old, width) -> Platform.runLater(this::scrollIfCrowded));
        view.setSortPolicy(table -> {
            if (!rebuilding && !columns.isEmpty()) {
                Platform.runLater(onSort);
            }
            return true;
        });
    }

    public TableView<Integer> view() {
        return view;
    }

    /** Returns the width that shows them all uncut, in a font of {@code size}. */
    public double setColumns(List<Column> changed, double size) {
        rebuilding = true;
        columns = changed;
        setRowCount(0);
        view.getSortOrder().clear();
        view.getColumns().setAll(changed.stream().map(this::build).toList());
        rebuilding = false;
        fitColumns();
        return changed.stream().mapToDouble(column -> widthOf(column, size)).sum();
    }

    private void fitColumns() {
        for (int index = 0; index < columns.size(); index++) {
            TableColumn<Integer, ?> built = view.getColumns().get(index);
            double width = widthOf(columns.get(index), em);
            // A cut number would be a wrong number. Words can give way, least of all those that name the row.
            double leastForWords = em * (index == 0 ? LEAST_NAME_EMS : LEAST_WORD_EMS);
            built.setMinWidth(columns.get(index).numeric() ? width : Math.min(width, leastForWords));
            built.setPrefWidth(width);
        }
        scrollIfCrowded();
    }

    /** A table that fits its columns to its width hides those that it has no room for. */
    private void scrollIfCrowded() {
        double least = view.getVisibleLeafColumns().stream()
                .mapToDouble(TableColumn::getMinWidth)
                .sum();
        if (view.getWidth() > 0 && least + SCROLL_BAR > view.getWidth()) {
            view.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        } else {
            view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        }
    }

    /** A table fits its columns when its own width changes, but not when a new header gives them their preferred ones. */
    private void refitIfOverflowing() {
        double taken = view.getVisibleLeafColumns().stream()
                .mapToDouble(TableColumn::getWidth)
                .sum();
        if (view.getWidth() > 0 && taken > view.getWidth()) {
            view.getColumnResizePolicy().call(new TableView.ResizeFeatures<>(view, null, 0.0));
        }
    }

    private void followFont(double size) {
        if (size != em) {
            em = size;
            view.setFixedCellSize(Math.rint(2 * em));
            fitColumns();
        }
    }

    private TableColumn<Integer, Integer> build(Column column) {
        TableColumn<Integer, Integer> built = new TableColumn<>(column.title());
        built.setCellValueFactory(row -> new SimpleObjectProperty<>(row.getValue()));
        built.setCellFactory(unused -> new Field(column));
        built.getStyleClass().add(column.numeric() ? "number" : "words");
        built.setSortType(column.numeric() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
        built.setReorderable(false);
        // A scroll bar that appears narrows the columns in mid-layout, and the header would keep its old places.
        built.widthProperty()
                .addListener((property, old, now) -> Platform.runLater(() -> {
                    refitIfOverflowing();
                    revision.set(revision.get() + 1);
                    if (view.lookup(".nested-column-header") instanceof Parent header) {
                        header.requestLayout();
                    }
                }));
        return built;
    }

    private static double widthOf(Column column, double size) {
        return Math.max(widthOf(column.widest(), size), widthOf(column.title(), size * 0.92)) + size * 1.1;
    }

    private static double widthOf(String text, double size) {
        Text ruler = new Text(text);
        ruler.setFont(Typeface.plain(size));
        return ruler.getLayoutBounds().getWidth();
    }

    public boolean isLastColumnSqueezed() {
        TableColumn<Integer, ?> last = view.getColumns().get(view.getColumns().size() - 1);
        return last.getWidth() < SQUEEZED * last.getPrefWidth();
    }

    public Optional<Sort> sort() {
        return view.getSortOrder().stream()
                .findFirst()
                .map(column -> new Sort(
                        view.getColumns().indexOf(column), column.getSortType() == TableColumn.SortType.DESCENDING));
    }

    /** Scrolls to a row, unless it is in sight. */
    public void reveal(int row) {
        if (view.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(row);
        }
    }

    /** Also reads the visible fields again. */
    public void setRowCount(int count) {
        if (count != view.getItems().size()) {
            boolean wasRebuilding = rebuilding;
            rebuilding = true;
            // New items make a table forget its order.
            List<TableColumn<Integer, ?>> order = List.copyOf(view.getSortOrder());
            view.setItems(FXCollections.observableList(new RowNumbers(count)));
            view.getSortOrder().setAll(order);
            rebuilding = wasRebuilding;
        }
        revision.set(revision.get() + 1);
    }

    private static final class RowNumbers extends AbstractList<Integer> implements RandomAccess {
        private final int count;

        RowNumbers(int count) {
            this.count = count;
        }

        @Override
        public Integer get(int index) {
            return Objects.checkIndex(index, count);
        }

        @Override
        public int size() {
            return count;
        }
    }

    private final class Field extends TableCell<Integer, Integer> {
        private final Column column;
        private final ChangeListener<Number> onRevision = (property, old, now) -> fill();

        Field(Column column) {
            this.column = column;
            revision.addListener(new WeakChangeListener<>(onRevision));
            fontProperty()
                    .addListener((property, old, font) -> Platform.runLater(() -> {
                        if (getScene() != null) {
                            followFont(getFont().getSize());
                        }
                    }));
            setOnMouseEntered(
                    event -> setTooltip(isEmpty() || prefWidth(-1) <= getWidth() ? null : Ui.tooltip(getText())));
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            fill();
        }

        private void fill() {
            int row = getIndex();
            boolean present = row >= 0 && row < view.getItems().size() && columns.contains(column);
            setText(present ? column.text().apply(row) : null);
            if (present && column.equals(columns.get(0))) {
                int end = Math.min(view.getItems().size(), row + NEIGHBOURS + 1);
                Ui.cutTellingly(
                        this,
                        IntStream.range(Math.max(0, row - NEIGHBOURS), end).mapToObj(column.text()));
            }
            String state = present ? stateOfRow.apply(row) : "";
            STATES.forEach(each ->
                    pseudoClassStateChanged(each, each.getPseudoClassName().equals(state)));
        }
    }
}
