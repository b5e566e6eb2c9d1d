package diamonddicing.gui.network;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** Draws the nodes and their key. Kept ones are filled, more strongly the deeper their shell, and dropped ones are hollow. */
record NodePainter(Figure figure, Pen pen, @Nullable Haze haze, Scenery scenery) {
    /** Half the side of a square, for a radius of 1. */
    static final double SQUARE = 0.9;

    /** A smaller node has no room for an outline. */
    private static final double OUTLINED = 2.6;

    private static final double SHALLOWEST_TINT = 0.3;

    void draw(Spots spots) {
        int[] nodes = scenery.byImportance();
        for (int at = nodes.length - 1; at >= 0; at--) {
            draw(spots, nodes[at]);
        }
    }

    private void draw(Spots spots, int node) {
        if (spots.isInSight(node)) {
            node(
                    spots.x()[node],
                    spots.y()[node],
                    spots.radius()[node],
                    scenery.isSquare(node),
                    scenery.state(node),
                    scenery.depth(node));
        }
    }

    /** Draws the selected or picked nodes again, in a ring. */
    void drawMarked(Spots spots) {
        double width = figure.em() / 7;
        scenery.nodes()
                .filter(node -> scenery.isMarked(node) && spots.isInSight(node))
                .forEach(node -> {
                    draw(spots, node);
                    pen.strokeCircle(
                            spots.x()[node],
                            spots.y()[node],
                            1.2 * spots.radius()[node] + 1.5 * width,
                            new Pen.Stroke(figure.colour(Ink.TEXT), width));
                });
    }

    private void node(double x, double y, double radius, boolean square, Moment.State state, double depth) {
        double palest = radius < OUTLINED ? 2 * SHALLOWEST_TINT : SHALLOWEST_TINT;
        Color fill = switch (state) {
            case KEPT -> figure.tint(Ink.KEPT, palest + (1 - palest) * depth * depth);
            case FALLING -> figure.colour(Ink.FALLING);
            case DROPPED -> radius < OUTLINED ? figure.tint(Ink.DROPPED, 0.38) : figure.colour(Ink.PAPER);
        };
        if (radius < OUTLINED) {
            shape(x, y, radius, square, fill);
            return;
        }
        boolean core = state == Moment.State.KEPT && depth == 1 && scenery.showsShells();
        Color outline = switch (state) {
            case KEPT -> figure.colour(core ? Ink.TEXT : Ink.KEPT);
            case FALLING -> fill;
            case DROPPED -> figure.tint(Ink.DROPPED, 0.75);
        };
        shape(x, y, radius, square, outline);
        shape(x, y, radius - Math.max(1, (core ? 0.22 : 0.13) * radius), square, fill);
    }

    private void shape(double x, double y, double radius, boolean square, Color colour) {
        if (haze != null) {
            haze.shape(x, y, radius, square, colour);
        } else if (square) {
            double half = SQUARE * radius;
            pen.fillRect(x - half, y - half, 2 * half, 2 * half, 0, colour);
        } else {
            pen.fillCircle(x, y, radius, colour);
        }
    }

    /** As much of the key as fits on one line. */
    void drawKey(double y) {
        double x = 0;
        if (scenery.showsShells()) {
            x = entry(x, y, false, Moment.State.KEPT, 1, "innermost core");
            x = entry(x, y, false, Moment.State.KEPT, 0.5, "outer shells");
        } else {
            x = entry(x, y, false, Moment.State.KEPT, 1, scenery.moment().isQuestion() ? "still in" : "kept");
        }
        if (scenery.nodes().anyMatch(node -> scenery.state(node) == Moment.State.FALLING)) {
            x = entry(x, y, false, Moment.State.FALLING, 0, "falls now");
        }
        x = entry(x, y, false, Moment.State.DROPPED, 0, "dropped");
        Axes axes = scenery.layout().axes();
        for (int d = 0; !axes.isNetwork() && d < axes.dimensionCount(); d++) {
            x = entry(
                    x,
                    y,
                    d == 1,
                    Moment.State.KEPT,
                    0.9,
                    Words.value(axes.dimension(d).name()));
        }
    }

    private double entry(double x, double y, boolean square, Moment.State state, double depth, String words) {
        double em = figure.em();
        double end = x + 1.05 * em + figure.widthOf(words, figure.fine());
        if (end <= figure.getWidth()) {
            node(x + 0.4 * em, y, 0.36 * em, square, state, depth);
            pen.text(words, x + 1.05 * em, y, figure.type(figure.fine(), Ink.MUTED, TextAlignment.LEFT));
        }
        return end + em;
    }
}
