package diamonddicing.gui.charts;

import diamonddicing.export.report.Figure;
import diamonddicing.export.report.Ruler;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.Ui;
import diamonddicing.table.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;
import javafx.util.converter.NumberStringConverter;

/** Draws a {@link Figure} with a stock line chart, a legend and a tooltip for the nearest point. */
final class Plot extends VBox {
    private static final double TIP_REACH = 24;
    private static final double LABEL_GAP = 6;
    private static final int LONG_LABEL = 10;
    private static final double LINES_AROUND_PLOT = 8;

    private final NumberAxis xAxis = new NumberAxis();
    private final NumberAxis yAxis = new NumberAxis();
    private final LineChart<Number, Number> chart = new LineChart<>(xAxis, yAxis) {
        @Override
        protected void layoutPlotChildren() {
            super.layoutPlotChildren();
            thinLabels(getData());
        }
    };
    private final FlowPane legend = Ui.styled(new FlowPane(), "plot-legend");
    private final Label caption = Ui.rigid(Ui.label("", "muted"));
    private Optional<Figure> figure = Optional.empty();

    Plot(String name) {
        chart.setAnimated(false);
        chart.setLegendVisible(false);
        chart.setCreateSymbols(false);
        chart.setVerticalGridLinesVisible(false);
        chart.setAxisSortingPolicy(LineChart.SortingPolicy.NONE);
        chart.setMinSize(0, 0);
        chart.setAccessibleText(name);

        // Marks and labels at the very edge would be cut in half.
        chart.lookup(".plot-content").getParent().setClip(null);
        heightProperty().addListener((property, old, height) -> placeTitles());
        xAxis.tickLabelFontProperty().addListener((property, old, font) -> placeTitles());
        PointerTip.install(chart, this::tipAt);
        getStyleClass().add("plot");
        getChildren().addAll(Ui.growing(chart), Ui.styled(new HBox(caption, legend), "plot-foot"));
        legend.prefWrapLengthProperty().bind(widthProperty());
        setMinSize(0, 0);
    }

    void show(Figure shown) {
        figure = Optional.of(shown);
        rule(xAxis, shown.x());
        rule(yAxis, shown.y());
        placeTitles();
        chart.getData()
                .setAll(shown.curves().stream()
                        .map(curve -> series(shown, curve))
                        .toList());
        for (int index = 0; index < shown.curves().size(); index++) {
            Node line = chart.getData().get(index).getNode();
            tint(line, shown.curves().get(index))
                    .setVisible(shown.curves().get(index).joined());
        }
        legend.getChildren()
                .setAll(shown.curves().stream()
                        .filter(curve ->
                                !curve.name().isEmpty() && !curve.points().isEmpty())
                        .map(Plot::legendEntry)
                        .toList());
        Ui.setShown(legend, !legend.getChildren().isEmpty());
    }

    /** A title that is longer than the chart is high would be cut, so a caption beside the legend then names both. */
    private void placeTitles() {
        figure.ifPresent(shown -> {
            Text title = new Text(shown.y().title());
            title.setFont(xAxis.getTickLabelFont());
            boolean fits = title.getLayoutBounds().getWidth()
                            + LINES_AROUND_PLOT * title.getFont().getSize()
                    <= getHeight();
            yAxis.setLabel(fits ? shown.y().title() : null);
            xAxis.setLabel(fits ? shown.x().title() : null);
            caption.setText(shown.y().title() + " by " + shown.x().title());
            Ui.setShown(caption, !fits);
        });
    }

    private static void rule(NumberAxis axis, Ruler ruler) {
        axis.setAutoRanging(false);
        axis.setMinorTickVisible(false);
        axis.setLowerBound(ruler.from());
        axis.setUpperBound(ruler.to());
        axis.setTickUnit(ruler.step());
        // An axis measures a DefaultFormatter's ticks without calling it, and would leave them too little room.
        axis.setTickLabelFormatter(new NumberStringConverter() {
            @Override
            public String toString(Number place) {
                return ruler.tick(place.doubleValue());
            }
        });
    }

