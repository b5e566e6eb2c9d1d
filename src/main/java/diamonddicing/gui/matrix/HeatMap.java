package diamonddicing.gui.matrix;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Shortcut;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import org.jspecify.annotations.Nullable;

/** Draws a grid, with a frame around what is left, and tells what lies under a point. */
final class HeatMap extends Drawing {
    private @Nullable Grid grid;
    private @Nullable GridLayout layout;
    private Optional<Shortcut> shortcut = Optional.empty();
    private OptionalInt selected = OptionalInt.empty();
    private final Watch inputs = new Watch();

    HeatMap() {
        getStyleClass().add("heat-map");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Heat map of the cube. Plus and minus zoom, and arrow keys move.");
        PointerTip.install(this, this::describe);
    }

    void show(Optional<Grid> shown, Optional<Shortcut> compared, OptionalInt slice) {
        if (inputs.changed(shown, compared, slice)) {
            grid = shown.orElse(null);
            shortcut = compared.filter(
                    once -> grid != null && once.trace().equals(grid.view().trace()));
            selected = slice;
            layout = null;
            repaint();
        }
    }

    Optional<GridLayout> gridLayout() {
        return Optional.ofNullable(layout);
    }

    @Override
    protected void paint(GraphicsContext pen) {
        Grid drawn = grid;
        if (drawn == null || drawn.view().rows().count() == 0) {
            return;
        }
        GridLayout places =
                GridLayout.of(drawn, this, Font.font(font().getFamily(), FontWeight.BOLD, font().getSize()));
        layout = places;
        pen.setTextBaseline(VPos.CENTER);
        new CellPainter(drawn, places.box(), this, drawn.range()).paint(pen);
        new LabelPainter(drawn, places, this, shortcut).paint(pen);
        pen.setLineWidth(2);
        shortcut.ifPresent(once -> {
            pen.setLineDashes(5, 5);
            frame(pen, drawn, places.box(), once.steps(), Ink.SHORTCUT);
            pen.setLineDashes(0);
        });
        frame(pen, drawn, places.box(), drawn.view().step(), Ink.KEPT);
        selected.ifPresent(slice -> markSelected(pen, drawn, places.box(), slice));
    }

    private void frame(GraphicsContext pen, Grid drawn, Rectangle2D box, int step, Ink ink) {
        Span rows = drawn.view().rows();
        Span columns = drawn.view().columns();
        double width = box.getWidth() * columns.edgeOf(drawn.leftAfter(step, columns));
        double height = box.getHeight() * rows.edgeOf(drawn.leftAfter(step, rows));
        if (width > 0 && height > 0) {
            pen.setStroke(colour(ink));
            pen.strokeRoundRect(box.getMinX() - 1, box.getMinY() - 1, width + 2, height + 2, 8, 8);
        }
    }

    private void markSelected(GraphicsContext pen, Grid drawn, Rectangle2D box, int slice) {
        int dimension = drawn.axes().dimensionOf(slice);
        int rank = drawn.view().trace().rankOf(slice);
        Span rows = drawn.view().rows();
        Span columns = drawn.view().columns();
        pen.setLineWidth(1);
        pen.setStroke(colour(Ink.TEXT));
        if (dimension == rows.dimension() && rows.binOf(rank) >= 0) {
            double height = box.getHeight() / rows.bins();
            pen.strokeRoundRect(box.getMinX(), box.getMinY() + rows.binOf(rank) * height, box.getWidth(), height, 6, 6);
        } else if (dimension == columns.dimension() && columns.binOf(rank) >= 0) {
            double width = box.getWidth() / columns.bins();
            pen.strokeRoundRect(
                    box.getMinX() + columns.binOf(rank) * width, box.getMinY(), width, box.getHeight(), 6, 6);
        }
    }

    private Optional<String> describe(Point2D point) {
        if (grid == null || layout == null) {
            return Optional.empty();
        }
        int row = binAt(layout.fractionOf(point).getY(), grid.view().rows());
        int column = binAt(layout.fractionOf(point).getX(), grid.view().columns());
        if (row >= 0 && column >= 0) {
            return Optional.of(GridWords.cell(grid, row, column));
        }
        Axes axes = grid.axes();
        return sliceAt(point).stream()
                .mapToObj(slice ->
                        Words.value(axes.dimension(axes.dimensionOf(slice)).name()) + ": "
                                + Words.value(axes.valueOf(slice)))
                .findFirst();
    }

    /** The value whose row or label is at a point. */
    OptionalInt sliceAt(Point2D point) {
        if (grid == null || layout == null) {
            return OptionalInt.empty();
        }
        int row = binAt(layout.fractionOf(point).getY(), grid.view().rows());
        int column = binAt(layout.fractionOf(point).getX(), grid.view().columns());
        if (row >= 0 && (column >= 0 || layout.rowLabels())) {
            return OptionalInt.of(grid.sliceOf(grid.view().rows(), row));
        }
        return column >= 0 && layout.columnLabels() && grid.view().columns().dimension() >= 0
                ? OptionalInt.of(grid.sliceOf(grid.view().columns(), column))
                : OptionalInt.empty();
    }

    private static int binAt(double fraction, Span side) {
        return fraction < 0 || fraction >= 1 ? -1 : (int) (fraction * side.bins());
    }
}
