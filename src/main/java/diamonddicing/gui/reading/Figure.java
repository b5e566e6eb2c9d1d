package diamonddicing.gui.reading;

import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.Picture;
import diamonddicing.gui.kit.Typeface;
import diamonddicing.work.internal.Internal;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** A picture with the few kinds of type and tint that these views use. */
@Internal
public abstract class Figure extends Picture {
    private static final double FINE = 0.86;

    protected Figure() {
        getStyleClass().add("reading-picture");
        onRoomChange(this::requestLayout);
    }

    public final double em() {
        return font().getSize();
    }

    public final Font fine() {
        return Typeface.plain(FINE * em());
    }

    public final Pen.Type type(Font font, Ink ink, TextAlignment alignment) {
        return new Pen.Type(font, colour(ink), alignment);
    }

    /** An opaque colour between the paper, at 0, and an ink, at 1. */
    public final Color tint(Ink ink, double strength) {
        return colour(Ink.PAPER).interpolate(colour(ink), strength);
    }

    /** A swatch and its words, from {@code x}. Returns where the next may start. */
    public final double key(Pen pen, double x, double y, Color swatch, String words) {
        double side = 0.7 * em();
        pen.fillRect(x, y - side / 2, side, side, 2, swatch);
        pen.text(words, x + em(), y, type(fine(), Ink.MUTED, TextAlignment.LEFT));
        return x + 2 * em() + widthOf(words, fine());
    }
}
