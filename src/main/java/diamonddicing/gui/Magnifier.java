package diamonddicing.gui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.stream.Stream;
import javafx.scene.Scene;

/**
 * Sets the size of the type: by a stylesheet, which dialogs, menus and tooltips take from their window. In presentation
 * mode it is as large as the window has room for, and larger still in pictures.
 */
final class Magnifier {
    /** As in the stylesheet. */
    private static final int USUAL = 13;
    // The room that the panes need, in ems.
    private static final double WIDTH = 70;
    private static final double HEIGHT = 39;
    /** Larger type may be asked for, up to this much of what fits with ease. Past that, only pictures grow. */
    private static final double TIGHT = 1.12;

    private static final int SMALLEST_PRESENTED = 14;
    private static final int LARGEST_PRESENTED = 26;
    /** 24 pixels or more on a screen of 1280 × 720, even under a title bar. */
    private static final double PICTURE_PRESENTED = 1.42;

    private static final double PICTURE_FILLING = 1.3;

    private final Scene scene;
    private final Appearance appearance;
    private String sheet = "";

    private Magnifier(Scene scene, Appearance appearance) {
        this.scene = scene;
        this.appearance = appearance;
    }

    static void install(Scene scene, Appearance appearance) {
        Magnifier magnifier = new Magnifier(scene, appearance);
        Stream.of(
                        scene.widthProperty(),
                        scene.heightProperty(),
                        appearance.presenting(),
                        appearance.zoom(),
                        appearance.filling())
                .forEach(input -> input.addListener((property, old, now) -> magnifier.update()));
    }

    private void update() {
        boolean presenting = appearance.presenting().get();
        double fitting = Math.min(scene.getWidth() / WIDTH, scene.getHeight() / HEIGHT);
        int usual = presenting ? (int) Math.max(SMALLEST_PRESENTED, Math.min(LARGEST_PRESENTED, fitting)) : USUAL;
        int asked = usual + appearance.zoom().get();
        int size = Math.min(asked, Math.max(usual, (int) (presenting ? TIGHT * fitting : fitting)));
        double enlarged =
                presenting ? PICTURE_PRESENTED : appearance.filling().get().isPresent() ? PICTURE_FILLING : 1;
        int picture = (int) Math.ceil(asked * enlarged);
        String wanted = size == USUAL && picture == USUAL ? "" : sheetFor(size, picture);
        if (!wanted.equals(sheet)) {
            scene.getStylesheets().remove(sheet);
            sheet = wanted;
            if (!sheet.isEmpty()) {
                scene.getStylesheets().add(sheet);
            }
        }
    }

    private static String sheetFor(int size, int picture) {
        String rules = ".root { -fx-font-size: " + size + "px; } .tooltip { -fx-font-size: " + (size - 1) + "px; }"
                + " .large, .root:filled .plot, .root:presenting .plot { -fx-font-size: " + picture + "px; }"
                + " .icon-button .ikonli-font-icon, .icon-menu .ikonli-font-icon, .link .ikonli-font-icon,"
                + " .message-bar > .ikonli-font-icon { -fx-icon-size: " + size + "px; }";
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(rules.getBytes(UTF_8));
    }
}
