package diamonddicing.gui.network;

import diamonddicing.gui.kit.Pen;
import java.util.Arrays;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/**
 * Thousands of faint lines and small shapes as one image. A canvas draws them one by one, which is far too slow for a
 * drag where it has no graphics card.
 */
final class Haze {
    private static final int FRACTION_BITS = 16;
    private static final int COVER_BITS = 4;
    private static final int FULL_COVER = 1 << COVER_BITS;
    private static final int LEVELS = 1 << 12;

    private int width;
    private int height;
    private double scale;
    private int[] cover = {};
    private int[] pixels = {};
    private @Nullable WritableImage image;

    /** Starts an empty image for a box at the origin, with {@code pixelScale} of its pixels to one of the box's. */
    void start(double boxWidth, double boxHeight, double pixelScale) {
        scale = pixelScale;
        // Two more, so that a line on the edge needs no test.
        int wide = (int) Math.ceil(boxWidth * scale) + 2;
        int high = (int) Math.ceil(boxHeight * scale) + 2;
        if (wide != width || high != height) {
            width = wide;
            height = high;
            cover = new int[width * height];
            pixels = new int[cover.length];
            image = null;
        }
        Arrays.fill(pixels, 0);
    }

    /** {@code ends} is x and y of one end, and then of the other. Both are in the box. */
    void line(double[] ends) {
        if (Math.abs(ends[2] - ends[0]) >= Math.abs(ends[3] - ends[1])) {
            line(ends[0] * scale, ends[1] * scale, ends[2] * scale, ends[3] * scale, 1, width);
        } else {
            line(ends[1] * scale, ends[0] * scale, ends[3] * scale, ends[2] * scale, width, 1);
        }
    }

    /** Each step along the line is shared by the two pixels across it that it passes between (Wu, 1991). */
    private void line(double along, double across, double toAlong, double toAcross, int alongStep, int acrossStep) {
        int steps = Math.abs((int) toAlong - (int) along);
        int place = (int) (Math.max(0, across) * (1 << FRACTION_BITS));
        int slope = steps == 0 ? 0 : ((int) (Math.max(0, toAcross) * (1 << FRACTION_BITS)) - place) / steps;
        int stride = toAlong < along ? -alongStep : alongStep;
        for (int step = 0, start = ((int) along) * alongStep; step < steps; step++, start += stride, place += slope) {
            int pixel = start + (place >> FRACTION_BITS) * acrossStep;
            int share = place >> (FRACTION_BITS - COVER_BITS) & (FULL_COVER - 1);
            cover[pixel] += FULL_COVER - share;
            cover[pixel + acrossStep] += share;
        }
    }

    /** Lays the lines so far over the image. One has the colour's opacity, and many together reach {@code densest}. */
    void settle(Color colour, double densest) {
        int[] tones = new int[LEVELS];
        for (int level = 0; level < LEVELS; level++) {
            tones[level] = tone(colour, densest * -Math.expm1(-colour.getOpacity() * level / FULL_COVER / densest));
        }
        for (int pixel = 0; pixel < cover.length; pixel++) {
            if (cover[pixel] != 0) {
                lay(pixel, tones[Math.min(LEVELS - 1, cover[pixel])]);
                cover[pixel] = 0;
            }
        }
    }

    /** An opaque disc or square with a smooth edge, over all that is there. */
    void shape(double x, double y, double radius, boolean square, Color colour) {
        double reach = (square ? NodePainter.SQUARE : 1) * radius * scale + 0.5;
        int solid = tone(colour, 1);
        for (int row = (int) Math.max(0, y * scale - reach); row < Math.min(height, y * scale + reach); row++) {
            double dy = Math.abs(row + 0.5 - y * scale);
            for (int at = (int) Math.max(0, x * scale - reach); at < Math.min(width, x * scale + reach); at++) {
                double dx = Math.abs(at + 0.5 - x * scale);
                double inside = reach - (square ? Math.max(dx, dy) : Math.sqrt(dx * dx + dy * dy));
                if (inside > 0) {
                    lay(row * width + at, inside >= 1 ? solid : tone(colour, inside));
                }
            }
        }
    }

    /** As ARGB with the colours multiplied by the opacity. */
    private static int tone(Color colour, double opacity) {
        double alpha = 255 * opacity;
        return (int) alpha << 24
                | (int) (alpha * colour.getRed()) << 16
                | (int) (alpha * colour.getGreen()) << 8
                | (int) (alpha * colour.getBlue());
    }

    private void lay(int pixel, int tone) {
        int rest = 255 - (tone >>> 24);
        int under = pixels[pixel];
        pixels[pixel] = tone
                + ((((under & 0xFF00FF) * rest) >>> 8) & 0xFF00FF)
                + ((((under >>> 8) & 0xFF00FF) * rest) & 0xFF00FF00);
    }

    /** Draws what it holds, from the origin. */
    void draw(Pen pen) {
        WritableImage target = image == null ? new WritableImage(width, height) : image;
        image = target;
        target.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        pen.image(target, new Rectangle2D(0, 0, width / scale, height / scale));
    }
}
