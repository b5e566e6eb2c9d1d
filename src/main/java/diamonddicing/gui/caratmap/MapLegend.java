package diamonddicing.gui.caratmap;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Yardstick;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import java.math.BigDecimal;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.TextAlignment;

/** The words around a map: its two rulers, and the key to its shades. Sizes are in lines of text. */
final class MapLegend {
    private static final double ABOVE = 2.1;
    private static final double BELOW = 2.9;
    private static final double GAP = 0.5;
    private static final double KEY_WIDTH = 0.9;
    private static final double TICK_ROOM = 2;

    private final Drawing canvas;
    private final MapPicture picture;
    private final double line;
    private final List<Long> upTicks;
    private final Rectangle2D area;

    MapLegend(Drawing canvas, MapPicture picture) {
        this.canvas = canvas;
        this.picture = picture;
        line = canvas.font().getSize();
        double height = Math.max(0, Math.floor(canvas.getHeight() - (ABOVE + BELOW) * line));
        upTicks = picture.up().ticks(TICK_ROOM * line / Math.max(1, height));
        double left = Math.ceil(widest(picture.question().up(), upTicks) + 2 * GAP * line);
        double key = Math.max(
                widthOf(keyTitle()),
                (KEY_WIDTH + GAP) * line
                        + Math.max(widthOf(count(picture.cells())), widthOf(count(picture.cells() / 4))));
        double width = Math.max(0, Math.floor(canvas.getWidth() - left - key - 4 * GAP * line));
        area = new Rectangle2D(left, Math.ceil(ABOVE * line), width, height);
    }

    /** What is left for the map itself. */
    Rectangle2D area() {
        return area;
    }

    void paint(Pen pen, Shading shading) {
        MapFrame frame = new MapFrame(picture, area);
        Pen.Stroke rule = new Pen.Stroke(canvas.colour(Ink.MUTED), 1);
        pen.polyline(
                new double[] {area.getMinX() - 0.5, area.getMinX() - 0.5, area.getMaxX()},
                new double[] {area.getMinY(), area.getMaxY() + 0.5, area.getMaxY() + 0.5},
                rule);
        for (long tick : upTicks) {
            double y = Math.floor(frame.y(tick)) + 0.5;
            pen.line(area.getMinX() - GAP * line / 2, y, area.getMinX() - 1, y, rule);
            pen.text(text(picture.question().up(), tick), area.getMinX() - GAP * line, y, type(TextAlignment.RIGHT));
        }
        for (long tick : acrossTicks()) {
            double x = Math.floor(frame.x(tick)) - 0.5;
            pen.line(x, area.getMaxY() + 1, x, area.getMaxY() + GAP * line / 2, rule);
            String label = text(picture.question().across(), tick);
            pen.text(label, Math.max(x, widthOf(label) / 2), area.getMaxY() + line, type(TextAlignment.CENTER));
        }
        pen.text(
                title(picture.question().across(), picture.across()) + " →",
                area.getMinX() + area.getWidth() / 2,
                area.getMaxY() + 2.2 * line,
                type(TextAlignment.CENTER));
        pen.text("↑ " + title(picture.question().up(), picture.up()), GAP * line, 0.8 * line, type(TextAlignment.LEFT));
        paintKey(pen, shading);
    }

    private Pen.Type type(TextAlignment alignment) {
        return new Pen.Type(canvas.font(), canvas.colour(Ink.MUTED), alignment);
    }

    /** As close together as their labels allow. */
    private List<Long> acrossTicks() {
        for (double room = 2 * TICK_ROOM * line; ; room += line) {
            List<Long> ticks = picture.across().ticks(room / area.getWidth());
            if (widest(picture.question().across(), ticks) + line <= room) {
                return ticks;
            }
        }
    }

    private void paintKey(Pen pen, Shading shading) {
        double left = Math.rint(area.getMaxX() + 3 * GAP * line);
        double height = Math.min(area.getHeight(), 10 * line);
        pen.text(keyTitle(), left, 0.8 * line, type(TextAlignment.LEFT));
        double above = Double.NEGATIVE_INFINITY;
        for (long cells : new long[] {picture.cells(), picture.cells() / 4, 1}) {
            double y = area.getMinY() + height * (1 - Math.sqrt((double) cells / picture.cells()));
            if (cells > 0 && y - above > line) {
                pen.text(count(cells), left + (KEY_WIDTH + GAP) * line, y, type(TextAlignment.LEFT));
                above = y;
            }
        }
        for (int y = 0; y < height; y++) {
            pen.fillRect(left, area.getMinY() + y, KEY_WIDTH * line, 2, 0, shading.colourAt(1 - y / height));
        }
    }

    private String keyTitle() {
        return Words.cellNoun(picture.question().axes()) + "s kept";
    }

    private String title(int condition, MapAxis axis) {
        Axes axes = picture.question().axes();
        String ending = (axes.yardstick(condition).role() == Yardstick.Role.CARATS ? " carats" : "")
                + (axis.isLogarithmic() ? " (log scale)" : "");
        return canvas.fit(
                        MapQuestion.nameOf(axes, condition),
                        canvas.font(),
                        area.getWidth() - widthOf(ending) - 2 * line)
                + ending;
    }

    private String text(int condition, long units) {
        BigDecimal carats = picture.question()
                .axes()
                .yardstick(condition)
                .scale()
                .toDecimal(units)
                .stripTrailingZeros();
        // A short number has three digits, and two ticks must never read the same.
        return carats.precision() <= 3 ? Words.shortNumber(carats) : Words.number(carats);
    }

    private static String count(long cells) {
        return Words.shortNumber(BigDecimal.valueOf(cells));
    }

    private double widest(int condition, List<Long> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> widthOf(text(condition, tick)))
                .max()
                .orElse(0);
    }

    private double widthOf(String text) {
        return canvas.widthOf(text, canvas.font());
    }
}
