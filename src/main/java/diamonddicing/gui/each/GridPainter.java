package diamonddicing.gui.each;

import diamonddicing.explore.Words;
import diamonddicing.explore.internal.each.GroupGrid;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.WritableImage;
import javafx.scene.text.TextAlignment;

/** Draws the sizes of the groups' diamonds, and under them one dimension's values against the groups. */
record GridPainter(Figure figure, GroupGrid grid, int dimension) {
    private static final double ROW = 1.3;
    private static final double BARS = 4.2;
    private static final double WIDE_COLUMN = 3.8;
    private static final double SLANTED_NAMES = 6;
    private static final double OVERVIEW = 4;
    private static final double KEY = 1.7;
    private static final double DROPPED_TINT = 0.25;
    private static final int MEASURED = 60;

    int rowCount() {
        return grid.valueCount(dimension);
    }

    GridFrame frame() {
        double em = figure.em();
        double names = IntStream.range(0, Math.min(MEASURED, rowCount()))
                .mapToDouble(rank -> figure.widthOf(nameOf(rank), figure.font()))
                .reduce(5 * em, Math::max);
        double left = Math.rint(Math.min(0.3 * figure.getWidth(), names) + 0.6 * em);
        int groups = Math.max(1, grid.groups().size());
        double widest = widestGroup();
        double column = Math.min(
                Math.max(WIDE_COLUMN * em, widest + 0.6 * em),
                (figure.getWidth() - left - (OVERVIEW + 1) * em) / groups);
        boolean turned = widest > column - 0.3 * em;
        double barsEnd = Math.rint(Math.min(BARS * em, figure.getHeight() / 4));
        double top = barsEnd + Math.rint(turned ? 0.72 * Math.min(widest, SLANTED_NAMES * em) + em : 1.6 * em);
        double row = Math.rint(ROW * em);
        int rows = Math.max(0, Math.min(rowCount(), (int) ((figure.getHeight() - top - KEY * em) / row)));
        double overview = rows < rowCount() ? Math.rint(left + groups * column + 0.8 * em) : Double.MAX_VALUE;
        return new GridFrame(left, column, grid.groups().size(), barsEnd, top, row, rows, turned, overview);
    }

    private double widestGroup() {
        return grid.groups().stream()
                .limit(MEASURED)
                .mapToDouble(group -> figure.widthOf(Words.value(group.value()), figure.fine()))
                .max()
                .orElse(0);
    }

    private String nameOf(int rank) {
        return Words.label(grid.axes(), grid.slice(dimension, rank));
    }

    void draw(Pen pen, GridFrame frame, int firstRow, int selected) {
        drawSizes(pen, frame);
        drawNames(pen, frame);
        for (int row = 0; row < frame.rowsInSight(); row++) {
            drawRow(pen, frame, firstRow + row, frame.top() + row * frame.row(), firstRow + row == selected);
        }
        if (frame.rowsInSight() < rowCount() && frame.rowsInSight() > 0) {
            drawOverview(pen, frame, firstRow);
        }
        double y = frame.bottom() + figure.em();
        double x = figure.key(pen, 0, y, figure.colour(Ink.KEPT), "in the diamond");
        x = figure.key(pen, x, y, figure.tint(Ink.DROPPED, DROPPED_TINT), "dropped");
        pen.text("blank: no rows", x, y, figure.type(figure.fine(), Ink.MUTED, TextAlignment.LEFT));
    }

    private void drawSizes(Pen pen, GridFrame frame) {
        List<GroupGrid.Group> groups = grid.groups();
        double em = figure.em();
        long most = groups.stream().mapToLong(GroupGrid.Group::cells).reduce(1, Math::max);
        boolean numbered = figure.widthOf(Words.number(most), figure.fine()) < frame.column() - 0.2 * em;
        Pen.Type note = figure.type(figure.fine(), Ink.MUTED, TextAlignment.RIGHT);
        pen.text(Words.cellNoun(grid.axes()) + "s kept", frame.left() - 0.6 * em, frame.barsEnd() - 0.6 * em, note);
        double room = frame.barsEnd() - 1.2 * em;
        if (!numbered) {
            pen.text(Words.number(most), frame.left() - 0.6 * em, 1.2 * em, note);
            pen.line(
                    frame.left(), 1.2 * em, frame.right(), 1.2 * em, new Pen.Stroke(figure.tint(Ink.MUTED, 0.3), 1, 3));
        }
        for (int g = 0; g < groups.size(); g++) {
            long cells = groups.get(g).cells();
            double height = cells == 0 ? 0 : Math.max(1, room * cells / most);
            double inset = 0.15 * frame.column();
            pen.fillRect(
                    frame.x(g) + inset,
                    frame.barsEnd() - height,
                    frame.column() - 2 * inset,
                    height,
                    0,
                    figure.tint(Ink.KEPT, 0.55));
            if (numbered) {
                pen.text(
                        Words.number(cells),
                        frame.x(g) + frame.column() / 2,
                        frame.barsEnd() - height - 0.55 * em,
                        figure.type(figure.fine(), Ink.TEXT, TextAlignment.CENTER));
            }
        }
        double floor = frame.barsEnd() + 0.5;
        pen.line(frame.left(), floor, frame.right(), floor, new Pen.Stroke(figure.tint(Ink.MUTED, 0.5), 1));
    }

