package diamonddicing.gui.matrix;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Paints the grid's cells: as tiles with their numbers where there is room, and otherwise as one image. */
record CellPainter(Grid grid, Rectangle2D box, Drawing canvas, LongSummaryStatistics range) {
    private static final double SMALLEST_TILE = 7;

    void paint(GraphicsContext pen) {
        double width = box.getWidth() / grid.view().columns().bins();
        double height = box.getHeight() / grid.view().rows().bins();
        if (Math.min(width, height) >= SMALLEST_TILE) {
            paintTiles(pen, width, height);
        } else {
            paintImage(pen);
        }
    }

    private void paintTiles(GraphicsContext pen, double width, double height) {
        double em = canvas.font().getSize();
        double gap = Math.min(width, height) > em ? 2 : 1;
        Font font = Font.font(canvas.font().getFamily(), Math.min(em * 0.95, height * 0.7));
        // Every cell of a plain incidence table weighs 1, which is not worth printing.
        boolean numbers = font.getSize() >= 0.65 * em
                && (grid.axes().aggregator() != Aggregator.COUNT || range.getMax() > 1)
                && canvas.widthOf(Words.amount(grid.axes(), range.getMax()), font) <= width - 2 * gap;
        pen.setFont(font);
        pen.setTextAlign(TextAlignment.CENTER);
        for (int row = 0; row < grid.view().rows().bins(); row++) {
            for (int column = 0; column < grid.view().columns().bins(); column++) {
                double x = box.getMinX() + column * width;
                double y = box.getMinY() + row * height;
                Color fill = fill(row, column);
                pen.setFill(fill);
                pen.fillRoundRect(x + gap / 2, y + gap / 2, width - gap, height - gap, 3 * gap, 3 * gap);
                Optional<Grid.Standing> standing = grid.standing(row, column);
                if (numbers && standing.isPresent()) {
                    pen.setFill(standing.get() == Grid.Standing.GONE ? canvas.colour(Ink.MUTED) : inkOn(fill));
                    pen.fillText(
                            Words.amount(grid.axes(), grid.weight(standing.get(), row, column)),
                            x + width / 2,
                            y + height / 2);
                }
            }
        }
    }

    private static Color inkOn(Color fill) {
        return fill.grayscale().getRed() < 0.52 ? Color.WHITE : Color.BLACK;
    }

    private void paintImage(GraphicsContext pen) {
        int columns = grid.view().columns().bins();
        WritableImage image = new WritableImage(columns, grid.view().rows().bins());
        for (int row = 0; row < grid.view().rows().bins(); row++) {
            for (int column = 0; column < columns; column++) {
                image.getPixelWriter().setColor(column, row, fill(row, column));
            }
        }
        pen.setImageSmoothing(false);
        pen.drawImage(image, box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }

    private Color fill(int row, int column) {
        Color paper = canvas.colour(Ink.PAPER);
        return grid.standing(row, column)
                .map(standing -> {
                    double depth = depth(grid.weight(standing, row, column));
                    return switch (standing) {
                        case LEFT -> paper.interpolate(canvas.colour(Ink.KEPT), 0.22 + 0.78 * depth);
                        case FALLING -> paper.interpolate(canvas.colour(Ink.FALLING), 0.25 + 0.6 * depth);
                        case GONE -> paper.interpolate(canvas.colour(Ink.DROPPED), 0.14 + 0.3 * depth);
                    };
                })
                .orElse(paper.interpolate(canvas.colour(Ink.DROPPED), 0.04));
    }

    /** From 0 to 1. Weights that span orders of magnitude go by their logarithm, or all but a few would look alike. */
    private double depth(long weight) {
        double above = (double) weight - range.getMin();
        double span = (double) range.getMax() - range.getMin();
        if (span == 0) {
            return 0.7;
        }
        double typical = Math.max(1, range.getAverage() - range.getMin());
        return span > 5 * typical ? Math.log1p(4 * above / typical) / Math.log1p(4 * span / typical) : above / span;
    }
}
