package diamonddicing.gui.shaping;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.shape.Histogram;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;

/** The rows of a column in bins, with those of a range in colour. Dragging across bins chooses them. */
final class HistogramView extends Drawing {
    private static final double LOWEST_BAR = 2;
    private static final double LINE = 1.6;

    private final BiConsumer<Optional<String>, Optional<String>> onChoose;
    private List<Histogram.Bin> bins = List.of();
    private List<Condition> range = List.of();
    private int pressed;

    /** {@code onChoose} takes where the range starts and what it stays under, each unless it is open. */
    HistogramView(BiConsumer<Optional<String>, Optional<String>> onChoose) {
        this.onChoose = onChoose;
        getStyleClass().add("histogram");
        setOnMousePressed(event -> {
            pressed = binAt(event.getX());
            choose(pressed);
        });
        setOnMouseDragged(event -> choose(binAt(event.getX())));
        PointerTip.install(
                this,
                point -> Optional.of(binAt(point.getX()))
                        .filter(bin -> !bins.isEmpty())
                        .map(bins::get)
                        .map(bin -> bin.from() + " to under " + bin.to() + ": " + Words.count(bin.rows(), "row")));
    }

    void show(List<Histogram.Bin> counted) {
        bins = counted;
        repaint();
    }

    void select(List<Condition> bounds) {
        range = bounds;
        repaint();
    }

    private int binAt(double x) {
        return Math.max(0, Math.min(bins.size() - 1, (int) (x / getWidth() * bins.size())));
    }

    private void choose(int reached) {
        int first = Math.min(pressed, reached);
        int last = Math.max(pressed, reached);
        if (last < bins.size()) {
            onChoose.accept(
                    Optional.of(bins.get(first).from()).filter(from -> first > 0),
                    Optional.of(bins.get(last).to()).filter(to -> last < bins.size() - 1));
        }
    }

    @Override
    protected void paint(GraphicsContext pen) {
        if (bins.isEmpty()) {
            return;
        }
        double line = LINE * font().getSize();
        double floor = getHeight() - line;
        long most = bins.stream().mapToLong(Histogram.Bin::rows).max().orElse(1);
        double pitch = getWidth() / bins.size();
        for (int at = 0; at < bins.size(); at++) {
            Histogram.Bin bin = bins.get(at);
            double height = bin.rows() == 0 ? 0 : Math.max(LOWEST_BAR, (floor - line) * bin.rows() / most);
            double left = Math.rint(at * pitch);
            pen.setFill(colourOf(bin));
            pen.fillRect(left, floor - height, Math.rint((at + 1) * pitch) - left - 1, height);
        }
        pen.setFill(colour(Ink.MUTED));
        pen.fillRect(0, floor, getWidth(), 1);
        write(pen, "Tallest bar: " + Words.count(most, "row"), 0, line / 2);
        write(pen, bins.get(0).from(), 0, floor + line / 2);
        pen.setTextAlign(TextAlignment.RIGHT);
        write(pen, "Drag to choose", getWidth(), line / 2);
        write(pen, bins.get(bins.size() - 1).to(), getWidth(), floor + line / 2);
        if (bins.size() > 1) {
            int middle = bins.size() / 2;
            pen.setTextAlign(TextAlignment.CENTER);
            pen.fillRect(Math.rint(middle * pitch) - 1, floor, 1, LOWEST_BAR * 2);
            write(pen, bins.get(middle).from(), middle * pitch, floor + line / 2 + 1);
        }
    }

    /** A bin that a bound cuts through is pale, since only some of its rows may pass. */
    private Color colourOf(Histogram.Bin bin) {
        return switch (bin.within(range)) {
            case NONE -> colour(Ink.PAPER).interpolate(colour(Ink.MUTED), 0.4);
            case SOME -> colour(Ink.PAPER).interpolate(colour(Ink.KEPT), 0.55);
            case ALL -> colour(Ink.KEPT);
        };
    }
}
