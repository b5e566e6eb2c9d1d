package diamonddicing.gui.kit;

import diamonddicing.work.internal.Internal;
import javafx.scene.paint.Color;

/** Colours as an image holds them. */
@Internal
public final class Pixels {
    private Pixels() {}

    public static int argb(Color opaque) {
        return 0xFF << 24
                | (int) Math.round(255 * opaque.getRed()) << 16
                | (int) Math.round(255 * opaque.getGreen()) << 8
                | (int) Math.round(255 * opaque.getBlue());
    }
}
