package diamonddicing.gui.profile;

import diamonddicing.explore.internal.profile.BeforeAfter;
import diamonddicing.explore.internal.profile.TableFormat;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.text.TextAlignment;

/** The table before and after. It lies on its side where there is room, which leaves more height for the charts. */
final class SummaryTable extends Figure {
    private static final double LINE = 1.4;
    private static final double GAP = 1.1;
    private static final double LONGEST_NAME = 11;
    private static final int AFTER = 2;

    /** A header and then each line, as it is copied. */
    private List<List<String>> upright = List.of(BeforeAfter.HEADER);

    void show(BeforeAfter table) {
        upright = Stream.concat(
                        Stream.of(BeforeAfter.HEADER), table.lines().stream().map(BeforeAfter.Line::fields))
                .toList();
        setAccessibleText(table.as(TableFormat.TEXT));
        requestLayout();
    }

    private List<List<String>> sideways() {
        return IntStream.range(0, BeforeAfter.HEADER.size())
                .mapToObj(field -> upright.stream()
                        .map(line -> field == 0 ? fit(line.get(0), font(), LONGEST_NAME * em()) : line.get(field))
                        .toList())
                .toList();
    }

    private boolean fitsSideways(double width) {
        return Arrays.stream(widths(sideways())).sum() - GAP * em() <= width;
    }

    private double[] widths(List<List<String>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> GAP * em()
                        + IntStream.range(0, rows.size())
                                .mapToDouble(row -> widthOf(rows.get(row).get(column), row == 0 ? fine() : bold()))
                                .max()
                                .orElse(0))
                .toArray();
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.ceil(LINE * em() * (fitsSideways(width) ? BeforeAfter.HEADER.size() : upright.size())) + 2;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected void draw(Pen pen) {
        boolean onSide = fitsSideways(getWidth());
        List<List<String>> rows = onSide ? sideways() : upright;
        double[] widths = widths(rows);
        double spare = getWidth() - Arrays.stream(widths).sum() + GAP * em();
        double stretch = Math.max(0, Math.min(2 * em(), spare / (widths.length - 1)));
        widths[0] += Math.min(0, spare) - GAP * em();
        double right = Arrays.stream(widths).sum() + stretch * (widths.length - 1);
        for (int row = 0; row < rows.size(); row++) {
            double y = (row + 0.5) * LINE * em();
            pen.text(fit(rows.get(row).get(0), font(), widths[0]), 0, y, type(font(), Ink.MUTED, TextAlignment.LEFT));
            double x = widths[0];
            for (int column = 1; column < widths.length; column++) {
                x += widths[column] + stretch;
                boolean after = (onSide ? row : column) == AFTER;
                pen.text(
                        rows.get(row).get(column),
                        x,
                        y,
                        row == 0
                                ? type(fine(), Ink.MUTED, TextAlignment.RIGHT)
                                : type(after ? bold() : font(), after ? Ink.KEPT : Ink.TEXT, TextAlignment.RIGHT));
            }
        }
        Pen.Stroke rule = new Pen.Stroke(tint(Ink.MUTED, 0.3), 1);
        for (int line : new int[] {1, rows.size()}) {
            double y = Math.rint(line * LINE * em()) + 0.5;
            pen.line(0, y, right, y, rule);
        }
    }
}
