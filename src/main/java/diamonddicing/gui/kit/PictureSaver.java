package diamonddicing.gui.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.gui.model.Explorer;
import diamonddicing.table.InputException;
import diamonddicing.work.AtomicFile;
import diamonddicing.work.internal.Internal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.MenuButton;
import javafx.scene.image.Image;
import javafx.scene.transform.Transform;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Saves the picture that is in front of a deck, as it looks now. */
@Internal
public record PictureSaver(Deck deck, Explorer explorer, Desk desk) {
    /** Pixels in the file for each on the screen, which is sharp enough to print. */
    private static final int SHARPNESS = 2;

    public MenuButton button(String id) {
        MenuButton button = new MenuButton(
                "",
                new FontIcon(Feather.IMAGE),
                Ui.item("Save as PNG…", this::savePng),
                Ui.item("Save as SVG…", this::saveSvg));
        deck.afterRefresh(() -> button.setDisable(deck.picture().isEmpty()));
        return Ui.named(Ui.described(Ui.rigid(Ui.styled(button, "flat", "icon-menu")), "Save this picture"), id);
    }

    private void savePng() {
        deck.picture().ifPresent(node -> {
            Bounds box = node.localToParent(node.getLayoutBounds());
            SnapshotParameters sharp = new SnapshotParameters();
            sharp.setTransform(Transform.scale(SHARPNESS, SHARPNESS));
            sharp.setViewport(new Rectangle2D(
                    SHARPNESS * box.getMinX(),
                    SHARPNESS * box.getMinY(),
                    SHARPNESS * box.getWidth(),
                    SHARPNESS * box.getHeight()));
            sharp.setFill(deck.paper());
            Image picture = node.snapshot(sharp, null);
            desk.save(
                    explorer,
                    "PNG picture",
                    ending("png"),
                    (file, progress) -> PngFile.write(picture, file),
                    file -> {});
        });
    }

    private void saveSvg() {
        deck.picture().ifPresent(node -> {
            byte[] svg = SvgFile.of(node, deck.paper()).getBytes(UTF_8);
            desk.save(explorer, "SVG picture", ending("svg"), (file, progress) -> write(svg, file), file -> {});
        });
    }

    private static void write(byte[] contents, Path file) {
        try {
            AtomicFile.write(file, out -> out.write(contents));
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
    }

    private String ending(String extension) {
        String title = deck.front().title().toLowerCase(Locale.ROOT).replace("κ", "kappa");
        return "-" + title.replaceAll("\\W+", "-") + "." + extension;
    }
}
