package diamonddicing.gui.kit;

import diamonddicing.table.InputException;
import diamonddicing.work.AtomicFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;

/** Writes a picture without JavaFX's Swing module, which the installer then need not carry. */
public final class PngFile {
    private PngFile() {}

    public static void write(Image picture, Path file) {
        int width = (int) picture.getWidth();
        int height = (int) picture.getHeight();
        int[] pixels = new int[width * height];
        picture.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        try {
            AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
    }
}
