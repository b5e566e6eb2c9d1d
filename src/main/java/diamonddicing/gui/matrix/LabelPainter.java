package diamonddicing.gui.matrix;

import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.kit.Typeface;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** Paints what stands around the grid: the values' names, and their totals. */
record LabelPainter(Grid grid, GridLayout layout, Drawing canvas, Marks marks) {
    void paint(Pen pen) {
        paintRows(pen, grid.view().rows(), layout.box());
        paintColumns(pen, grid.view().columns(), layout.box());
    }

    private void paintRows(Pen pen, Span rows, Rectangle2D box) {
        if (!layout.rowLabels()) {
            pen.text(
                    caption(rows, box.getHeight()),
                    box.getMinX() - captionGap(),
                    box.getMinY() + box.getHeight() / 2,
                    captionType().turned(-90));
            return;
        }
        double height = box.getHeight() / rows.bins();
        double gap = 0.6 * layout.rowType();
        List<String> labels = labels(rows);
        for (int bin = 0; bin < rows.bins(); bin++) {
            double y = box.getMinY() + (bin + 0.5) * height;
            Pen.Type type = typeOf(rows, bin, layout.rowType());
            pen.text(
                    fit(type, labels, bin, box.getMinX() - gap),
                    box.getMinX() - gap,
                    y,
                    type.aligned(TextAlignment.RIGHT));
            pen.text(total(rows, bin), box.getMaxX() + gap, y, type.aligned(TextAlignment.LEFT));
        }
    }

    private void paintColumns(Pen pen, Span columns, Rectangle2D box) {
        if (!layout.columnLabels()) {
            pen.text(
                    caption(columns, box.getWidth()),
                    box.getMinX() + box.getWidth() / 2,
                    box.getMinY() - captionGap(),
                    captionType());
            return;
        }
        double width = box.getWidth() / columns.bins();
        double em = layout.columnType();
        List<String> labels = labels(columns);
        for (int bin = 0; bin < columns.bins(); bin++) {
            double x = box.getMinX() + (bin + 0.5) * width;
            Pen.Type type = typeOf(columns, bin, em);
            if (layout.columnTotals()) {
                pen.text(total(columns, bin), x, box.getMaxY() + 0.85 * em, type);
            }
            if (layout.slanted()) {
                double room = Math.min(
                        (box.getMinY() - em) / Math.sin(GridLayout.SLANT),
                        (canvas.getWidth() - x - 0.4 * em) / Math.cos(GridLayout.SLANT));
                pen.text(
                        fit(type, labels, bin, room),
                        x,
                        box.getMinY() - 0.6 * em,
                        type.aligned(TextAlignment.LEFT).turned(-Math.toDegrees(GridLayout.SLANT)));
            } else {
                pen.text(fit(type, labels, bin, width - 3), x, box.getMinY() - 0.85 * em, type);
            }
        }
    }

    private List<String> labels(Span side) {
        return IntStream.range(0, side.bins())
                .mapToObj(bin -> GridWords.label(grid, side, bin))
                .toList();
    }

    private String fit(Pen.Type type, List<String> labels, int bin, double room) {
        return TellingLabels.shorten(labels.get(bin), labels, text -> canvas.widthOf(text, type.font()) <= room);
    }

    private String total(Span side, int bin) {
        return marks.showsTotals(side) ? GridWords.total(grid, side, bin) : "";
    }

    private String caption(Span side, double room) {
        return GridWords.caption(grid, side, text -> canvas.widthOf(text, KeyPainter.font(canvas)) <= room);
    }

    private double captionGap() {
        return 0.9 * KeyPainter.font(canvas).getSize();
    }

    private Pen.Type captionType() {
        return new Pen.Type(KeyPainter.font(canvas), canvas.colour(Ink.MUTED), TextAlignment.CENTER);
    }

    /** Weight and slant say what the colour says: bold is still in, and italic is what filtering once wrongly keeps. */
    private Pen.Type typeOf(Span side, int bin, double size) {
        int slice = side.dimension() < 0 ? -1 : grid.sliceOf(side, bin);
        Grid.Standing standing = slice < 0 ? Grid.Standing.GONE : grid.standingOf(slice);
        boolean wrong = slice >= 0
                && marks.shortcut().filter(once -> once.wronglyKeeps(slice)).isPresent();
        Ink ink = switch (standing) {
            case LEFT -> Ink.TEXT;
            case FALLING -> Ink.FALLING;
            case GONE -> wrong ? Ink.SHORTCUT : Ink.MUTED;
        };
        Font plain = wrong ? Typeface.italic(size) : Typeface.plain(size);
        return new Pen.Type(
                standing == Grid.Standing.LEFT ? Typeface.bold(size) : plain, canvas.colour(ink), TextAlignment.CENTER);
    }
}
