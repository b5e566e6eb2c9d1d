package diamonddicing.gui.caratmap;

import diamonddicing.gui.kit.Pixels;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** The colours of a map: darker, or brighter in the dark theme, for more cells. What is empty stays clear. */
record Shading(Color paper, Color ink) {
    private static final int LEVELS = 64;

    /** Even one cell must stand out from none, and the marks must stand out from all cells. */
    private static final double FAINTEST = 0.16;

    private static final double STRONGEST = 0.9;

    /** {@code level} is the square root of the share of the cells, which tells the small diamonds apart. */
    Color colourAt(double level) {
        return paper.interpolate(ink, FAINTEST + (STRONGEST - FAINTEST) * level);
    }

    Image draw(MapPicture picture, int width, int height) {
        int[] palette = IntStream.rangeClosed(0, LEVELS)
                .map(level -> Pixels.argb(colourAt((double) level / LEVELS)))
                .toArray();
        long[] across = IntStream.range(0, width)
                .mapToLong(x -> picture.across().unitsAt((x + 0.5) / width))
                .toArray();
        WritableImage image = new WritableImage(width, height);
        int[] line = new int[width];
        for (int y = 0; y < height; y++) {
            long[] cells = picture.atLeast(across, picture.up().unitsAt(1 - (y + 0.5) / height));
            for (int x = 0; x < width; x++) {
                line[x] = cells[x] == 0
                        ? 0
                        : palette[(int) Math.round(LEVELS * Math.sqrt((double) cells[x] / picture.cells()))];
            }
            image.getPixelWriter().setPixels(0, y, width, 1, PixelFormat.getIntArgbPreInstance(), line, 0, width);
        }
        return image;
    }
}
