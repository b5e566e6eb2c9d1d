package diamonddicing.export.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A line chart as plain data, which the window and the report both draw. */
public record Figure(Ruler x, Ruler y, List<Curve> curves) {
    private static final int MAX_POINTS = 1500;

    /** How a point is marked. Shape tells the kinds apart, so colour need not. */
    public enum Mark {
        NONE,
        DOT,
        CROSS
    }

    /**
     * One point.
     *
     * @param label printed beside it, or empty
     * @param tip said when the pointer is near
     */
    public record Point(double x, double y, Mark mark, String label, String tip) {}

    /**
     * One series, thinned if it is longer than a screen is wide.
     *
     * @param name for the legend, or empty
     * @param tone 0 for the main series, 1 to 5 for others, and -1 for a quiet guide
     */
    public record Curve(String name, int tone, boolean joined, List<Point> points) {
        public Curve {
            List<Point> all = points;
            int every = Math.max(1, (all.size() + MAX_POINTS - 1) / MAX_POINTS);
            points = IntStream.range(0, all.size())
                    .filter(index -> index % every == 0 || index == all.size() - 1)
                    .mapToObj(all::get)
                    .toList();
        }
    }

    static DoubleSummaryStatistics range(List<Curve> curves, ToDoubleFunction<Point> coordinate) {
        return curves.stream()
                .flatMap(curve -> curve.points().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
    }
}
