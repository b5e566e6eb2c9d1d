package diamonddicing.gui.network;

import diamonddicing.explore.internal.network.NetworkLayout;
import javafx.geometry.Rectangle2D;

/** Each node's centre and radius on the screen, and the box that they are seen in. */
record Spots(double[] x, double[] y, double[] radius, Rectangle2D window) {
    private static final double RADIUS_IN_UNITS = 0.19;
    private static final double LEAST_RADIUS = 1.7;
    private static final double DROPPED_SIZE = 0.75;
    private static final double REACH = 5;

    static Spots of(Scenery scenery, Camera.Projection projection, double em, Rectangle2D window) {
        NetworkLayout layout = scenery.layout();
        double usual = Math.max(LEAST_RADIUS, Math.min(0.42 * em, RADIUS_IN_UNITS * projection.unit()));
        return new Spots(
                scenery.nodes()
                        .mapToDouble(node -> projection.x(layout.x(node)))
                        .toArray(),
                scenery.nodes()
                        .mapToDouble(node -> projection.y(layout.y(node)))
                        .toArray(),
                scenery.nodes()
                        .mapToDouble(node -> usual
                                * scenery.size(node)
                                * (scenery.state(node) == Moment.State.DROPPED ? DROPPED_SIZE : 1))
                        .toArray(),
                window);
    }

    boolean isInSight(int node) {
        return window.contains(x[node], y[node]);
    }

    /** The nearest node within reach of a point, or {@link NetworkLayout#NONE}. */
    int nodeAt(double pointX, double pointY) {
        int nearest = NetworkLayout.NONE;
        double least = REACH;
        for (int node = 0; node < x.length; node++) {
            double distance = Math.hypot(x[node] - pointX, y[node] - pointY) - radius[node];
            if (distance < least && isInSight(node)) {
                least = distance;
                nearest = node;
            }
        }
        return nearest;
    }

    /** Puts in {@code ends} the part of the line between two nodes that is in sight, and tells whether there is one. */
    boolean clip(int from, int to, double[] ends) {
        double dx = x[to] - x[from];
        double dy = y[to] - y[from];
        double start = Math.max(
                entry(x[from], dx, window.getMinX(), window.getMaxX()),
                entry(y[from], dy, window.getMinY(), window.getMaxY()));
        double end = 1
                - Math.max(
                        entry(x[to], -dx, window.getMinX(), window.getMaxX()),
                        entry(y[to], -dy, window.getMinY(), window.getMaxY()));
        ends[0] = x[from] + start * dx;
        ends[1] = y[from] + start * dy;
        ends[2] = x[from] + end * dx;
        ends[3] = y[from] + end * dy;
        return start < end;
    }

    /** How much of its way a point goes before it is between two bounds: all of it, if it never is. */
    private static double entry(double from, double way, double low, double high) {
        if (from < low) {
            return way > 0 ? (low - from) / way : 1;
        }
        return from <= high ? 0 : way < 0 ? (high - from) / way : 1;
    }
}
