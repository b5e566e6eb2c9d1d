package diamonddicing.gui.matrix;

import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.model.Shortcut;
import java.util.Optional;
import javafx.geometry.Rectangle2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.FontWeight;
import javafx.scene.text.TextAlignment;

/** Paints what stands around the grid: the values' names, and their totals. */
record LabelPainter(Grid grid, GridLayout layout, Drawing canvas, Optional<Shortcut> shortcut) {
    private static final double SLANT = 40;

    void paint(GraphicsContext pen) {
        paintRows(pen, grid.view().rows(), layout.box());
        paintColumns(pen, grid.view().columns(), layout.box());
    }

    private double em() {
        return canvas.font().getSize();
    }

    private void paintRows(GraphicsContext pen, Span rows, Rectangle2D box) {
        if (!layout.rowLabels()) {
            pen.save();
            pen.translate(box.getMinX() - 0.9 * em(), box.getMinY() + box.getHeight() / 2);
            pen.rotate(-90);
            paintCaption(pen, rows, 0, 0, box.getHeight());
            pen.restore();
            return;
        }
        double height = box.getHeight() / rows.bins();
        for (int bin = 0; bin < rows.bins(); bin++) {
            double y = box.getMinY() + (bin + 0.5) * height;
            Font font = dress(pen, rows, bin, Math.min(em(), height * 0.9));
            pen.setTextAlign(TextAlignment.RIGHT);
            pen.fillText(
                    canvas.fit(GridWords.label(grid, rows, bin), font, box.getMinX() - 0.7 * em()),
                    box.getMinX() - 0.6 * em(),
                    y);
            pen.setTextAlign(TextAlignment.LEFT);
            pen.fillText(GridLayout.total(grid, rows, bin), box.getMaxX() + 0.6 * em(), y);
        }
    }

    private void paintColumns(GraphicsContext pen, Span columns, Rectangle2D box) {
        if (!layout.columnLabels()) {
            paintCaption(pen, columns, box.getMinX() + box.getWidth() / 2, box.getMinY() - 0.9 * em(), box.getWidth());
            return;
        }
        double width = box.getWidth() / columns.bins();
        for (int bin = 0; bin < columns.bins(); bin++) {
            double x = box.getMinX() + (bin + 0.5) * width;
            Font font = dress(pen, columns, bin, layout.slanted() ? Math.min(em(), width * 0.62) : em());
            String label = GridWords.label(grid, columns, bin);
            pen.setTextAlign(TextAlignment.CENTER);
            if (layout.columnTotals()) {
                pen.fillText(GridLayout.total(grid, columns, bin), x, box.getMaxY() + 0.9 * em());
            }
            if (layout.slanted()) {
                double room = Math.min(
                        (box.getMinY() - 0.9 * em()) / Math.sin(Math.toRadians(SLANT)),
                        (canvas.getWidth() - x) / Math.cos(Math.toRadians(SLANT)));
                pen.save();
                pen.translate(x, box.getMinY() - 0.55 * em());
                pen.rotate(-SLANT);
                pen.setTextAlign(TextAlignment.LEFT);
                pen.fillText(canvas.fit(label, font, room), 0, 0);
                pen.restore();
            } else {
                pen.fillText(canvas.fit(label, font, width - 2), x, box.getMinY() - 0.9 * em());
            }
        }
    }

    private void paintCaption(GraphicsContext pen, Span side, double x, double y, double room) {
        pen.setFont(canvas.font());
        pen.setFill(canvas.colour(Ink.MUTED));
        pen.setTextAlign(TextAlignment.CENTER);
        pen.fillText(canvas.fit(GridWords.caption(grid, side), canvas.font(), room), x, y);
    }

    /** Weight and slant say what the colour says: bold is still in, and italic is what only the shortcut keeps. */
    private Font dress(GraphicsContext pen, Span side, int bin, double size) {
        int slice = side.dimension() < 0 ? -1 : grid.sliceOf(side, bin);
        Grid.Standing standing = slice < 0
                ? Grid.Standing.GONE
                : grid.standingOf(grid.view().trace().cascade().stepOf(slice));
        boolean wrong =
                slice >= 0 && shortcut.filter(once -> once.wronglyKeeps(slice)).isPresent();
        Ink ink = switch (standing) {
            case LEFT -> Ink.TEXT;
            case FALLING -> Ink.FALLING;
            case GONE -> wrong ? Ink.SHORTCUT : Ink.MUTED;
        };
        Font font = Font.font(
                canvas.font().getFamily(),
                standing == Grid.Standing.LEFT ? FontWeight.BOLD : FontWeight.NORMAL,
                wrong ? FontPosture.ITALIC : FontPosture.REGULAR,
                size);
        pen.setFont(font);
        pen.setFill(canvas.colour(ink));
        return font;
    }
}
