package diamonddicing.gui.network;

import diamonddicing.explore.Words;
import diamonddicing.explore.internal.network.NetworkLayout;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;

/** Names the nodes, the most important first, wherever there is room beside them. */
final class LabelPainter {
    private static final int MOST_TRIED = 160;
    private static final int MOST_LABELS = 80;
    private static final double LONGEST = 11;

    /** Labels may take this share of the picture. Where the nodes are thick, more would hide what they name. */
    private static final double MOST_COVER = 0.2;

    private static final int FEW_NODES = 160;

    /** Among more kept nodes than this there is no empty place, so a label avoids only the nodes that have one. */
    private static final int AVOIDED_NODES = 400;

    /** So many of the most important nodes get a label even if it hides a lesser node. */
    private static final int INSISTING = 10;

    private record Measured(String text, double width) {}

    private final Figure figure;
    private final Map<String, Measured> measured = new HashMap<>();
    private final Map<Integer, Rectangle2D> boxes = new HashMap<>();
    private double measuredAt;

    LabelPainter(Figure figure) {
        this.figure = figure;
    }

    /** {@code taken} is what is written already. */
    void draw(Pen pen, Scenery scenery, Spots spots, List<Rectangle2D> taken) {
        boxes.clear();
        int[] inSight =
                Arrays.stream(scenery.byImportance()).filter(spots::isInSight).toArray();
        int[] standing = Arrays.stream(inSight)
                .filter(node -> scenery.state(node) != Moment.State.DROPPED)
                .toArray();
        List<Rectangle2D> nodes = Arrays.stream(standing.length <= AVOIDED_NODES ? standing : new int[0])
                .mapToObj(node -> around(spots, node))
                .toList();
        boolean few = inSight.length <= FEW_NODES;
        double room = MOST_COVER * spots.window().getWidth() * spots.window().getHeight() * (few ? 1 : 0.22);
        List<Rectangle2D> used = new ArrayList<>(taken);
        for (int at = 0; at < Math.min(MOST_TRIED, inSight.length) && boxes.size() < MOST_LABELS && room > 0; at++) {
            int node = inSight[at];
            Measured name = measure(
                    Words.label(scenery.layout().axes(), scenery.layout().slice(node)));
            boolean insists = scenery.state(node) != Moment.State.DROPPED && at < INSISTING;
            int mostHidden = scenery.isMarked(node) ? Integer.MAX_VALUE : insists ? (few ? 1 : 4) : 0;
            Optional<Rectangle2D> box = place(spots, node, name.width(), used, nodes, mostHidden);
            if (box.isPresent()) {
                write(pen, scenery, node, name.text(), box.get());
                used.add(box.get());
                used.add(around(spots, node));
                room -= box.get().getWidth() * box.get().getHeight();
                boxes.put(node, box.get());
            }
        }
    }

    /** The node whose label is at a point, or {@link NetworkLayout#NONE}. */
    int nodeAt(Point2D point) {
        return boxes.entrySet().stream()
                .filter(label -> label.getValue().contains(point))
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(NetworkLayout.NONE);
    }

    private static Rectangle2D around(Spots spots, int node) {
        double half = 0.8 * spots.radius()[node];
        return new Rectangle2D(spots.x()[node] - half, spots.y()[node] - half, 2 * half, 2 * half);
    }

    private Measured measure(String text) {
        if (measuredAt != figure.em() || measured.size() > 16 * MOST_TRIED) {
            measured.clear();
            measuredAt = figure.em();
        }
        return measured.computeIfAbsent(text, whole -> {
            String cut = figure.fit(whole, figure.font(), LONGEST * figure.em());
            return new Measured(cut, figure.widthOf(cut, figure.font()));
        });
    }

    /** The place that hides the fewest nodes, if that is few enough. It is never over another label. */
    private Optional<Rectangle2D> place(
            Spots spots, int node, double textWidth, List<Rectangle2D> used, List<Rectangle2D> nodes, int mostHidden) {
        if (nodeAt(new Point2D(spots.x()[node], spots.y()[node])) != NetworkLayout.NONE) {
            return Optional.empty();
        }
        double width = textWidth + 0.2 * figure.em();
        double height = 1.08 * figure.em();
        double gap = spots.radius()[node] + 0.08 * figure.em();
        Rectangle2D best = null;
        long fewest = mostHidden + 1L;
        // Right, left, above and below, and then the four corners.
        for (int[] side : new int[][] {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}}) {
            double reach = side[0] != 0 && side[1] != 0 ? 0.62 * gap : gap;
            Rectangle2D box = new Rectangle2D(
                    spots.x()[node] + side[0] * (reach + width / 2) - width / 2,
                    spots.y()[node] + side[1] * (reach + height / 2) - height / 2,
                    width,
                    height);
            if (fewest > 0 && spots.window().contains(box) && used.stream().noneMatch(box::intersects)) {
                Rectangle2D own = around(spots, node);
                long hidden = nodes.stream()
                        .filter(other -> box.intersects(other) && !other.equals(own))
                        .count();
                best = hidden < fewest ? box : best;
                fewest = Math.min(fewest, hidden);
            }
        }
        return Optional.ofNullable(best);
    }

    private void write(Pen pen, Scenery scenery, int node, String text, Rectangle2D box) {
        pen.fillRect(
                box.getMinX(),
                box.getMinY(),
                box.getWidth(),
                box.getHeight(),
                0.25 * figure.em(),
                figure.colour(Ink.PAPER).deriveColor(0, 1, 1, scenery.isMarked(node) ? 0.95 : 0.7));
        Ink ink = switch (scenery.state(node)) {
            case KEPT -> Ink.TEXT;
            case FALLING -> Ink.FALLING;
            case DROPPED -> Ink.DROPPED;
        };
        pen.text(
                text,
                box.getMinX() + box.getWidth() / 2,
                box.getMinY() + box.getHeight() / 2,
                figure.type(figure.font(), ink, TextAlignment.CENTER));
    }
}
