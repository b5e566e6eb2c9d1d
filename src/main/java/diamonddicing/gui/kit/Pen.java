package diamonddicing.gui.kit;

import diamonddicing.work.internal.Internal;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Draws a {@link Picture}, on the screen or in a file. Places and sizes are in pixels. */
@Internal
public interface Pen {
    /**
     * How a line is drawn.
     *
     * @param dashes the lengths of dashes and gaps in turn, or none for a solid line
     */
    record Stroke(Color colour, double width, List<Double> dashes) {
        public Stroke(Color colour, double width) {
            this(colour, width, List.of());
        }

        public Stroke(Color colour, double width, double dash) {
            this(colour, width, List.of(dash, dash));
        }
    }

    /**
     * How text is written.
     *
     * @param degrees clockwise, about the text's place
     */
    record Type(Font font, Color colour, TextAlignment alignment, double degrees) {
        public Type(Font font, Color colour, TextAlignment alignment) {
            this(font, colour, alignment, 0);
        }

        public Type turned(double clockwise) {
            return new Type(font, colour, alignment, clockwise);
        }

        public Type aligned(TextAlignment changed) {
            return new Type(font, colour, changed, degrees);
        }
    }

    /** On the screen, very many shapes may be quicker as one image. A file should have the shapes. */
    default boolean isFile() {
        return false;
    }

    void fillRect(double x, double y, double width, double height, double radius, Color colour);

    void strokeRect(double x, double y, double width, double height, double radius, Stroke stroke);

    void fillCircle(double x, double y, double radius, Color colour);

    void strokeCircle(double x, double y, double radius, Stroke stroke);

    void line(double fromX, double fromY, double toX, double toY, Stroke stroke);

    void polyline(double[] xs, double[] ys, Stroke stroke);

    void fillPolygon(double[] xs, double[] ys, Color colour);

    /** Stretches an image over a box, keeping its pixels sharp. */
    void image(Image image, Rectangle2D box);

    /** One line of text, whose middle is at {@code y}. */
    void text(String text, double x, double y, Type type);
}
