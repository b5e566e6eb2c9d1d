package diamonddicing.gui.kit;

import static java.util.Objects.requireNonNull;

import diamonddicing.work.internal.Internal;
import java.util.List;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;

/** Inter, which ships with the app so that every computer lays the window out alike. Other scripts use the system's fonts. */
@Internal
public final class Typeface {
    /** As in the stylesheet. */
    public static final String FAMILY = "Inter";

    private static boolean loaded;

    private Typeface() {}

    /** Call before the first stylesheet is applied: JavaFX remembers a family that it did not find. */
    public static synchronized void load() {
        if (loaded) {
            return;
        }
        for (String style : List.of("Regular", "Bold", "Italic")) {
            String name = "/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf";
            Font.loadFont(requireNonNull(Typeface.class.getResource(name), name).toExternalForm(), 0);
        }
        loaded = true;
    }

    public static Font plain(double size) {
        load();
        return Font.font(FAMILY, size);
    }

    public static Font bold(double size) {
        load();
        return Font.font(FAMILY, FontWeight.BOLD, size);
    }

    public static Font italic(double size) {
        load();
        return Font.font(FAMILY, FontPosture.ITALIC, size);
    }
}
