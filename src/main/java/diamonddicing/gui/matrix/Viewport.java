package diamonddicing.gui.matrix;

import diamonddicing.cube.Axes;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Trace;
import javafx.geometry.Point2D;

/** Which two dimensions the matrix shows, and how much of each. It follows the diamond until the user zooms. */
final class Viewport {
    private Span rows = new Span(0, 1, 0, 1, 1);
    private Span columns = new Span(-1, 1, 0, 1, 1);
    private int rowDimension;
    private int columnDimension;
    private boolean following = true;
    /** Whether the spans are of other sides or another cube, or the user has asked for a fresh look. */
    private boolean outdated = true;

    private final Watch room = new Watch();

    void reset(Axes axes) {
        choose(0, axes.fieldCount() > 1 ? axes.dimensionOfField(1) : -1);
    }

    void choose(int forRows, int forColumns) {
        rowDimension = forRows;
        columnDimension = forColumns;
        follow();
    }

    int rowDimension() {
        return rowDimension;
    }

    int columnDimension() {
        return columnDimension;
    }

    void update(Trace trace, int step, Drawing canvas) {
        Span.Room down = GridLayout.roomForRows(canvas);
        outdated |= room.changed(canvas.font());
        if (following) {
            rows = framing(rows, trace, step, rowDimension, down);
            // A network's sides are one dimension, and its picture is symmetric only if they show the same nodes.
            columns = rowDimension == columnDimension
                    ? rows
                    : framing(columns, trace, step, columnDimension, GridLayout.roomForColumns(canvas));
            outdated = canvas.getHeight() == 0;
        }
    }

    private Span framing(Span shown, Trace trace, int step, int dimension, Span.Room names) {
        if (dimension < 0) {
            return Span.framing(dimension, 1, 1, names);
        }
        int left = trace.leftAfter(step, dimension);
        Span fresh = Span.framing(
                dimension, trace.loaded().axes().dimension(dimension).values().size(), left, names);
        return outdated ? fresh : shown.keptOr(fresh, left, names);
    }

    Span rows() {
        return rows;
    }

    Span columns() {
        return columns;
    }

    void follow() {
        following = true;
        outdated = true;
    }

    void showWhole() {
        set(rows.whole(), columns.whole());
    }

    /** {@code anchor} is the point that stays in place, from 0 to 1 across and down. */
    void zoom(double factor, Point2D anchor) {
        set(rows.zoomed(factor, anchor.getY()), columns.zoomed(factor, anchor.getX()));
    }

    void move(int down, int across) {
        set(rows.moved(down), columns.moved(across));
    }

    private void set(Span changedRows, Span changedColumns) {
        // A view of the dimensions last chosen has not been framed yet if the cascade is still being traced.
        if (rows.dimension() == rowDimension && columns.dimension() == columnDimension) {
            rows = changedRows;
            columns = changedColumns;
            following = false;
        }
    }
}
