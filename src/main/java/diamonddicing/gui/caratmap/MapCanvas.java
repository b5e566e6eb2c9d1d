package diamonddicing.gui.caratmap;

import diamonddicing.dice.internal.frontier.Corner;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Watch;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** Paints a map: the shades, the frontier, κ as a diamond and the current carats as a ring. */
final class MapCanvas extends Drawing {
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
    protected void paint(GraphicsContext pen) {
        frame = null;
        MapPicture drawn = picture;
        if (drawn == null) {
            return;
        }
        MapLegend legend = new MapLegend(this, drawn);
        Rectangle2D area = legend.area();
        double line = font().getSize();
        if (Math.min(area.getWidth(), area.getHeight()) < 2 * line) {
            pen.setFill(colour(Ink.MUTED));
            write(pen, fit("Drag the divider to make room for the map.", font(), getWidth()), 0, getHeight() / 2);
            return;
        }
        Shading shading = new Shading(colour(Ink.PAPER), colour(Ink.KEPT));
        if (shaded.changed(drawn, area, shading)) {
            shades = shading.draw(drawn, (int) area.getWidth(), (int) area.getHeight());
        }
        pen.drawImage(shades, area.getMinX(), area.getMinY());
        legend.paint(pen, shading);
        MapFrame placed = new MapFrame(drawn, area);
        frame = placed;
        paintFrontier(pen, placed, line);
        paintCurrent(pen, placed, line);
        drawn.kappa().ifPresent(kappa -> paintKappa(pen, placed, kappa, line));
    }

    private void paintFrontier(GraphicsContext pen, MapFrame placed, double line) {
        List<Corner> corners = placed.picture().corners();
        if (corners.isEmpty()) {
            return;
        }
        pen.setStroke(colour(Ink.TEXT));
        pen.setFill(colour(Ink.TEXT));
        pen.setLineWidth(line / 8);
        pen.beginPath();
        Point2D last =
                new Point2D(placed.x(corners.get(0).first()), placed.area().getMaxY());
        pen.moveTo(last.getX(), last.getY());
        for (Corner corner : corners) {
            Point2D next = placed.pointOf(Spot.of(corner));
            if (next.distance(last) >= 1) {
                pen.lineTo(next.getX(), last.getY());
                pen.lineTo(next.getX(), next.getY());
                last = next;
            }
        }
        if (placed.picture().complete()) {
            pen.lineTo(placed.area().getMinX(), last.getY());
        }
        pen.stroke();
        if (placed.picture().complete() && corners.size() <= MOST_DOTS) {
            for (Corner corner : corners) {
                Point2D at = placed.pointOf(Spot.of(corner));
                pen.fillOval(at.getX() - line / 5, at.getY() - line / 5, 2 * line / 5, 2 * line / 5);
            }
        }
    }

    private void paintCurrent(GraphicsContext pen, MapFrame placed, double line) {
        Point2D at = placed.pointOf(current);
        double radius = 0.6 * line;
        pen.setLineWidth(1);
        pen.setStroke(colour(Ink.TEXT));
        pen.setLineDashes(2, 4);
        pen.strokeLine(placed.area().getMinX(), at.getY(), at.getX(), at.getY());
        pen.strokeLine(at.getX(), placed.area().getMaxY(), at.getX(), at.getY());
        pen.setLineDashes();
        pen.setLineWidth(line / 3);
        pen.setStroke(colour(Ink.PAPER));
        pen.strokeOval(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
        pen.setLineWidth(line / 6);
        pen.setStroke(colour(Ink.FALLING));
        pen.strokeOval(at.getX() - radius, at.getY() - radius, 2 * radius, 2 * radius);
    }

    private void paintKappa(GraphicsContext pen, MapFrame placed, long kappa, double line) {
        Point2D at = placed.pointOf(new Spot(kappa, kappa));
        double radius = 0.42 * line;
        double[] xs = {at.getX(), at.getX() + radius, at.getX(), at.getX() - radius};
        double[] ys = {at.getY() - radius, at.getY(), at.getY() + radius, at.getY()};
        pen.setFill(colour(Ink.TEXT));
        pen.fillPolygon(xs, ys, xs.length);
        MapQuestion question = placed.picture().question();
        // With other dimensions held at their carats, this is not the κ of the whole cube.
        String label =
                (question.fixed().isEmpty() ? "κ = " : "κ of these two = ") + Words.carats(question.axes(), kappa);
        double width = widthOf(label, font());
        // All that lies above κ and to its right is empty, so the label goes there if it fits.
        double left = Math.max(
                placed.area().getMinX(),
                Math.min(at.getX() + 0.6 * line, placed.area().getMaxX() - width));
        double y = at.getY() - 1.2 * line < placed.area().getMinY() ? at.getY() + 1.3 * line : at.getY() - 1.1 * line;
        pen.setFill(colour(Ink.PAPER).deriveColor(0, 1, 1, 0.85));
        pen.fillRoundRect(left - 2, y - 0.6 * line, width + 4, 1.2 * line, 4, 4);
        pen.setFill(colour(Ink.TEXT));
        pen.setTextAlign(TextAlignment.LEFT);
        write(pen, label, left, y);
    }
}
