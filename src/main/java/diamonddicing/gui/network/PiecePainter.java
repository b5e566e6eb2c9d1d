package diamonddicing.gui.network;

import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.internal.network.Links;
import diamonddicing.explore.internal.network.NetworkLayout;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;

/** Puts each of a diamond's largest pieces on an island of its own shape, and numbers it. */
record PiecePainter(Figure figure, Pen pen, NetworkLayout layout, Spots spots, Pieces pieces) {
    private static final int MOST_PIECES = 20;

    /** A piece with more is the mainland. Its outline would cost frames, and the islands stand out without it. */
    private static final int MOST_CELLS = 600;

    private static final double SHORE = 0.22;

    private int[] nodesOf(int piece) {
        return IntStream.range(0, layout.nodeCount())
                .filter(node -> pieces.pieceOf(layout.slice(node)) == piece && spots.isInSight(node))
                .toArray();
    }

    void drawIslands() {
        for (int piece = 0; piece < Math.min(MOST_PIECES, pieces.count()); piece++) {
            if (pieces.cells(piece) <= MOST_CELLS) {
                int[] nodes = nodesOf(piece);
                drawLand(nodes, SHORE * figure.em() + 1, figure.tint(Ink.KEPT, 0.6));
                drawLand(nodes, SHORE * figure.em(), figure.tint(Ink.KEPT, 0.1));
            }
        }
    }

    private void drawLand(int[] nodes, double margin, Color colour) {
        Links links = layout.links();
        Pen.Stroke stroke = new Pen.Stroke(colour, 2 * margin);
        double[] ends = new double[4];
        for (int node : nodes) {
            pen.fillCircle(spots.x()[node], spots.y()[node], spots.radius()[node] + margin, colour);
            for (int at = 0; at < links.degree(node); at++) {
                int other = links.neighbour(node, at);
                boolean once = other < node || !spots.isInSight(other);
                if (once && pieces.pieceOf(layout.slice(other)) != Pieces.NONE && spots.clip(node, other, ends)) {
                    pen.line(ends[0], ends[1], ends[2], ends[3], stroke);
                }
            }
        }
    }

    /** Each stands at its piece's upper left. Returns the room that they take. */
    List<Rectangle2D> drawNumbers() {
        List<Rectangle2D> taken = new ArrayList<>();
        double side = 1.2 * figure.em();
        for (int piece = 0; piece < Math.min(MOST_PIECES, pieces.count()); piece++) {
            String number = String.valueOf(piece + 1);
            Arrays.stream(nodesOf(piece))
                    .mapToObj(node -> new Rectangle2D(
                            Math.max(0, spots.x()[node] - spots.radius()[node] - side),
                            Math.max(0, spots.y()[node] - 0.7 * spots.radius()[node] - side),
                            side,
                            side))
                    .filter(box ->
                            spots.window().contains(box) && taken.stream().noneMatch(box::intersects))
                    .min(Comparator.comparingDouble(box -> box.getMinX() + box.getMinY()))
                    .ifPresent(box -> {
                        taken.add(box);
                        pen.fillRect(box.getMinX(), box.getMinY(), side, side, 3, figure.colour(Ink.TEXT));
                        pen.text(
                                number,
                                box.getMinX() + side / 2,
                                box.getMinY() + side / 2,
                                figure.type(figure.fine(), Ink.PAPER, TextAlignment.CENTER));
                    });
        }
        return taken;
    }
}
