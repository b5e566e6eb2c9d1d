package diamonddicing.gui.network;

import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.internal.network.NetworkLayout;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;

/** Rings each of a diamond's largest pieces, and numbers it. */
record PiecePainter(Figure figure, Pen pen, NetworkLayout layout, Spots spots) {
    static final int MOST = 20;

    private static final int CORNERS = 12;

    /** Returns each ring, as its corners. A piece with no node in sight has none. */
    List<List<Point2D>> drawRings(Pieces pieces) {
        List<List<Point2D>> rings = new ArrayList<>();
        for (int piece = 0; piece < Math.min(MOST, pieces.count()); piece++) {
            int number = piece;
            List<Point2D> ring = hull(IntStream.range(0, layout.nodeCount())
                    .filter(node -> pieces.pieceOf(layout.slice(node)) == number && spots.isInSight(node))
                    .mapToObj(this::around)
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingDouble(Point2D::getX).thenComparingDouble(Point2D::getY))
                    .toList());
            rings.add(ring);
            double[] xs = ring.stream().mapToDouble(Point2D::getX).toArray();
            double[] ys = ring.stream().mapToDouble(Point2D::getY).toArray();
            if (!ring.isEmpty()) {
                pen.fillPolygon(xs, ys, figure.colour(Ink.KEPT).deriveColor(0, 1, 1, 0.09));
                pen.polyline(xs, ys, new Pen.Stroke(figure.tint(Ink.KEPT, 0.6), 1, 3));
            }
        }
        return rings;
    }

    /** Returns the room that the numbers take. */
    List<Rectangle2D> drawNumbers(List<List<Point2D>> rings) {
        List<Rectangle2D> taken = new ArrayList<>();
        double radius = 0.68 * figure.em();
        for (int piece = 0; piece < rings.size(); piece++) {
            String number = String.valueOf(piece + 1);
            rings.get(piece).stream()
                    .sorted(Comparator.comparingDouble(corner -> corner.getX() + corner.getY()))
                    .map(corner -> new Rectangle2D(
                            corner.getX() - 1.6 * radius, corner.getY() - 1.6 * radius, 2 * radius, 2 * radius))
                    .filter(box ->
                            spots.window().contains(box) && taken.stream().noneMatch(box::intersects))
                    .findFirst()
                    .ifPresent(box -> {
                        taken.add(box);
                        pen.fillRect(box.getMinX(), box.getMinY(), 2 * radius, 2 * radius, 3, figure.colour(Ink.TEXT));
                        pen.text(
                                number,
                                box.getMinX() + radius,
                                box.getMinY() + radius,
                                figure.type(figure.fine(), Ink.PAPER, TextAlignment.CENTER));
                    });
        }
        return taken;
    }

    private List<Point2D> around(int node) {
        double radius = spots.radius()[node] + 0.3 * figure.em();
        return IntStream.range(0, CORNERS)
                .mapToObj(corner -> new Point2D(
                        spots.x()[node] + radius * Math.cos(2 * Math.PI * corner / CORNERS),
                        spots.y()[node] + radius * Math.sin(2 * Math.PI * corner / CORNERS)))
                .toList();
    }

    /** The closed convex hull of points sorted from left to right, by Andrew's monotone chain. */
    private static List<Point2D> hull(List<Point2D> sorted) {
        List<Point2D> hull = new ArrayList<>();
        for (int half = 0; half < 2; half++) {
            int start = hull.size();
            for (int at = 0; at < sorted.size(); at++) {
                Point2D next = sorted.get(half == 0 ? at : sorted.size() - 1 - at);
                while (hull.size() >= start + 2
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(next);
            }
        }
        return hull;
    }

    private static boolean turnsLeft(Point2D from, Point2D via, Point2D to) {
        return via.subtract(from).crossProduct(to.subtract(from)).getZ() > 0;
    }
}
