package diamonddicing.gui.network;

import diamonddicing.explore.internal.network.NetworkLayout;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import javafx.geometry.Rectangle2D;

/** The part of a layout that is in sight. It is a box in the layout's units, so a change of size shows the same nodes. */
record Camera(double centreX, double centreY, double width, double height) {
    /** A layout's directions mean nothing, so it may be stretched this much to fill a wide or a tall picture. */
    private static final double MOST_STRETCH = 1.7;

    private static final double LEAST_SIDE = 2.5;

    /** Where a camera puts things in a box of pixels. */
    record Projection(double scaleX, double scaleY, double shiftX, double shiftY) {
        double x(double layoutX) {
            return layoutX * scaleX + shiftX;
        }

        double y(double layoutY) {
            return layoutY * scaleY + shiftY;
        }

        /** The pixels that stand for one unit of the layout. */
        double unit() {
            return Math.sqrt(scaleX * scaleY);
        }
    }

    static Camera around(NetworkLayout layout, int[] nodes) {
        if (nodes.length == 0) {
            return new Camera(0, 0, LEAST_SIDE, LEAST_SIDE);
        }
        DoubleSummaryStatistics xs = Arrays.stream(nodes).mapToDouble(layout::x).summaryStatistics();
        DoubleSummaryStatistics ys = Arrays.stream(nodes).mapToDouble(layout::y).summaryStatistics();
        return new Camera(
                (xs.getMin() + xs.getMax()) / 2,
                (ys.getMin() + ys.getMax()) / 2,
                Math.max(LEAST_SIDE, xs.getMax() - xs.getMin()),
                Math.max(LEAST_SIDE, ys.getMax() - ys.getMin()));
    }

    Projection onto(Rectangle2D box) {
        double scaleX = Math.min(box.getWidth() / width, MOST_STRETCH * box.getHeight() / height);
        double scaleY = Math.min(box.getHeight() / height, MOST_STRETCH * box.getWidth() / width);
        return new Projection(
                scaleX,
                scaleY,
                box.getMinX() + box.getWidth() / 2 - centreX * scaleX,
                box.getMinY() + box.getHeight() / 2 - centreY * scaleY);
    }

    Camera moved(double pixelsX, double pixelsY, Projection now) {
        return new Camera(centreX - pixelsX / now.scaleX(), centreY - pixelsY / now.scaleY(), width, height);
    }

    /** Nearer by a factor, but no farther than twice the {@code whole}. What is at the given pixel stays there. */
    Camera zoomed(double factor, double pixelX, double pixelY, Projection now, Camera whole) {
        double side = Math.max(width, height);
        double by = Math.max(side / (2 * Math.max(whole.width, whole.height)), Math.min(side / LEAST_SIDE, factor));
        double x = (pixelX - now.shiftX()) / now.scaleX();
        double y = (pixelY - now.shiftY()) / now.scaleY();
        return new Camera(x + (centreX - x) / by, y + (centreY - y) / by, width / by, height / by);
    }
}
