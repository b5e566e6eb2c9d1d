package diamonddicing.gui.samples;

import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.Picture;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The picture on a sample's tile. It is blank until the sample has been diced. */
final class MiniatureView extends Picture {
    /** Of the faintest square, which holds one cell where others hold many. */
    private static final double FAINTEST = 0.35;

    private @Nullable Miniature miniature;

    MiniatureView() {
        // Unlike other pictures, it has no words to enlarge for a projector.
        getStyleClass().setAll("miniature");
    }

    void show(Miniature ready) {
        miniature = ready;
        repaint();
    }

    @Override
    protected void draw(Pen pen) {
        if (miniature == null) {
            return;
        }
        int[][] cells = miniature.cells();
        double side = Math.min(getWidth(), getHeight()) / Math.max(cells.length, cells[0].length);
        double gap = side > 5 ? 1 : 0;
        int most = Arrays.stream(cells).flatMapToInt(Arrays::stream).max().orElse(1);
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells[row].length; column++) {
                if (cells[row][column] > 0) {
                    double strength = FAINTEST + (1 - FAINTEST) * Math.log1p(cells[row][column]) / Math.log1p(most);
                    pen.fillRect(
                            column * side,
                            row * side,
                            side - gap,
                            side - gap,
                            0,
                            miniature.kept()[row][column]
                                    ? colour(Ink.KEPT).deriveColor(0, 1, 1, strength)
                                    : colour(Ink.DROPPED).deriveColor(0, 1, 1, FAINTEST * strength));
                }
            }
        }
    }
}