    /** Hides each label that would run into a later one. */
    private static void thinLabels(List<XYChart.Series<Number, Number>> curves) {
        List<Bounds> taken = new ArrayList<>();
        for (XYChart.Series<Number, Number> curve : curves) {
            for (int at = curve.getData().size() - 1; at >= 0; at--) {
                Node symbol = curve.getData().get(at).getNode();
                Node label = symbol == null ? null : symbol.lookup(".point-label");
                if (label != null) {
                    Bounds box = label.localToScene(label.getLayoutBounds());
                    label.setVisible(taken.stream()
                            .noneMatch(other -> other.intersects(
                                    box.getMinX(), box.getMinY(), box.getWidth() + LABEL_GAP, box.getHeight())));
                    if (label.isVisible()) {
                        taken.add(box);
                    }
                }
            }
        }
    }

    private static XYChart.Series<Number, Number> series(Figure figure, Figure.Curve curve) {
        List<XYChart.Data<Number, Number>> data = new ArrayList<>();
        for (Figure.Point point : curve.points()) {
            XYChart.Data<Number, Number> datum =
                    new XYChart.Data<>(figure.x().place(point.x()), figure.y().place(point.y()));
            if (point.mark() != Figure.Mark.NONE || !point.label().isEmpty()) {
                datum.setNode(symbol(
                        curve,
                        point,
                        figure.x().place(point.x())
                                > (point.label().length() > LONG_LABEL ? 0.6 : 0.9)
                                        * figure.x().to()));
            }
            data.add(datum);
        }
        return new XYChart.Series<>(FXCollections.observableList(data));
    }

    private static Node symbol(Figure.Curve curve, Figure.Point point, boolean atRightEdge) {
        StackPane symbol = new StackPane(mark(curve, point.mark()));

        if (!point.label().isEmpty()) {
            Text label = Ui.styled(new Text(point.label()), "point-label");
            label.setManaged(false);
            label.setY(-4);
            label.layoutXProperty()
                    .bind(label.layoutBoundsProperty().map(bounds -> atRightEdge ? 10 - bounds.getWidth() : 8));
            symbol.getChildren().add(label);
        }
        return symbol;
    }

    private static Node mark(Figure.Curve curve, Figure.Mark mark) {
        return tint(Ui.styled(new Region(), "mark", Option.spell(mark)), curve);
    }

    private static Node legendEntry(Figure.Curve curve) {
        Label entry = Ui.label(curve.name(), "muted");
        entry.setGraphic(
                curve.joined()
                        ? tint(Ui.styled(new Line(0, 0, 18, 0), "chart-series-line"), curve)
                        : mark(curve, curve.points().get(0).mark()));
        return entry;
    }

    /** By pseudo-class, because the chart resets its nodes' style classes. */
    private static Node tint(Node node, Figure.Curve curve) {
        node.pseudoClassStateChanged(
                PseudoClass.getPseudoClass(curve.tone() < 0 ? "guide" : "tone" + curve.tone()), true);
        return node;
    }

    private Optional<String> tipAt(Point2D inChart) {
        Point2D pointer = chart.localToScene(inChart);
        return figure.flatMap(shown -> {
            ToDoubleFunction<Figure.Point> distance = point -> pointer.distance(
                    xAxis.localToScene(xAxis.getDisplayPosition(shown.x().place(point.x())), 0)
                            .getX(),
                    yAxis.localToScene(0, yAxis.getDisplayPosition(shown.y().place(point.y())))
                            .getY());
            return shown.curves().stream()
                    .flatMap(curve -> curve.points().stream())
                    .filter(point -> distance.applyAsDouble(point) < TIP_REACH)
                    .min(Comparator.comparingDouble(distance).thenComparing(point -> point.mark() == Figure.Mark.NONE))
                    .map(Figure.Point::tip);
        });
    }
}
