package diamonddicing.gui.matrix;

import diamonddicing.gui.kit.Drawing;
import diamonddicing.gui.kit.Ink;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import javafx.scene.paint.Color;

/**
 * Turns densities into colours. The scale starts at 0, or a table that is nearly even would show its noise as a pattern.
 *
 * @param typical how far the average density is above {@code low}
 */
record Shades(Drawing canvas, double low, double high, double typical) {
    /** Densities that reach this many times their average go by their logarithm, or all but a few would look alike. */
    private static final int SKEWED = 5;

    static Shades of(Grid grid, Drawing canvas) {
        if (grid.isIncidence() && !grid.isBinned()) {
            // All cells are alike, and at full strength they would hide the frame.
            return new Shades(canvas, 0, 1.4, 1);
        }
        DoubleSummaryStatistics densities = grid.densities();
        double low = Math.min(0, densities.getMin());
        return new Shades(canvas, low, Math.max(low, roundUp(densities.getMax())), densities.getAverage() - low);
    }

    /** The densest square differs a little with every size of the matrix, and the top of the key should not. */
    static double roundUp(double density) {
        if (density <= 0) {
            return density;
        }
        double power = Math.pow(10, Math.floor(Math.log10(density)));
        return power
                * DoubleStream.of(1, 1.5, 2, 3, 5, 7.5)
                        .filter(round -> round * power >= density * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    boolean isLogarithmic() {
        return typical > 0 && high - low > SKEWED * typical;
    }

    /** From 0 to 1. */
    double depthOf(double density) {
        if (isLogarithmic()) {
            return Math.log1p(4 * (density - low) / typical) / Math.log1p(4 * (high - low) / typical);
        }
        return high == low ? 1 : (density - low) / (high - low);
    }

    Color colour(Grid.Standing standing, double depth) {
        return switch (standing) {
            case LEFT -> tint(Ink.KEPT, isDark() ? 0.3 + 0.7 * depth : 0.18 + 0.82 * depth);
            case FALLING -> tint(Ink.FALLING, 0.25 + 0.6 * depth);
            case GONE -> tint(Ink.DROPPED, isDark() ? 0.24 + 0.22 * depth : 0.14 + 0.24 * depth);
        };
    }

    Color noCell() {
        return tint(Ink.DROPPED, 0.04);
    }

    /** A faint tint that shows on white is lost on black, above all at a projector. */
    private boolean isDark() {
        return canvas.colour(Ink.PAPER).getBrightness() < 0.5;
    }

    private Color tint(Ink ink, double strength) {
        return canvas.colour(Ink.PAPER).interpolate(canvas.colour(ink), strength);
    }
}
