package diamonddicing.gui.matrix;

import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Picture;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.Font;

/**
 * Where the grid and its labels go on the canvas. Where room is short the type shrinks, and then the columns lose their
 * names before the rows do.
 *
 * @param rowType the size of the rows' names and totals, or 0 if they have none
 * @param columnType the same for the columns
 * @param slanted whether the columns' names are turned, for want of room
 */
record GridLayout(Rectangle2D box, double rowType, double columnType, boolean slanted, boolean columnTotals) {
    static final double SLANT = Math.toRadians(45);

    // In ems.
    private static final double MAX_CELL_WIDTH = 7;
    private static final double MAX_CELL_HEIGHT = 4;
    private static final double CAPTION = 1.5;
    private static final double LINE = 1.1;
    private static final double LEAST_SLANT = 3.5;
    /** Level names may shrink this far before they are turned. */
    private static final double SMALLEST_LEVEL = 0.85;
    /** Names may shrink this far before they are cut. */
    private static final double SMALLEST_WHOLE = 0.7;
    /** What names may always take of the canvas, on the left and at the top. They get more where the cells can spare it. */
    private static final double MARGIN = 0.3;
    /** In pixels. */
    private static final double SMALLEST_TYPE = 8.5;

    private static final double EASY_TYPE = 11;

    /** The widths of a side's widest name, its widest total, and the widest of its last few names, in ems. */
    private record Widths(double name, double total, double ending) {
        static Widths of(Grid grid, Span side, Picture canvas) {
            return side.isBinned()
                    ? new Widths(0, 0, 0)
                    : new Widths(
                            widest(canvas, side, bin -> GridWords.label(grid, side, bin)),
                            widest(canvas, side, bin -> GridWords.total(grid, side, bin)),
                            widest(canvas, side, bin -> bin < side.bins() - 3 ? "" : GridWords.label(grid, side, bin)));
        }

        private static double widest(Picture canvas, Span side, IntFunction<String> text) {
            // Measuring is slow, and the longest few texts are nearly always the widest.
            Font bold = canvas.bold();
            return IntStream.range(0, side.bins())
                    .mapToObj(text)
                    .sorted(Comparator.comparingInt(String::length).reversed())
                    .limit(8)
                    .mapToDouble(words -> canvas.widthOf(words, bold) / bold.getSize())
                    .max()
                    .orElse(0);
        }
    }

    boolean rowLabels() {
        return rowType > 0;
    }

    boolean columnLabels() {
        return columnType > 0;
    }

    /** How many rows are sure to have names on a canvas. */
    static Span.Room roomForRows(Drawing canvas) {
        double em = canvas.font().getSize();
        double height = canvas.getHeight() - KeyPainter.height(canvas) - CAPTION * em - 3;
        return new Span.Room(
                (int) ((height - 2 * CAPTION * em) / (LINE * em)), (int) (height / (LINE * SMALLEST_TYPE)));
    }

    /** On a low canvas slanted names would be cut to nothing, so a few level ones are better. */
    static Span.Room roomForColumns(Drawing canvas) {
        double em = canvas.font().getSize();
        double width = (1 - MARGIN) * canvas.getWidth() - 7 * em;
        double across = Math.sin(SLANT) * width;
        boolean low = MARGIN * canvas.getHeight() < 6 * em;
        return new Span.Room(
                (int) (low ? width / (6 * em) : across / (LINE * em)), (int) (across / (LINE * SMALLEST_TYPE)));
    }

    static GridLayout of(Grid grid, Picture canvas, boolean keyed) {
        Fitter fitter = new Fitter(
                grid,
                Widths.of(grid, grid.view().rows(), canvas),
                Widths.of(grid, grid.view().columns(), canvas),
                canvas.font().getSize(),
                canvas.getWidth(),
                canvas.getHeight() - (keyed ? KeyPainter.height(canvas) : 0));
        GridLayout rowsAlone = fitter.settle(false);
        GridLayout both = fitter.settle(true);
        // A network's columns are its rows again, so their names are not worth smaller type.
        double tolerated =
                grid.axes().isNetwork() ? 0.8 * rowsAlone.rowType() : Math.min(SMALLEST_TYPE, rowsAlone.rowType());
        return both.rowType() >= tolerated ? both : rowsAlone;
    }

    private record Fitter(Grid grid, Widths down, Widths across, double em, double width, double height) {
        private double smallestWhole() {
            return Math.min(em, Math.max(EASY_TYPE, SMALLEST_WHOLE * em));
        }

        private int rows() {
            return grid.view().rows().bins();
        }

        private int columns() {
            return grid.view().columns().bins();
        }

