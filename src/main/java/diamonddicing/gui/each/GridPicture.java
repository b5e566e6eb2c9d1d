package diamonddicing.gui.each;

import diamonddicing.explore.Words;
import diamonddicing.explore.internal.each.GroupGrid;
import diamonddicing.explore.internal.words.Sentence;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.reading.Figure;
import diamonddicing.gui.reading.LevelMenu;
import diamonddicing.table.internal.rules.Listing;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** The grid of values against groups, and what the pointer and the keys do on it. */
final class GridPicture extends Figure {
    private final Explorer explorer;
    private final Inspection inspection;
    private final ContextMenu menu = new ContextMenu();
    private @Nullable GridPainter painter;
    private int selected = GridFrame.NONE;
    private double firstRow;
    private boolean revealing;

    GridPicture(Explorer explorer, Inspection inspection) {
        this.explorer = explorer;
        this.inspection = inspection;
        setFocusTraversable(true);
        setAccessibleText("Values against groups. The arrow keys select a value.");
        PointerTip.install(this, point -> menu.isShowing() ? Optional.empty() : told(point));
        setOnScroll(event -> scrollTo(firstRow - event.getDeltaY() / em()));
        setOnMousePressed(this::press);
        setOnMouseDragged(this::dragOverview);
        setOnKeyPressed(this::onKey);
    }

    void show(GroupGrid grid, int dimension) {
        if (painter == null
                || painter.dimension() != dimension
                || !painter.grid().level().equals(grid.level())) {
            firstRow = 0;
        }
        painter = new GridPainter(this, grid, dimension);
        int slice = inspection.selected().orElse(GridFrame.NONE);
        int before = selected;
        selected = IntStream.range(0, slice < 0 ? 0 : grid.valueCount(dimension))
                .filter(rank -> grid.slice(dimension, rank) == slice)
                .findFirst()
                .orElse(GridFrame.NONE);
        revealing = selected != GridFrame.NONE && selected != before;
        repaint();
    }

    private void scrollTo(double row) {
        firstRow = row;
        repaint();
    }

    @Override
    protected void draw(Pen pen) {
        if (painter != null) {
            GridFrame frame = painter.frame();
            if (revealing) {
                firstRow = Math.max(selected - frame.rowsInSight() + 1, Math.min(selected, firstRow));
                revealing = false;
            }
            firstRow = Math.max(0, Math.min(painter.rowCount() - frame.rowsInSight(), firstRow));
            painter.draw(pen, frame, (int) firstRow, selected);
        }
    }

    private void press(MouseEvent event) {
        requestFocus();
        menu.hide();
        GridPainter shown = painter;
        if (shown == null || dragOverview(event)) {
            return;
        }
        GridFrame frame = shown.frame();
        int group = frame.groupAt(event.getX());
        if (frame.rowAt(event.getY()) != GridFrame.NONE) {
            select((int) firstRow + frame.rowAt(event.getY()));
        } else if (event.getY() < frame.top() && group != GridFrame.NONE) {
            Listing only = Listing.keeping(
                    shown.grid().level(), shown.grid().groups().get(group).value());
            menu.getItems()
                    .setAll(Ui.item(
                            "Keep only " + Words.quoted(only.value()),
                            () -> LevelMenu.keepOnly(explorer, only.level(), only.option())));
            menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        }
    }

    private boolean dragOverview(MouseEvent event) {
        if (painter == null || event.getX() < painter.frame().overview()) {
            return false;
        }
        GridFrame frame = painter.frame();
        scrollTo((event.getY() - frame.top()) / (frame.bottom() - frame.top()) * painter.rowCount()
                - frame.rowsInSight() / 2.0);
        return true;
    }

    private void onKey(KeyEvent event) {
        int page = painter == null ? 0 : painter.frame().rowsInSight();
        switch (event.getCode()) {
            case DOWN -> select(selected + 1);
            case UP -> select(selected - 1);
            case PAGE_DOWN -> select(selected + page);
            case PAGE_UP -> select(selected - page);
            case HOME -> select(0);
            case END -> select(Integer.MAX_VALUE);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void select(int rank) {
        if (painter != null && painter.rowCount() > 0) {
            inspection.select(painter.grid()
                    .slice(painter.dimension(), Math.max(0, Math.min(painter.rowCount() - 1, rank))));
        }
    }

    private Optional<String> told(Point2D point) {
        if (painter == null) {
            return Optional.empty();
        }
        GroupGrid grid = painter.grid();
        GridFrame frame = painter.frame();
        int column = frame.groupAt(point.getX());
        int row = frame.rowAt(point.getY());
        if (point.getX() >= frame.overview()) {
            return Optional.of(
                    "All " + Words.count(painter.rowCount(), "row") + " in small. Click or drag to go there.");
        } else if (row == GridFrame.NONE) {
            return column == GridFrame.NONE || point.getY() >= frame.top()
                    ? Optional.empty()
                    : Optional.of(size(grid, grid.groups().get(column)));
        }
        int slice = grid.slice(painter.dimension(), (int) firstRow + row);
        String name = Words.label(grid.axes(), slice);
        if (column == GridFrame.NONE) {
            return Optional.of(name + " is in " + Words.count(grid.timesKept(slice), "diamond") + ".");
        }
        GroupGrid.Group group = grid.groups().get(column);
        String state = group.kept().get(slice)
                ? " is in the diamond of "
                : group.present().get(slice) ? " is dropped in " : " has no rows in ";
        return Optional.of(name + state + Words.quoted(group.value()) + ".");
    }

    private static String size(GroupGrid grid, GroupGrid.Group group) {
        return Words.value(group.value()) + ": "
                + (group.cells() == 0 ? "an empty diamond" : Sentence.ofStep(grid.axes(), group.size())) + ", with "
                + Words.number(group.cells()) + " of " + Words.count(group.allCells(), Words.cellNoun(grid.axes()))
                + ".\nClick to keep only its rows.";
    }
}
