package diamonddicing.gui.matrix;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.Pixels;
import diamonddicing.gui.kit.Typeface;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Paints the grid's cells: as tiles with their numbers where there is room, and otherwise as one image. */
record CellPainter(Grid grid, Rectangle2D box, Drawing canvas, Shades shades) {
    private static final double SMALLEST_TILE = 7;
    private static final int DEEPEST = 127;
    /** Numbers shrink to fit their tiles, down to this part of the picture's type. */
    private static final double SMALLEST_TYPE = 0.65;

    void paint(Pen pen) {
        if (Math.min(width(), height()) >= SMALLEST_TILE) {
            paintTiles(pen, width(), height());
        } else {
            paintImage(pen);
        }
    }

    private double width() {
        return box.getWidth() / grid.view().columns().bins();
    }

    private double height() {
        return box.getHeight() / grid.view().rows().bins();
    }

    private Font font() {
        return Typeface.plain(Math.min(canvas.font().getSize(), height() * 0.8));
    }

    /** How the tiles' numbers are written, if they fit. Every cell of an incidence table weighs 1, which says nothing. */
    Optional<LongFunction<String>> numbers() {

        if (grid.isBinned()
                || grid.isIncidence()
                || font().getSize() < SMALLEST_TYPE * canvas.font().getSize()) {
            return Optional.empty();
        }
        return Stream.<LongFunction<String>>of(
                        units -> Words.amount(grid.axes(), units), units -> GridWords.brief(grid.axes(), units))
                .filter(words -> grid.weights().mapToObj(words).distinct().allMatch(this::fits))
                .findFirst();
    }

    private boolean fits(String number) {
        // No character is wider than an em, which spares measuring most.
        return number.length() * font().getSize() <= width() || canvas.widthOf(number, font()) <= width() - 4;
    }

    private void paintTiles(Pen pen, double width, double height) {
        double gap = Math.min(width, height) > canvas.font().getSize() ? 2 : 1;
        Optional<LongFunction<String>> numbers = numbers();
        Font font = font();
        for (int row = 0; row < grid.view().rows().bins(); row++) {
            for (int column = 0; column < grid.view().columns().bins(); column++) {
                double x = box.getMinX() + column * width;
                double y = box.getMinY() + row * height;
                Color fill = fill(row, column);
                pen.fillRect(x + gap / 2, y + gap / 2, width - gap, height - gap, 1.5 * gap, fill);
                Optional<Grid.Standing> standing = grid.standing(row, column);
                if (numbers.isPresent() && standing.isPresent()) {
                    Color ink = standing.get() == Grid.Standing.GONE
                            ? canvas.colour(Ink.MUTED).interpolate(canvas.colour(Ink.TEXT), 0.3)
                            : inkOn(fill);
                    pen.text(
                            numbers.get().apply(grid.weight(standing.get(), row, column)),
                            x + width / 2,
                            y + height / 2,
                            new Pen.Type(font, ink, TextAlignment.CENTER));
                }
            }
        }
    }

    private static Color inkOn(Color fill) {
        return fill.grayscale().getRed() < 0.52 ? Color.WHITE : Color.BLACK;
    }

    /** A drag paints this at every rung, so each shade is mixed once and not for each square. */
    private void paintImage(Pen pen) {
        int rows = grid.view().rows().bins();
        int columns = grid.view().columns().bins();
        int[][] palettes = Stream.of(Grid.Standing.values()).map(this::palette).toArray(int[][]::new);
        int[] pixels = new int[rows * columns];
        Arrays.fill(pixels, Pixels.argb(shades.noCell()));
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Optional<Grid.Standing> standing = grid.standing(row, column);
                if (standing.isPresent()) {
                    double depth = shades.depthOf(grid.density(standing.get(), row, column));
                    pixels[row * columns + column] =
                            palettes[standing.get().ordinal()][(int) Math.round(Math.min(1, depth) * DEEPEST)];
                }
            }
        }
        WritableImage image = new WritableImage(columns, rows);
        image.getPixelWriter().setPixels(0, 0, columns, rows, PixelFormat.getIntArgbPreInstance(), pixels, 0, columns);
        pen.image(image, box);
    }

    private int[] palette(Grid.Standing standing) {
        return IntStream.rangeClosed(0, DEEPEST)
                .map(level -> Pixels.argb(shades.colour(standing, (double) level / DEEPEST)))
                .toArray();
    }

    private Color fill(int row, int column) {
        return grid.standing(row, column)
                .map(standing -> shades.colour(standing, shades.depthOf(grid.density(standing, row, column))))
                .orElseGet(shades::noCell);
    }
}
