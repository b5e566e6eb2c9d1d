package diamonddicing.gui.profile;

import diamonddicing.explore.internal.profile.ColumnProfile;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;

/** The charts in as many columns as fit. Each goes under the shortest column so far, so the first are on top. */
final class ChartColumns extends Region {
    private static final double LEAST_WIDTH = 20;
    private static final double GAP = 1.6;

    private final List<ColumnChart> charts = new ArrayList<>();

    void show(Explorer explorer, List<ColumnProfile> columns, int mostBars) {
        while (charts.size() < columns.size()) {
            charts.add(Ui.named(new ColumnChart(explorer), "profile-chart-" + charts.size()));
        }
        charts.subList(columns.size(), charts.size()).clear();
        if (!getChildren().equals(charts)) {
            getChildren().setAll(charts);
        }
        for (int at = 0; at < charts.size(); at++) {
            charts.get(at).show(columns.get(at), mostBars);
        }
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        return arrange(width, false);
    }

    @Override
    protected double computeMinHeight(double width) {
        return arrange(width, false);
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth(), true);
    }

    private double arrange(double width, boolean placing) {
        double em = charts.isEmpty() ? 1 : charts.get(0).em();
        int count = Math.max(1, Math.min(charts.size(), (int) ((width / em + GAP) / (LEAST_WIDTH + GAP))));
        double each = Math.floor((width - (count - 1) * GAP * em) / count);
        double[] ends = new double[count];
        for (ColumnChart chart : charts) {
            int shortest = 0;
            for (int column = 1; column < count; column++) {
                shortest = ends[column] < ends[shortest] ? column : shortest;
            }
            if (placing) {
                chart.resizeRelocate(Math.rint(shortest * (each + GAP * em)), ends[shortest], each, chart.height());
            }
            ends[shortest] += chart.height() + Math.rint(em);
        }
        return Math.max(0, Arrays.stream(ends).max().orElse(0) - em);
    }
}
