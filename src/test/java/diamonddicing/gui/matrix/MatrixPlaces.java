package diamonddicing.gui.matrix;

import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;

/** Where the matrix has drawn things, for tests outside its package. */
public final class MatrixPlaces {
    private MatrixPlaces() {}

    /** The cells in the scene, without their names and totals. */
    public static Bounds grid(Node matrix) {
        Rectangle2D box = ((HeatMap) matrix).gridLayout().orElseThrow().box();
        return matrix.localToScene(new BoundingBox(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight()));
    }
}
