package diamonddicing.gui.compare;

import diamonddicing.explore.Words;
import diamonddicing.explore.internal.compare.Changes;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.Pen;
import diamonddicing.gui.reading.Figure;
import diamonddicing.table.Option;
import java.util.Comparator;
import java.util.List;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;

/** A bar for each dimension, of the values that left, stayed and entered, over their numbers. */
final class ChangeBars extends Figure {
    private static final int MOST = 3;
    private static final double ROW = 2.3;
    private static final List<Changes.Kind> ORDER =
            List.of(Changes.Kind.LEFT, Changes.Kind.STAYED, Changes.Kind.ENTERED);

    private List<Changes.InDimension> dimensions = List.of();

    /** Of many dimensions, it shows those that changed most. The table has them all. */
    void show(Changes changes) {
        List<Changes.InDimension> most = changes.dimensions().stream()
                .sorted(Comparator.comparingInt(each -> -each.left().length - each.entered().length))
                .limit(MOST)
                .toList();
        dimensions = changes.dimensions().stream().filter(most::contains).toList();
        requestLayout();
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.ceil(ROW * em() * dimensions.size());
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected void draw(Pen pen) {
        double names = Math.min(
                0.25 * getWidth(),
                dimensions.stream()
                        .mapToDouble(each -> widthOf(Words.value(each.name()), font()))
                        .max()
                        .orElse(0));
        for (int at = 0; at < dimensions.size(); at++) {
            Changes.InDimension dimension = dimensions.get(at);
            double top = at * ROW * em();
            pen.text(
                    fit(Words.value(dimension.name()), font(), names),
                    0,
                    top + em(),
                    type(font(), Ink.TEXT, TextAlignment.LEFT));
            drawBar(pen, dimension, names + em(), top);
        }
    }

    private void drawBar(Pen pen, Changes.InDimension dimension, double left, double top) {
        double all = Math.max(
                1,
                ORDER.stream().mapToInt(kind -> dimension.slices(kind).length).sum());
        double x = left;
        double keyAt = left;
        for (Changes.Kind kind : ORDER) {
            int count = dimension.slices(kind).length;
            double width = count == 0 ? 0 : 3 + (getWidth() - left - 9) * count / all;
            pen.fillRect(x, Math.rint(top + 0.2 * em()), Math.max(0, width - 1), Math.rint(0.7 * em()), 2, fill(kind));
            x += width;
            keyAt = key(pen, keyAt, top + 1.55 * em(), fill(kind), Words.number(count) + " " + Option.spell(kind));
        }
    }

    private Color fill(Changes.Kind kind) {
        return switch (kind) {
            case LEFT -> colour(Ink.FALLING);
            case STAYED -> tint(Ink.KEPT, 0.35);
            case ENTERED -> colour(Ink.KEPT);
        };
    }
}
