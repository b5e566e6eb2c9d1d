package diamonddicing.gui.network;

import java.util.Arrays;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/**
 * Thousands of faint lines as one image. A canvas takes most of a second for them where it has no graphics card, and
 * adding up their cover pixel by pixel takes a few milliseconds.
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
            double alpha = 255 * densest * -Math.expm1(-colour.getOpacity() * level / FULL_COVER / densest);
            tones[level] = (int) alpha << 24
                    | (int) (alpha * colour.getRed()) << 16
                    | (int) (alpha * colour.getGreen()) << 8
                    | (int) (alpha * colour.getBlue());
        }
        for (int pixel = 0; pixel < cover.length; pixel++) {
            if (cover[pixel] != 0) {
                int tone = tones[Math.min(LEVELS - 1, cover[pixel])];
                int rest = 255 - (tone >>> 24);
                int under = pixels[pixel];
                pixels[pixel] = tone
                        + ((((under & 0xFF00FF) * rest) >>> 8) & 0xFF00FF)
                        + ((((under >>> 8) & 0xFF00FF) * rest) & 0xFF00FF00);
                cover[pixel] = 0;
            }
        }
    }

    Image image() {
        WritableImage target = image == null ? new WritableImage(width, height) : image;
        image = target;
        target.getPixelWriter().setPixels(0, 0, width, height, PixelFormat.getIntArgbPreInstance(), pixels, 0, width);
        return target;
    }
}
