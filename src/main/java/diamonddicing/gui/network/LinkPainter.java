package diamonddicing.gui.network;

import diamonddicing.explore.internal.network.Links;
import diamonddicing.explore.internal.network.NetworkLayout;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Draws the links: those dropped in grey, under those that fall now, under those kept. */
final class LinkPainter {
    /** Of each state. More would cost frames, and show nothing more. */
    static final int MOST_DRAWN = 6000;

    /** Up to this many are drawn one by one, as wide as the type asks. */
    private static final int FEW = 700;

    /** The share of the picture that the links of one state may darken. */
    private static final double INK = 0.28;

    private final Figure figure;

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

    /** Whether there are too many to draw one by one on the screen. */
    boolean areMany() {
        return drawn > FEW;
    }

    /** Into the haze, if one is given. */
    void draw(Pen pen, @Nullable Haze haze, Scenery scenery, Spots spots) {
        Links links = scenery.layout().links();
        byState.forEach((state, alike) -> {
            Color colour = colour(state, opacity(links, alike, spots));
            Pen.Stroke stroke = new Pen.Stroke(colour, areMany() ? 0.9 : Math.max(1, figure.em() / 16));
            for (int at = 0; at < alike.size(); at++) {
                int link = alike.getInt(at);
                boolean inSight = spots.clip(links.from(link), links.to(link), ends);
                if (inSight && haze != null) {
                    haze.line(ends);
                } else if (inSight) {
                    line(pen, scenery, spots, link, stroke);
                }
            }
            if (haze != null) {
                haze.settle(colour, state == Moment.State.DROPPED ? 0.16 : 0.42);
            }
        });
    }

    /** The more the links in sight would cover the picture, the fainter each is. A few of them tell that well enough. */
    private double opacity(Links links, IntArrayList alike, Spots spots) {
        int measured = Math.min(FEW, alike.size());
        double length = 0;
        for (int at = 0; at < measured; at++) {
            if (spots.clip(links.from(alike.getInt(at)), links.to(alike.getInt(at)), ends)) {
                length += Math.abs(ends[2] - ends[0]) + Math.abs(ends[3] - ends[1]);
            }
        }
        double layers = length
                * alike.size()
                / measured
                / spots.window().getWidth()
                / spots.window().getHeight();
        return Math.max(0.02, Math.min(0.5, INK / Math.max(INK, layers)));
    }

    private Color colour(Moment.State state, double opacity) {
        return switch (state) {
            case KEPT -> figure.colour(Ink.KEPT).deriveColor(0, 1, 1, opacity);
            case FALLING -> figure.colour(Ink.FALLING).deriveColor(0, 1, 1, opacity);
            case DROPPED -> figure.colour(Ink.DROPPED).deriveColor(0, 1, 1, 0.6 * opacity);
        };
    }

    void drawSelected(Pen pen, Scenery scenery, Spots spots) {
        int selected = scenery.selected();
        if (selected == NetworkLayout.NONE) {
            return;
        }
        Links links = scenery.layout().links();
        double opacity = Math.min(0.8, 3.5 / Math.sqrt(links.degree(selected) + 1.0));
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