    /** Where not all fit, the groups with the largest diamonds are named first. */
    private void drawNames(Pen pen, GridFrame frame) {
        double em = figure.em();
        int apart = frame.turned() ? (int) Math.ceil(1.2 * em / frame.column()) : 1;
        boolean[] crowded = new boolean[frame.groups()];
        for (int g : IntStream.range(0, frame.groups())
                .boxed()
                .sorted(Comparator.comparingLong(
                        each -> -grid.groups().get(each).cells()))
                .toList()) {
            if (!crowded[g]) {
                Arrays.fill(crowded, Math.max(0, g - apart + 1), Math.min(crowded.length, g + apart), true);
                String name = Words.value(grid.groups().get(g).value());
                Pen.Type type = figure.type(figure.fine(), Ink.TEXT, TextAlignment.CENTER);
                pen.text(
                        frame.turned() ? figure.fit(name, figure.fine(), SLANTED_NAMES * em) : name,
                        frame.x(g) + frame.column() / 2,
                        frame.barsEnd() + (frame.turned() ? 0.5 : 0.8) * em,
                        frame.turned() ? type.aligned(TextAlignment.RIGHT).turned(-45) : type);
            }
        }
    }

    private void drawRow(Pen pen, GridFrame frame, int rank, double top, boolean selected) {
        int slice = grid.slice(dimension, rank);
        double gap = frame.column() > 5 ? 1 : 0;
        if (selected) {
            pen.fillRect(0, top, frame.left(), frame.row() - 1, 0, figure.tint(Ink.KEPT, 0.15));
        }
        double room = frame.left() - 0.6 * figure.em();
        pen.text(
                figure.fit(nameOf(rank), figure.font(), room),
                room,
                top + frame.row() / 2,
                figure.type(figure.font(), Ink.TEXT, TextAlignment.RIGHT));
        for (int g = 0; g < frame.groups(); g++) {
            GroupGrid.Group group = grid.groups().get(g);
            if (group.present().get(slice)) {
                boolean kept = group.kept().get(slice);
                // A dropped value's mark is thinner too, so that colour is not the only signal.
                double inset = kept ? 0 : Math.rint(0.3 * frame.row());
                double x = gap > 0 ? Math.rint(frame.x(g)) : frame.x(g);
                pen.fillRect(
                        x,
                        top + inset,
                        gap > 0 ? Math.rint(frame.x(g + 1)) - x - gap : frame.column(),
                        frame.row() - 1 - 2 * inset,
                        0,
                        kept ? figure.tint(Ink.KEPT, 0.85) : figure.tint(Ink.DROPPED, DROPPED_TINT));
            }
        }
        if (selected) {
            pen.strokeRect(
                    0.5, top - 0.5, frame.right() - 1, frame.row(), 0, new Pen.Stroke(figure.colour(Ink.TEXT), 1));
        }
    }

    private void drawOverview(Pen pen, GridFrame frame, int firstRow) {
        float[][] shares = grid.overview(dimension);
        double height = frame.bottom() - frame.top();
        double width = Math.floor(Math.min(frame.right() - frame.left(), figure.getWidth() - frame.overview() - 2));
        // No pixel of the image may be lost in drawing it, so it is never larger than its box.
        int across = (int) Math.max(1, Math.min(shares.length, width));
        int down = (int) Math.min(shares[0].length, height);
        double[] sums = new double[across * down];
        int[] counts = new int[sums.length];
        for (int g = 0; g < shares.length; g++) {
            for (int band = 0; band < shares[g].length; band++) {
                int pixel = band * down / shares[g].length * across + g * across / shares.length;
                sums[pixel] += shares[g][band];
                counts[pixel]++;
            }
        }
        WritableImage image = new WritableImage(across, down);
        for (int pixel = 0; pixel < sums.length; pixel++) {
            image.getPixelWriter()
                    .setColor(
                            pixel % across,
                            pixel / across,
                            figure.tint(Ink.KEPT, 0.04 + 0.66 * sums[pixel] / counts[pixel]));
        }
        pen.image(image, new Rectangle2D(frame.overview(), frame.top(), width, height));
        pen.strokeRect(
                frame.overview() - 1,
                frame.top() + height * firstRow / rowCount(),
                width + 2,
                Math.max(3, height * frame.rowsInSight() / rowCount()),
                0,
                new Pen.Stroke(figure.colour(Ink.TEXT), 1.5));
        pen.text(
                "all " + Words.number(rowCount()),
                frame.overview() + width,
                frame.top() - 0.8 * figure.em(),
                figure.type(figure.fine(), Ink.MUTED, TextAlignment.RIGHT));
    }
}
