package diamonddicing.gui.matrix;

import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.Picture;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.Watch;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import org.jspecify.annotations.Nullable;

/** Draws a grid, with a frame around what is left, and tells what lies under a point. */
final class HeatMap extends Picture {
    /** The slices of a cell's row and column. With one dimension, the column is -1. */
    record Cell(int row, int column) {}

    private static final int MOST_FRAMES = 40;

    private @Nullable Grid grid;
    private @Nullable GridLayout layout;
    private Marks marks = Marks.NONE;
    private final Watch inputs = new Watch();

    HeatMap() {
        getStyleClass().add("heat-map");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Heat map of the cube. Plus and minus zoom, and arrow keys move.");
        PointerTip.install(this, this::describe);
    }

    void show(Optional<Grid> shown, Marks added) {
        if (inputs.changed(shown, added)) {
            grid = shown.orElse(null);
            marks = added;
            layout = null;
            repaint();
        }
    }

    Optional<GridLayout> gridLayout() {
        return Optional.ofNullable(layout);
    }

    @Override
    protected void draw(Pen pen) {
        Grid drawn = grid;
        if (drawn == null || drawn.view().rows().count() == 0) {
            return;
        }

        Shades shades = Shades.of(drawn, this);
        GridLayout places = GridLayout.of(drawn, this, false);
        // Tiles that show their numbers are their own key.
        if (!GridWords.inView(drawn).isEmpty()
                || drawn.axes().isDirected()
                || new CellPainter(drawn, places.box(), this, shades).numbers().isEmpty()) {
            places = GridLayout.of(drawn, this, true);
            new KeyPainter(drawn, shades, this).paint(pen);
        }
        layout = places;
        Rectangle2D box = places.box();
        new CellPainter(drawn, box, this, shades).paint(pen);
        new LabelPainter(drawn, places, this, marks).paint(pen);
        double thick = Math.max(2, font().getSize() / 7);
        marks.shortcut()
                .ifPresent(
                        once -> frame(pen, drawn, box, once.steps(), new Pen.Stroke(colour(Ink.SHORTCUT), thick, 5)));
        if (!drawn.view().byName()) {
            frame(pen, drawn, box, drawn.view().step(), new Pen.Stroke(colour(Ink.KEPT), thick));
        }
        marks.outlined().forEach(slice -> outline(pen, drawn, box, slice));
    }

    /** One frame around what is left, or one around each piece of it. */
    private void frame(Pen pen, Grid drawn, Rectangle2D box, int step, Pen.Stroke stroke) {
        Span rows = drawn.view().rows();
        Span columns = drawn.view().columns();
        Optional<Pieces> pieces = drawn.view()
                .partingAt(step)
                .filter(parting -> !parting.largestOnly())
                .map(Grid.Parting::pieces);
        int top = 0;
        int left = 0;
        for (int piece = 0; piece < pieces.map(Pieces::count).orElse(1); piece++) {
            // Frames around a great many small pieces would hide them, so the last takes in the rest.
            boolean rest = pieces.isEmpty() || piece == MOST_FRAMES;
            int bottom = rest
                    ? drawn.leftAfter(step, rows)
                    : top + (int) pieces.get().size(piece)[rows.dimension()];
            int right = rest
                    ? drawn.leftAfter(step, columns)
                    : left + (int) pieces.get().size(piece)[columns.dimension()];
            double x = box.getWidth() * columns.edgeOf(left);
            double y = box.getHeight() * rows.edgeOf(top);
            double width = box.getWidth() * columns.edgeOf(right) - x;
            double height = box.getHeight() * rows.edgeOf(bottom) - y;
            if (width > 0 && height > 0) {
                pen.strokeRect(box.getMinX() + x - 1, box.getMinY() + y - 1, width + 2, height + 2, 4, stroke);
            }
            if (rest) {
                return;
            }
            top = bottom;
            left = right;
        }
    }

    private void outline(Pen pen, Grid drawn, Rectangle2D box, int slice) {
        int row = drawn.binOf(drawn.view().rows(), slice);
        int column = drawn.binOf(drawn.view().columns(), slice);
        Pen.Stroke stroke = new Pen.Stroke(colour(Ink.TEXT), drawn.view().byName() ? 2 : 1);
        if (row >= 0) {
            double height = box.getHeight() / drawn.view().rows().bins();
            pen.strokeRect(box.getMinX(), box.getMinY() + row * height, box.getWidth(), height, 3, stroke);
        }
        if (column >= 0) {
            double width = box.getWidth() / drawn.view().columns().bins();
            pen.strokeRect(box.getMinX() + column * width, box.getMinY(), width, box.getHeight(), 3, stroke);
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
        if (row >= 0 && layout.rowLabels()) {
            return Optional.of(describe(grid, grid.view().rows(), row));
        }
        return column >= 0 && layout.columnLabels() && grid.view().columns().dimension() >= 0
                ? Optional.of(describe(grid, grid.view().columns(), column))
                : Optional.empty();
    }

    private String describe(Grid drawn, Span side, int bin) {
        return (GridWords.bin(drawn, side, bin)
                        + (marks.showsTotals(side) ? GridWords.exactTotal(drawn, side, bin) : ""))
                .strip();
    }

    /** The value whose row or label is at a point; or whose column is, while a class picks among columns. */
    OptionalInt sliceAt(Point2D point) {
        if (grid == null || layout == null) {
            return OptionalInt.empty();
        }
        int row = binAt(layout.fractionOf(point).getY(), grid.view().rows());
        int column = binAt(layout.fractionOf(point).getX(), grid.view().columns());
        int down = grid.view().rows().dimension();
        boolean columnAsked = column >= 0
                && marks.round().filter(round -> round.dimension() != down).isPresent();
        if (row >= 0 && (column >= 0 || layout.rowLabels()) && !columnAsked) {
            return OptionalInt.of(grid.sliceOf(grid.view().rows(), row));
        }
        return column >= 0 && layout.columnLabels() && grid.view().columns().dimension() >= 0
                ? OptionalInt.of(grid.sliceOf(grid.view().columns(), column))
                : OptionalInt.empty();
    }

    /** The value whose name is at a point. */
    OptionalInt namedAt(Point2D point) {
        return layout == null || layout.box().contains(point) ? OptionalInt.empty() : sliceAt(point);
    }

    /** The cell at a point, where each square is one cell. */
    Optional<Cell> cellAt(Point2D point) {
        if (grid == null || layout == null || grid.isBinned()) {
            return Optional.empty();
        }
        Span rows = grid.view().rows();
        Span columns = grid.view().columns();
        int row = binAt(layout.fractionOf(point).getY(), rows);
        int column = binAt(layout.fractionOf(point).getX(), columns);
        return row < 0 || column < 0
                ? Optional.empty()
                : Optional.of(new Cell(
                        grid.sliceOf(rows, row), columns.dimension() < 0 ? -1 : grid.sliceOf(columns, column)));
    }

    private static int binAt(double fraction, Span side) {
        return fraction < 0 || fraction >= 1 ? -1 : (int) (fraction * side.bins());
    }
}