        /** The rows' type decides the left margin, which decides the columns' names, which leave the rows their height. */
        GridLayout settle(boolean nameColumns) {
            double tall = grid.view().rows().isBinned() ? 0 : typeFor(height - CAPTION * em - 3);
            // Smaller type is better than a name that is cut.
            double whole = Math.max(smallestWhole(), roomOnTheLeft((down.total() + 1) * tall) / (down.name() + 1));
            GridLayout first = fit(Math.min(tall, whole), nameColumns);
            return fit(first.rowType(), nameColumns);
        }

        /** What the columns can spare: a few need the width of their names, and many will have theirs turned. */
        private double roomOnTheLeft(double right) {
            double level =
                    Math.max(2, Math.min(MAX_CELL_WIDTH + 2, across.name() * SMALLEST_LEVEL + 0.5)) * em * columns();
            return Math.max(
                    MARGIN * width, width - right - (level < (1 - MARGIN) * width ? level : 3 * em * columns()));
        }

        private double typeFor(double gridHeight) {
            double type = Math.min(em, gridHeight / rows() / LINE);
            return type < SMALLEST_TYPE ? 0 : type;
        }

        private GridLayout fit(double rowType, boolean nameColumns) {
            double right = rowType > 0 ? (down.total() + 1) * rowType : em / 2;

            double left = rowType > 0 ? Math.min((down.name() + 1) * rowType, roomOnTheLeft(right)) : CAPTION * em;
            double widestCell = Math.max(MAX_CELL_WIDTH, Math.min(2 * MAX_CELL_WIDTH, across.name() + 1)) * em;
            double cell = Math.min(widestCell, (width - left - right) / columns());
            double spareHeight = height - CAPTION * em - rows() * LINE * rowType;
            double headroom = Math.min(
                    Math.max(MARGIN * height, rowType > 0 ? spareHeight : 0),
                    rowType > 0 ? height - CAPTION * em - rows() * LINE * SMALLEST_TYPE - 1 : height);

            double levelType = Math.min(em, cell / (across.name() + 0.4));
            // The last slanted name leans out past the grid.
            double leaning =
                    Math.max(right, Math.min(8 * em, across.ending() * em * Math.cos(SLANT) - cell / 2 + em / 2));
            double narrowed = Math.min(cell, (width - left - leaning) / columns());
            double uncut = Math.max(smallestWhole(), headroom / (across.name() * Math.sin(SLANT) + 1.2));
            double slantType = Math.min(Math.min(em, uncut), narrowed * Math.sin(SLANT) / LINE);
            boolean slanted = levelType < SMALLEST_LEVEL * em
                    && slantType >= SMALLEST_TYPE
                    && (headroom - slantType) / Math.sin(SLANT)
                            > Math.max(cell, Math.min(across.name(), LEAST_SLANT) * slantType);
            double type =
                    slanted ? slantType : Math.max(levelType, Math.min(smallestWhole(), (cell - 4) / LEAST_SLANT));
            if (!nameColumns || grid.view().columns().isBinned() || type < SMALLEST_TYPE) {
                return place(rowType, 0, false, new Insets(CAPTION * em, right, 3, left), cell);
            }
            double top = slanted ? Math.min(headroom, (across.name() * Math.sin(SLANT) + 1.2) * type) : CAPTION * type;
            double cellWidth = slanted ? narrowed : cell;
            double bottom = (across.total() + 0.5) * type <= cellWidth ? CAPTION * type : 3;
            return place(rowType, type, slanted, new Insets(top, slanted ? leaning : right, bottom, left), cellWidth);
        }

        private GridLayout place(double rowType, double columnType, boolean slanted, Insets margins, double cellWidth) {
            double roomAcross = width - margins.getLeft() - margins.getRight();
            double roomDown = height - margins.getTop() - margins.getBottom();
            double gridWidth = Math.max(1, cellWidth * columns());
            double gridHeight = Math.max(1, Math.min(MAX_CELL_HEIGHT * em * rows(), roomDown));
            Rectangle2D box = new Rectangle2D(
                    Math.rint(margins.getLeft() + Math.max(0, roomAcross - gridWidth) / 2),
                    Math.rint(margins.getTop() + Math.max(0, roomDown - gridHeight) / 2),
                    gridWidth,
                    gridHeight);
            return new GridLayout(
                    box, Math.min(rowType, typeFor(gridHeight)), columnType, slanted, margins.getBottom() > 3);
        }
    }

    /** How far across the grid a point is, from 0 to 1 inside it. */
    Point2D fractionOf(Point2D point) {
        return new Point2D(
                (point.getX() - box.getMinX()) / box.getWidth(), (point.getY() - box.getMinY()) / box.getHeight());
    }
}
