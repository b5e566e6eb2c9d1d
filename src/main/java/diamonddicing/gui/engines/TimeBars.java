package diamonddicing.gui.engines;

import diamonddicing.explore.Comparison;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** One bar for each engine, as long as its time, with the figures beside it. */
final class TimeBars extends GridPane {
    private static final double LEAST_WIDTH = 2;
    private static final int[] PERCENT_WIDTHS = {25, 36, 12, 15, 12};

    TimeBars() {
        getStyleClass().add("time-bars");
        for (int column = 0; column < PERCENT_WIDTHS.length; column++) {
            ColumnConstraints constraints = new ColumnConstraints();
            constraints.setPercentWidth(PERCENT_WIDTHS[column]);
            constraints.setHalignment(column < 2 ? HPos.LEFT : HPos.RIGHT);
            getColumnConstraints().add(constraints);
        }
    }

    /** Engines that have not run yet keep their rows, so that nothing jumps. */
    void show(List<Comparison.Run> runs) {
        DoubleSummaryStatistics times = runs.stream()
                .filter(run -> run.diamond().isPresent())
                .mapToDouble(Comparison.Run::seconds)
                .summaryStatistics();
        getChildren().clear();
        addRow(
                0,
                Stream.of("ENGINE", "", "TIME", "VS FASTEST", "PASSES")
                        .map(text -> Ui.label(text, "caption"))
                        .toArray(Node[]::new));
        for (int i = 0; i < Comparison.ENGINES.size(); i++) {
            int row = i + 1;
            Engine engine = Comparison.ENGINES.get(i);
            add(
                    Ui.explained(Ui.label(engine.title(), "card-heading"), engine.title() + ": " + engine.meaning()),
                    0,
                    row);
            if (i >= runs.size() || runs.get(i).diamond().isEmpty()) {
                add(Ui.label(i < runs.size() ? "could not run" : "…", "muted"), 1, row);
                continue;
            }
            Comparison.Run run = runs.get(i);
            BigDecimal ratio = BigDecimal.valueOf(run.seconds() / times.getMin())
                    .round(new MathContext(2))
                    .stripTrailingZeros();
            addRow(
                    row,
                    bar(run.seconds() / times.getMax()),
                    Ui.label(Words.duration(Math.round(run.seconds() * 1e9))),
                    Ui.label(Words.number(ratio) + "×"),
                    Ui.label(Words.number(run.diamond().orElseThrow().passes().size())));
        }
    }

    private static Pane bar(double share) {
        Region bar = Ui.styled(new Region(), "time-bar");
        Pane track = new Pane(bar);
        bar.prefWidthProperty()
                .bind(Bindings.max(LEAST_WIDTH, track.widthProperty().multiply(share)));
        bar.prefHeightProperty().bind(track.heightProperty());
        track.setPrefSize(0, 0);
        return track;
    }
}
