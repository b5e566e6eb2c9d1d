package diamonddicing.gui.network;

import diamonddicing.explore.internal.network.Links;
import diamonddicing.explore.internal.network.NetworkLayout;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.EnumMap;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;

/** Draws the links: those dropped in grey, under those that fall now, under those kept. */
final class LinkPainter {
    /** Of each state. More would cost frames, and show nothing more. */
    static final int MOST_DRAWN = 15_000;

    /** Up to this many are drawn one by one, as wide as the type asks. */
    private static final int FEW = 700;

    private final Figure figure;
    private final Haze haze = new Haze();
    private final double[] ends = new double[4];
    private final Map<Moment.State, IntArrayList> byState = new EnumMap<>(Moment.State.class);
    private int drawn;

    LinkPainter(Figure figure) {
        this.figure = figure;
    }

    /** A link stands as the weaker of its ends does. */
    void sort(Scenery scenery) {
        Links links = scenery.layout().links();
        byState.clear();
        drawn = 0;
        for (int link = 0; link < links.count(); link++) {
            Moment.State from = scenery.state(links.from(link));
            Moment.State to = scenery.state(links.to(link));
            IntArrayList alike =
                    byState.computeIfAbsent(from.compareTo(to) < 0 ? from : to, state -> new IntArrayList());
            if (alike.size() < MOST_DRAWN) {
                alike.add(link);
                drawn++;
            }
        }
    }

    int drawn() {
        return drawn;
    }

    void draw(Pen pen, Scenery scenery, Spots spots) {
        Links links = scenery.layout().links();
        boolean hazy = drawn > FEW && figure.getScene() != null;
        double scale = hazy && figure.getScene().getWindow() != null
                ? figure.getScene().getWindow().getRenderScaleX()
                : 1;
        if (hazy) {
            haze.start(spots.window().getMaxX(), spots.window().getMaxY(), scale);
        }
        byState.forEach((state, alike) -> {
            Color colour = colour(state, alike.size());
            Pen.Stroke stroke = new Pen.Stroke(colour, drawn > FEW ? 0.7 : Math.max(1, figure.em() / 16));
            for (int at = 0; at < alike.size(); at++) {
                int link = alike.getInt(at);
                boolean inSight = spots.clip(links.from(link), links.to(link), ends);
                if (inSight && hazy) {
                    haze.line(ends);
                } else if (inSight) {
                    line(pen, scenery, spots, link, stroke);
                }
            }
            if (hazy) {
                haze.settle(colour, state == Moment.State.DROPPED ? 0.25 : 0.5);
            }
        });
        if (hazy) {
            Image image = haze.image();
            pen.image(image, new Rectangle2D(0, 0, image.getWidth() / scale, image.getHeight() / scale));
        }
        drawSelected(pen, scenery, spots);
    }

    /** The more links there are, the fainter each is. */
    private Color colour(Moment.State state, int count) {
        double opacity = Math.max(0.07, Math.min(0.5, 7 / Math.sqrt(count)));
        return switch (state) {
            case KEPT -> figure.colour(Ink.KEPT).deriveColor(0, 1, 1, opacity);
            case FALLING -> figure.colour(Ink.FALLING).deriveColor(0, 1, 1, opacity);
            case DROPPED -> figure.colour(Ink.DROPPED).deriveColor(0, 1, 1, 0.6 * opacity);
        };
    }

    private void drawSelected(Pen pen, Scenery scenery, Spots spots) {
        int selected = scenery.selected();
        if (selected == NetworkLayout.NONE) {
            return;
        }
        Links links = scenery.layout().links();
        double opacity = Math.min(0.8, 5 / Math.sqrt(links.degree(selected) + 1.0));
        Pen.Stroke stroke =
                new Pen.Stroke(figure.colour(Ink.TEXT).deriveColor(0, 1, 1, opacity), Math.max(1, figure.em() / 13));
        for (int link = 0; link < links.count(); link++) {
            if ((links.from(link) == selected || links.to(link) == selected)
                    && spots.clip(links.from(link), links.to(link), ends)) {
                line(pen, scenery, spots, link, stroke);
            }
        }
    }

    /** Along the ends that were last clipped, with an arrowhead if it has a direction and there is room. */
    private void line(Pen pen, Scenery scenery, Spots spots, int link, Pen.Stroke stroke) {
        pen.line(ends[0], ends[1], ends[2], ends[3], stroke);
        int to = scenery.layout().links().to(link);
        double length = Math.hypot(ends[2] - ends[0], ends[3] - ends[1]);
        double head = 0.55 * figure.em();
        if (scenery.layout().axes().isDirected() && stroke.width() >= 1 && spots.isInSight(to) && length > 4 * head) {
            double dx = (ends[2] - ends[0]) / length;
            double dy = (ends[3] - ends[1]) / length;
            double x = ends[2] - dx * (spots.radius()[to] + head);
            double y = ends[3] - dy * (spots.radius()[to] + head);
            pen.fillPolygon(
                    new double[] {x + dx * head, x + 0.4 * head * dy, x - 0.4 * head * dy},
                    new double[] {y + dy * head, y - 0.4 * head * dx, y + 0.4 * head * dx},
                    stroke.colour());
        }
    }
}
