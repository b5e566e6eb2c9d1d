package diamonddicing.gui.kit;

import diamonddicing.table.Option;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** A canvas that fills its region, takes its colours and font from the stylesheet, and is painted at most once a frame. */
public abstract class Drawing extends Region {
    /** A piece of text on the canvas, and the space that it takes there. */
    @Internal
    public record Writing(String text, Bounds bounds) {}

    private final List<Writing> writings = new ArrayList<>();
    private final Canvas canvas = new Canvas();
    private final List<Text> swatches = new ArrayList<>();
    private final Text ruler = new Text();

    protected Drawing() {
        canvas.setManaged(false);
        getChildren().add(canvas);
        for (Ink ink : Ink.values()) {
            Text swatch = Ui.styled(new Text(), "ink-" + Option.spell(ink));
            swatch.setManaged(false);
            swatch.fillProperty().addListener((property, old, fill) -> repaint());
            swatch.fontProperty().addListener((property, old, font) -> repaint());
            swatches.add(swatch);
        }
        getChildren().addAll(swatches);
    }

    protected abstract void paint(GraphicsContext pen);

    public final void repaint() {
        setNeedsLayout(true);
    }

    public final Color colour(Ink ink) {
        return (Color) swatches.get(ink.ordinal()).getFill();
    }

    public final Font font() {
        return swatches.get(0).getFont();
    }

    public final double widthOf(String text, Font font) {
        ruler.setFont(font);
        ruler.setText(text);
        return ruler.getLayoutBounds().getWidth();
    }

    /** Draws one line of text as the pen would, centred on {@code y}, and notes it for {@link #writings}. */
    @Internal
    public final void write(GraphicsContext pen, String text, double x, double y) {
        if (text.isEmpty()) {
            return;
        }
        pen.setTextBaseline(VPos.CENTER);
        pen.fillText(text, x, y);
        double width = widthOf(text, pen.getFont());
        double height = pen.getFont().getSize();
        double left = switch (pen.getTextAlign()) {
            case CENTER -> x - width / 2;
            case RIGHT -> x - width;
            case LEFT, JUSTIFY -> x;
        };
        writings.add(new Writing(
                text, pen.getTransform().transform(new BoundingBox(left, y - height / 2, width, height))));
    }

    /** What the last painting wrote. A canvas cannot be asked, so this is how its words are checked. */
    @Internal
    public final List<Writing> writings() {
        return List.copyOf(writings);
    }

    /** The text, cut with an ellipsis if it is wider than {@code room}. */
    public final String fit(String text, Font font, double room) {
        double width = widthOf(text, font);
        if (width <= room) {
            return text;
        }
        int points = text.codePointCount(0, text.length());
        int kept = Math.max(1, Math.min(points - 1, (int) (points * (room - font.getSize()) / width)));
        String cut;
        // That guess is too long where the first letters are the wider ones.
        do {
            cut = text.substring(0, text.offsetByCodePoints(0, kept--)) + "…";
        } while (kept > 0 && widthOf(cut, font) > room);
        return cut;
    }

    @Override
    protected final void layoutChildren() {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        writings.clear();
        pen.save();
        pen.setFont(font());
        paint(pen);
        pen.restore();
    }
}
