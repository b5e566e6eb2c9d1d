package diamonddicing.gui.matrix;

import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Paints the line under the matrix that says how much of the cube is in view, and what its colours mean. */
record KeyPainter(Grid grid, Shades shades, Drawing canvas) {
    private static final double LARGEST_TYPE = 18;

    /** Words, after a strip of colours that is so many ems wide. */
    private record Part(List<Color> patch, double ems, String words) {}

    /** A key or a caption is read from close by, so at a projector it leaves its room to the names. */
    static Font font(Drawing canvas) {
        double em = canvas.font().getSize();
        return Typeface.plain(Math.min(0.92 * em, Math.max(LARGEST_TYPE, 0.7 * em)));
    }

    static double height(Drawing canvas) {
        return 1.6 * font(canvas).getSize();
    }

    void paint(Pen pen) {
        Font font = font(canvas);
        double em = font.getSize();
        List<Part> parts = parts();
        // What matters least comes last, and is left out where there is no room.
        while (!parts.isEmpty() && widthOf(parts, font) > canvas.getWidth()) {
            parts = parts.subList(0, parts.size() - 1);
        }
        double x = (canvas.getWidth() - widthOf(parts, font)) / 2;
        double y = canvas.getHeight() - 0.7 * em;
        for (Part part : parts) {
            for (int at = 0; at < part.patch().size(); at++) {
                double width = Math.floor((part.ems() - 0.5) * em / part.patch().size());
                pen.fillRect(
                        Math.rint(x + 0.2 * em) + at * width,
                        y - 0.4 * em,
                        width,
                        0.8 * em,
                        0,
                        part.patch().get(at));
            }
            pen.text(
                    part.words(),
                    x + part.ems() * em,
                    y,
                    new Pen.Type(font, canvas.colour(Ink.MUTED), TextAlignment.LEFT));
            x += widthOf(List.of(part), font);
        }
    }

    private double widthOf(List<Part> parts, Font font) {
        return parts.stream()
                .mapToDouble(part -> (part.ems() + 0.3) * font.getSize() + canvas.widthOf(part.words(), font))
                .sum();
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        String extent = GridWords.inView(grid);
        if (!extent.isEmpty()) {
            parts.add(new Part(List.of(), 0, extent + "  "));
        }
        if (grid.axes().isDirected()) {
            parts.add(new Part(List.of(), 0, "Links go from row to column  "));
        }
        if (grid.isIncidence() && !grid.isBinned()) {
            parts.add(new Part(
                    List.of(shades.colour(Grid.Standing.LEFT, shades.depthOf(1))), 1.5, GridWords.left(grid) + " "));
        } else {
            List<Color> ramp = IntStream.rangeClosed(0, 6)
                    .mapToObj(step -> shades.colour(Grid.Standing.LEFT, step / 6.0))
                    .toList();
            parts.add(new Part(
                    ramp,
                    4,
                    GridWords.figure(grid, shades.low()) + " to " + GridWords.figure(grid, shades.high()) + " "
                            + GridWords.densityUnit(grid) + (shades.isLogarithmic() ? ", log scale " : " ")));
        }
        parts.add(new Part(List.of(shades.colour(Grid.Standing.GONE, 0.7)), 1.5, "dropped"));
        return parts;
    }
}
