package diamonddicing.export.report;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.Sweep;
import diamonddicing.explore.Words;
import diamonddicing.table.Option;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's charts. */
public final class Figures {
    private static final int Y_TICKS = 4;
    private static final int X_TICKS = 10;
    private static final int MOST_DOTS = 40;
    private static final int MOST_LABELS = 8;
    private static final int FAR = 5;
    private static final double NANOS_PER_MILLI = 1e6;

    private Figures() {}

    /** One run's passes. Tone 0 is the current run, whose points are labelled while there is room. */
    public static Figure.Curve passes(String name, int tone, Diamond diamond) {
        List<Long> cells = Stream.concat(Stream.of(diamond.start().cells()), diamond.passes().stream())
                .toList();
        int last = cells.size() - 1;
        List<Figure.Point> points = IntStream.rangeClosed(0, last)
                .mapToObj(pass -> new Figure.Point(
                        pass,
                        (double) cells.get(pass),
                        last < MOST_DOTS || pass == last ? Figure.Mark.DOT : Figure.Mark.NONE,
                        tone == 0 && (last < MOST_LABELS || pass == last) ? Words.number(cells.get(pass)) : "",
                        (name.isEmpty() ? "" : name + "\n") + when(pass, diamond) + ": "
                                + Words.count(cells.get(pass), "cell")))
                .toList();
        return new Figure.Curve(name, tone, true, points);
    }

    private static String when(int pass, Diamond diamond) {
        if (pass == 0) {
            return "At the start";
        }
        return diamond.peeled() && pass == diamond.passes().size()
                ? "After finishing from a work list"
                : "After pass " + Words.number(pass);
    }

    public static Figure cellsLeft(List<Figure.Curve> curves) {
        return new Figure(
                Ruler.linear("pass", Figure.range(curves, Figure.Point::x), X_TICKS, 1),
                Ruler.linear("cells left", Figure.range(curves, Figure.Point::y), Y_TICKS, 1),
                curves);
    }

    /** The bracket in which κ is known to lie, narrowing probe by probe. */
    public static Figure search(Axes axes, KappaTrail trail) {
        List<Figure.Point> highs =
                new ArrayList<>(List.of(bound(axes, 0, trail.upper(), "Upper bound, before any probe: ")));
        List<Figure.Point> lows =
                new ArrayList<>(List.of(bound(axes, 0, trail.lower(), "Lower bound, before any probe: ")));
        List<Figure.Point> found = new ArrayList<>();
        List<Figure.Point> empty = new ArrayList<>();
        int number = 0;
        for (KappaTrail.Probe probe : trail.probes()) {
            number++;
            highs.add(bound(axes, number, probe.high(), "κ is at most "));
            lows.add(bound(axes, number, probe.low(), "κ is at least "));
            boolean isKappa = trail.kappa().equals(OptionalLong.of(probe.carats()));
            (probe.cells() > 0 ? found : empty)
                    .add(new Figure.Point(
                            number,
                            amount(axes, probe.carats()),
                            probe.cells() > 0 ? Figure.Mark.DOT : Figure.Mark.CROSS,
                            isKappa ? "κ = " + Words.carats(axes, probe.carats()) : "",
                            "Probe " + number + " ("
                                    + Option.spell(probe.reason()).replace('-', ' ') + "): "
                                    + Words.carats(axes, probe.carats()) + " carats leave "
                                    + Words.count(probe.cells(), "cell")));
        }
        // The first bounds can be a thousand times wider than the probes, which would flatten the bracket to a line.
        DoubleSummaryStatistics probed = Stream.concat(found.stream(), empty.stream())
                .mapToDouble(Figure.Point::y)
                .summaryStatistics();
        DoubleSummaryStatistics bounds =
                DoubleStream.of(highs.get(0).y(), lows.get(0).y()).summaryStatistics();
        boolean far =
                probed.getCount() > 1 && bounds.getMax() - bounds.getMin() > FAR * (probed.getMax() - probed.getMin());
        Ruler y = Ruler.fitting("carats", far ? probed : bounds, Y_TICKS, amount(axes, 1));
        List<Figure.Curve> curves = List.of(
                new Figure.Curve("bounds on κ", -1, true, within(y, highs)),
                new Figure.Curve("", -1, true, within(y, lows)),
                new Figure.Curve("leaves something", 0, false, found),
                new Figure.Curve("leaves nothing", 1, false, empty));
        return new Figure(Ruler.linear("probe", Figure.range(curves, Figure.Point::x), X_TICKS, 1), y, curves);
    }

    /** Holds the bounds that lie beyond a ruler at its edge, and says where they really start. */
    private static List<Figure.Point> within(Ruler y, List<Figure.Point> points) {
        return points.stream()
                .map(point -> new Figure.Point(
                        point.x(),
                        y.clamp(point.y()),
                        point.mark(),
                        point.x() == 0 && !y.covers(point.y())
                                ? "from "
                                        + Words.number(
                                                BigDecimal.valueOf(point.y()).stripTrailingZeros())
                                : "",
                        point.tip()))
                .toList();
    }

    private static Figure.Point bound(Axes axes, int probe, long units, String words) {
        return new Figure.Point(probe, amount(axes, units), Figure.Mark.NONE, "", words + Words.carats(axes, units));
    }

    public static Figure sweptPasses(Axes axes, Sweep sweep) {
        return swept(axes, sweep, "passes", 1, Sweep.Trial::passes);
    }

    public static Figure sweptTime(Axes axes, Sweep sweep) {
        return swept(axes, sweep, "time (ms)", 1e-4, trial -> trial.nanos() / NANOS_PER_MILLI);
    }

    private static Figure swept(
            Axes axes, Sweep sweep, String title, double finest, ToDoubleFunction<Sweep.Trial> height) {
        List<Figure.Point> points = sweep.trials().stream()
                .map(trial -> new Figure.Point(
                        amount(axes, trial.carats()),
                        height.applyAsDouble(trial),
                        trial.cells() > 0 ? Figure.Mark.DOT : Figure.Mark.CROSS,
                        "",
                        Words.carats(axes, trial.carats()) + " carats: " + Words.count(trial.passes(), "pass") + ", "
                                + Words.duration(trial.nanos()) + ", " + Words.count(trial.cells(), "cell") + " left"))
                .toList();
        List<Figure.Curve> trials = List.of(new Figure.Curve("", 0, true, points));
        Ruler y = Ruler.linear(title, Figure.range(trials, Figure.Point::y), Y_TICKS, finest);
        double kappa = amount(axes, sweep.kappa());
        String marker = "κ = " + Words.carats(axes, sweep.kappa());
        List<Figure.Curve> curves = List.of(
                new Figure.Curve(
                        "",
                        -1,
                        true,
                        List.of(
                                new Figure.Point(kappa, y.from(), Figure.Mark.NONE, "", marker),
                                new Figure.Point(kappa, y.to(), Figure.Mark.NONE, marker, marker))),
                trials.get(0));
        return new Figure(
                Ruler.linear("carats", Figure.range(curves, Figure.Point::x), Y_TICKS, amount(axes, 1)), y, curves);
    }

    private static double amount(Axes axes, long units) {
        return axes.scale().toDecimal(units).doubleValue();
    }
}
