package diamonddicing.gui.caratmap;

import java.util.Comparator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Where a map lies on its canvas. */
record MapFrame(MapPicture picture, Rectangle2D area) {
    /** How near, in pixels, the pointer must come to a corner or to κ to land on it. */
    private static final double MAGNET = 7;

    double x(long units) {
        return area.getMinX() + area.getWidth() * picture.across().positionOf(units);
    }

    double y(long units) {
        return area.getMaxY() - area.getHeight() * picture.up().positionOf(units);
    }

    Point2D pointOf(Spot spot) {
        return new Point2D(x(spot.across()), y(spot.up()));
    }

    /** Whether a point is on the map, or so near that it was meant to be. */
    boolean covers(Point2D point) {
        return area.intersects(point.getX() - MAGNET, point.getY() - MAGNET, 2 * MAGNET, 2 * MAGNET);
    }

    /** The corner or κ that is under the pointer, or else the roundest carats there. */
    Spot spotAt(Point2D pointer) {
        return Stream.concat(
                        picture.kappa().map(kappa -> new Spot(kappa, kappa)).stream(),
                        picture.corners().stream().map(Spot::of))
                .filter(landmark -> pointOf(landmark).distance(pointer) <= MAGNET)
                .min(Comparator.comparingDouble(landmark -> pointOf(landmark).distance(pointer)))
                .orElse(new Spot(
                        picture.across()
                                .roundUnitsAt((pointer.getX() - area.getMinX()) / area.getWidth(), 1 / area.getWidth()),
                        picture.up()
                                .roundUnitsAt(
                                        (area.getMaxY() - pointer.getY()) / area.getHeight(), 1 / area.getHeight())));
    }
}
