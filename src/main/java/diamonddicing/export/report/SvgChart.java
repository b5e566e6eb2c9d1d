package diamonddicing.export.report;

import java.util.stream.LongStream;

/** A figure as inline SVG. */
final class SvgChart {
    private static final double CHAR_WIDTH = 9;
    private static final double LEFT = 90;
    private static final double RIGHT = 690;
    private static final double TOP = 24;
    private static final double BOTTOM = 220;

    private final Figure figure;
    private final Svg svg = new Svg();

    private SvgChart(Figure figure) {
        this.figure = figure;
    }

    static String of(String title, Figure figure) {
        SvgChart chart = new SvgChart(figure);
        chart.drawAxes();
        figure.curves().forEach(chart::draw);
        return chart.svg.finish(title, 270);
    }

    private void drawAxes() {
        Ruler x = figure.x();
        Ruler y = figure.y();
        for (double place : ticks(y)) {
            double at = between(y, place, BOTTOM, TOP);
            svg.add("<path class=\"grid\" d=\"M%.1f %.1fH%.1f\"/>", LEFT, at, RIGHT);
            svg.text(LEFT - 8, at + 4, "text-anchor=\"end\"", y.tick(place));
        }
        for (double place : ticks(x)) {
            svg.text(between(x, place, LEFT, RIGHT), BOTTOM + 18, "text-anchor=\"middle\"", x.tick(place));
        }
        svg.text((LEFT + RIGHT) / 2, BOTTOM + 40, "text-anchor=\"middle\"", x.title());
        svg.text(-(TOP + BOTTOM) / 2, 14, "text-anchor=\"middle\" transform=\"rotate(-90)\"", y.title());
    }

    private static double[] ticks(Ruler ruler) {
        return LongStream.rangeClosed(0, Math.round((ruler.to() - ruler.from()) / ruler.step()))
                .mapToDouble(tick -> ruler.from() + tick * ruler.step())
                .toArray();
    }

    private void draw(Figure.Curve curve) {
        svg.add("<g class=\"curve tone%d\">", curve.tone());
        if (curve.joined()) {
            svg.add("<polyline points=\"");
            curve.points().forEach(point -> svg.add("%.1f,%.1f ", x(point), y(point)));
            svg.add("\"/>");
        }
        for (Figure.Point point : curve.points()) {
            String tip = Html.element("title", point.tip());
            switch (point.mark()) {
                case DOT -> svg.add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\">%s</circle>", x(point), y(point), tip);
                case CROSS -> svg.add("<path d=\"M%.1f %.1fm-4-4l8 8m0-8l-8 8\">%s</path>", x(point), y(point), tip);
                case NONE -> {}
            }
            if (!point.label().isEmpty()) {
                boolean atEdge = x(point) + CHAR_WIDTH * point.label().length() > Svg.WIDTH;
                svg.text(
                        atEdge ? Svg.WIDTH : x(point) + 6,
                        y(point) - 8,
                        "class=\"label\"" + (atEdge ? " text-anchor=\"end\"" : ""),
                        point.label());
            }
        }
        svg.add("</g>\n");
    }

    private double x(Figure.Point point) {
        return between(figure.x(), figure.x().place(point.x()), LEFT, RIGHT);
    }

    private double y(Figure.Point point) {
        return between(figure.y(), figure.y().place(point.y()), BOTTOM, TOP);
    }

    private static double between(Ruler ruler, double place, double start, double end) {
        return start + (end - start) * (place - ruler.from()) / (ruler.to() - ruler.from());
    }
}
