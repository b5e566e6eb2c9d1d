package diamonddicing.gui.caratmap;

import diamonddicing.dice.internal.frontier.Corner;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.Picture;
import diamonddicing.gui.kit.Watch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** Paints a map: the shades, the frontier, κ as a diamond and the current carats as a ring. */
final class MapCanvas extends Picture {
    /** With more corners than this, their dots would hide the line. */
    private static final int MOST_DOTS = 40;

    private final Watch shaded = new Watch();
    private @Nullable MapPicture picture;
    private @Nullable MapFrame frame;
    private @Nullable Image shades;
    private Spot current = new Spot(0, 0);

    void show(MapPicture shown, Spot spot) {
        if (!shown.equals(picture) || !spot.equals(current)) {
            picture = shown;
            current = spot;
            repaint();
        }
    }

    /** Lets go of the picture, and of the cube that it is of. */
    void clear() {
        picture = null;
        frame = null;
        shades = null;
        shaded.changed();
        repaint();
    }

    /** Where the map was last painted. */
    Optional<MapFrame> frame() {
        return Optional.ofNullable(frame);
    }

    @Override
    protected void draw(Pen pen) {
        frame = null;
        MapPicture drawn = picture;
        if (drawn == null) {
            return;
        }
        MapLegend legend = new MapLegend(this, drawn);
        Rectangle2D area = legend.area();
        double line = font().getSize();
        if (Math.min(area.getWidth(), area.getHeight()) < 2 * line) {
            pen.text(
                    fit("There is no room for the map.", font(), getWidth()),
                    0,
                    getHeight() / 2,
                    new Pen.Type(font(), colour(Ink.MUTED), TextAlignment.LEFT));
            return;
        }
        Shading shading = new Shading(colour(Ink.PAPER), colour(Ink.KEPT));
        if (shaded.changed(drawn, area, shading) || shades == null) {
            shades = shading.draw(drawn, (int) area.getWidth(), (int) area.getHeight());
        }
        pen.image(shades, area);
        legend.paint(pen, shading);
        MapFrame placed = new MapFrame(drawn, area);
        frame = placed;
        paintFrontier(pen, placed, line);
        paintCurrent(pen, placed, line);
        drawn.kappa().ifPresent(kappa -> paintKappa(pen, placed, kappa, line));
    }

    private void paintFrontier(Pen pen, MapFrame placed, double line) {
        List<Corner> corners = placed.picture().corners();
        if (corners.isEmpty()) {
            return;
        }
        Point2D last =
                new Point2D(placed.x(corners.get(0).first()), placed.area().getMaxY());
        List<Point2D> stairs = new ArrayList<>(List.of(last));
        for (Corner corner : corners) {
            Point2D next = placed.pointOf(Spot.of(corner));
            if (next.distance(last) >= 1) {
                Collections.addAll(stairs, new Point2D(next.getX(), last.getY()), next);
                last = next;
            }
        }
        if (placed.picture().complete()) {
            stairs.add(new Point2D(placed.area().getMinX(), last.getY()));
        }
        pen.polyline(
                stairs.stream().mapToDouble(Point2D::getX).toArray(),
                stairs.stream().mapToDouble(Point2D::getY).toArray(),
                new Pen.Stroke(colour(Ink.TEXT), line / 8));
        if (placed.picture().complete() && corners.size() <= MOST_DOTS) {
            for (Corner corner : corners) {
                Point2D at = placed.pointOf(Spot.of(corner));
                pen.fillCircle(at.getX(), at.getY(), line / 5, colour(Ink.TEXT));
            }
        }
    }

    private void paintCurrent(Pen pen, MapFrame placed, double line) {
        Point2D at = placed.pointOf(current);
        Pen.Stroke guide = new Pen.Stroke(colour(Ink.TEXT), 1, 3);
        pen.line(placed.area().getMinX(), at.getY(), at.getX(), at.getY(), guide);
        pen.line(at.getX(), placed.area().getMaxY(), at.getX(), at.getY(), guide);
        pen.strokeCircle(at.getX(), at.getY(), 0.6 * line, new Pen.Stroke(colour(Ink.PAPER), line / 3));
        pen.strokeCircle(at.getX(), at.getY(), 0.6 * line, new Pen.Stroke(colour(Ink.TEXT), line / 6));
    }

    private void paintKappa(Pen pen, MapFrame placed, long kappa, double line) {
        Point2D at = placed.pointOf(new Spot(kappa, kappa));
        double radius = 0.42 * line;
        double[] xs = {at.getX(), at.getX() + radius, at.getX(), at.getX() - radius};
        double[] ys = {at.getY() - radius, at.getY(), at.getY() + radius, at.getY()};
        pen.fillPolygon(xs, ys, colour(Ink.TEXT));
        MapQuestion question = placed.picture().question();
        // With other dimensions fixed at their carats, this is not the κ of the whole cube.
        String label = (question.axes().caratCount() == 2 ? "κ = " : "κ of these two = ")
                + Words.carats(question.axes(), kappa);
        double width = widthOf(label, font());
        // All that lies above κ and to its right is empty, so the label goes there if it fits.
        double left = Math.max(
                placed.area().getMinX(),
                Math.min(at.getX() + 0.6 * line, placed.area().getMaxX() - width));
        double y = at.getY() - 1.2 * line < placed.area().getMinY() ? at.getY() + 1.3 * line : at.getY() - 1.1 * line;
        pen.fillRect(
                left - 2,
                y - 0.6 * line,
                width + 4,
                1.2 * line,
                2,
                colour(Ink.PAPER).deriveColor(0, 1, 1, 0.85));
        pen.text(label, left, y, new Pen.Type(font(), colour(Ink.TEXT), TextAlignment.LEFT));
    }
}
