package diamonddicing.export.report;

import java.util.Formatter;
import java.util.Locale;
import java.util.stream.LongStream;

/** A figure as inline SVG. */
final class SvgChart {
    private static final int WIDTH = 760;
    private static final double CHAR_WIDTH = 9;
    private static final double LEFT = 90;
    private static final double RIGHT = 690;
    private static final double TOP = 24;
    private static final double BOTTOM = 220;

    private final Figure figure;
    private final StringBuilder svg = new StringBuilder("<svg viewBox=\"0 0 " + WIDTH + " 270\" role=\"img\">\n");

    private SvgChart(Figure figure) {
        this.figure = figure;
    }

    static String of(String title, Figure figure) {
        SvgChart chart = new SvgChart(figure);
        chart.svg.append(Html.element("title", title));
        chart.drawAxes();
        figure.curves().forEach(chart::draw);
        return chart.svg.append("</svg>\n").toString();
    }

    private void drawAxes() {
        Ruler x = figure.x();
        Ruler y = figure.y();
        for (double place : ticks(y)) {
            double at = between(y, place, BOTTOM, TOP);
            add("<path class=\"grid\" d=\"M%.1f %.1fH%.1f\"/>", LEFT, at, RIGHT);
            text(LEFT - 8, at + 4, "text-anchor=\"end\"", y.tick(place));
        }
        for (double place : ticks(x)) {
            text(between(x, place, LEFT, RIGHT), BOTTOM + 18, "text-anchor=\"middle\"", x.tick(place));
        }
        text((LEFT + RIGHT) / 2, BOTTOM + 40, "text-anchor=\"middle\"", x.title());
        text(-(TOP + BOTTOM) / 2, 14, "text-anchor=\"middle\" transform=\"rotate(-90)\"", y.title());
    }

    private static double[] ticks(Ruler ruler) {
        return LongStream.rangeClosed(0, Math.round((ruler.to() - ruler.from()) / ruler.step()))
                .mapToDouble(tick -> ruler.from() + tick * ruler.step())
                .toArray();
    }

    private void draw(Figure.Curve curve) {
        add("<g class=\"tone%d\">", curve.tone());
        if (curve.joined()) {
            svg.append("<polyline points=\"");
            curve.points().forEach(point -> add("%.1f,%.1f ", x(point), y(point)));
            svg.append("\"/>");
        }
        for (Figure.Point point : curve.points()) {
            String tip = Html.element("title", point.tip());
            switch (point.mark()) {
                case DOT -> add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4\">%s</circle>", x(point), y(point), tip);
                case CROSS -> add("<path d=\"M%.1f %.1fm-4-4l8 8m0-8l-8 8\">%s</path>", x(point), y(point), tip);
                case NONE -> {}
            }
            if (!point.label().isEmpty()) {
                boolean atEdge = x(point) + CHAR_WIDTH * point.label().length() > WIDTH;
                text(
                        atEdge ? WIDTH : x(point) + 6,
                        y(point) - 8,
                        "class=\"label\"" + (atEdge ? " text-anchor=\"end\"" : ""),
                        point.label());
            }
        }
        svg.append("</g>\n");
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

    private void text(double x, double y, String attributes, String words) {
        add("<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>", x, y, attributes, Html.escape(words));
    }

    private void add(String pattern, Object... arguments) {
        svg.append(new Formatter(Locale.ROOT).format(pattern, arguments));
    }
}
