package diamonddicing.gui.matrix;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Drawing;
import java.util.Comparator;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.Font;

/**
 * Where the grid and its labels go on the canvas.
 *
 * @param slanted whether the column labels are turned, for want of room
 */
record GridLayout(Rectangle2D box, boolean rowLabels, boolean columnLabels, boolean slanted, boolean columnTotals) {
    private static final double MAX_CELL_WIDTH = 7;
    private static final double MAX_CELL_HEIGHT = 3.2;
    /** The least room for a line of text, in ems. The font shrinks to fit it. */
    private static final double LINE = 0.78;

    static GridLayout of(Grid grid, Drawing canvas, Font bold) {
        double em = bold.getSize();
        Span rows = grid.view().rows();
        Span columns = grid.view().columns();
        double caption = 1.6 * em;
        boolean rowLabels = !rows.isBinned() && (canvas.getHeight() - 2 * caption) / rows.bins() >= LINE * em;
        double left = rowLabels
                ? Math.min(canvas.getWidth() * 0.3, widest(canvas, bold, rows, bin -> GridWords.label(grid, rows, bin)))
                        + em
                : caption;
        double right = rowLabels ? widest(canvas, bold, rows, bin -> total(grid, rows, bin)) + em : em / 2;
        double cellWidth = Math.min(MAX_CELL_WIDTH * em, (canvas.getWidth() - left - right) / columns.bins());
        boolean columnLabels = !columns.isBinned() && cellWidth >= em;
        double longest = columnLabels ? widest(canvas, bold, columns, bin -> GridWords.label(grid, columns, bin)) : 0;
        boolean slanted = columnLabels && longest > cellWidth - 2 && cellWidth < 4.5 * em;
        double top = slanted ? Math.min(canvas.getHeight() * 0.25, 0.7 * longest + em) : caption;
        boolean columnTotals =
                columnLabels && widest(canvas, bold, columns, bin -> total(grid, columns, bin)) <= cellWidth - 2;
        double bottom = columnTotals ? caption : 3;
        double width = Math.max(1, cellWidth * columns.bins());
        double height = Math.max(1, Math.min(MAX_CELL_HEIGHT * em * rows.bins(), canvas.getHeight() - top - bottom));
        double x = left + Math.max(0, canvas.getWidth() - left - right - width) / 2;
        double y = top + Math.max(0, canvas.getHeight() - top - bottom - height) / 2;
        return new GridLayout(
                new Rectangle2D(Math.rint(x), Math.rint(y), width, height),
                rowLabels,
                columnLabels,
                slanted,
                columnTotals);
    }

    static String total(Grid grid, Span side, int bin) {
        OptionalLong total = grid.total(side, bin);
        return total.isPresent() ? Words.amount(grid.axes(), total.getAsLong()) : "";
    }

    private static double widest(Drawing canvas, Font font, Span side, IntFunction<String> text) {
        // Measuring is slow, and the longest few texts are nearly always the widest.
        return IntStream.range(0, side.bins())
                .mapToObj(text)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .limit(4)
                .mapToDouble(words -> canvas.widthOf(words, font))
                .max()
                .orElse(0);
    }

    /** How far across the grid a point is, from 0 to 1 inside it. */
    Point2D fractionOf(Point2D point) {
        return new Point2D(
                (point.getX() - box.getMinX()) / box.getWidth(), (point.getY() - box.getMinY()) / box.getHeight());
    }
}
