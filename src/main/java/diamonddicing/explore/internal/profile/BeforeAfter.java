package diamonddicing.explore.internal.profile;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Words;
import diamonddicing.table.internal.groups.GroupedRows;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The table that papers print: values, cells, rows and density, before dicing and after. */
public record BeforeAfter(Diamond diamond, GroupedRows.Group rows) {
    public static final List<String> HEADER = List.of("", "Before", "After", "Kept");

    private static final MathContext DENSITY_DIGITS = new MathContext(3);
    private static final int MOST_ZEROS = 6;

    /** One line as it is shown, under {@link #HEADER}. */
    public record Line(String name, String before, String after, String kept) {
        public List<String> fields() {
            return List.of(name, before, after, kept);
        }
    }

    public List<Line> lines() {
        return lines(diamond, List.of(counted("Rows", rows.rows(), rows.keptRows())));
    }

    /** For a diamond whose rows are not to be had. */
    public static List<Line> linesWithoutRows(Diamond diamond) {
        return lines(diamond, List.of());
    }

    private static List<Line> lines(Diamond diamond, List<Line> ofRows) {
        Axes axes = diamond.axes();
        List<Line> lines = new ArrayList<>();
        for (int d = 0; d < axes.dimensionCount(); d++) {
            lines.add(counted(
                    axes.isNetwork() ? "Nodes" : Words.value(axes.dimension(d).name()),
                    values(diamond, d, false),
                    values(diamond, d, true)));
        }
        lines.add(counted(
                axes.isNetwork() ? "Links" : "Cells",
                diamond.start().cells(),
                diamond.kept().cells()));
        lines.addAll(ofRows);
        if (axes.aggregator().needsMeasure()) {
            boolean sums = axes.aggregator() == Aggregator.SUM;
            long before = diamond.start().total();
            long after = diamond.kept().total();
            lines.add(new Line(
                    (sums ? "Sum of " : "Largest ") + Words.value(axes.measure()),
                    Words.amount(axes, before),
                    Words.amount(axes, after),
                    sums ? Words.percent(after, before) : ""));
        }
        lines.add(new Line("Density", percent(density(diamond, false)), percent(density(diamond, true)), ""));
        return lines;
    }

    private static Line counted(String name, long before, long after) {
        return new Line(name, Words.number(before), Words.number(after), Words.percent(after, before));
    }

    private static String percent(BigDecimal density) {
        BigDecimal percent = density.movePointRight(2).round(DENSITY_DIGITS).stripTrailingZeros();
        return (percent.scale() - percent.precision() > MOST_ZEROS ? percent.toString() : percent.toPlainString())
                + "%";
    }

    /** A dimension's values, before dicing or after. */
    public static long values(Diamond diamond, int dimension, boolean after) {
        return after
                ? diamond.kept().present(dimension).count()
                : diamond.axes().dimension(dimension).size();
    }

    /** The share of the possible cells that are filled, from 0 to 1. */
    public static BigDecimal density(Diamond diamond, boolean after) {
        long cells = (after ? diamond.kept() : diamond.start()).cells();
        Axes axes = diamond.axes();
        BigDecimal possible = IntStream.range(0, axes.dimensionCount())
                .mapToObj(d -> BigDecimal.valueOf(values(diamond, d, after)))
                .reduce(BigDecimal.ONE, BigDecimal::multiply);
        if (axes.isNetwork()) {
            long nodes = values(diamond, 0, after);
            possible = BigDecimal.valueOf(nodes * (nodes - 1) / (axes.isDirected() ? 1 : 2));
        }
        return cells == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(cells).divide(possible, MathContext.DECIMAL64);
    }

    public String as(TableFormat format) {
        return format.write(HEADER, lines().stream().map(Line::fields).toList());
    }
}
