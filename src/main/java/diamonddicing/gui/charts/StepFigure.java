package diamonddicing.gui.charts;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.export.report.Figure;
import diamonddicing.export.report.Figures;
import diamonddicing.export.report.Ruler;
import diamonddicing.gui.model.Trace;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The cells left after each step of a cascade: a strong line as far as the replay has come, and a quiet one beyond. */
final class StepFigure {
    private static final int MOST_DOTS = 40;
    private static final int MOST_LABELS = 8;

    private StepFigure() {}

    static Figure of(Trace trace, int shown) {
        Axes axes = trace.loaded().axes();
        List<Figure.Curve> curves = List.of(
                curve(
                        -1,
                        IntStream.rangeClosed(shown, trace.stepCount()),
                        step -> point(trace, step, Figure.Mark.NONE, false)),
                curve(
                        0,
                        IntStream.rangeClosed(0, shown),
                        step -> point(
                                trace,
                                step,
                                step == shown || trace.stepCount() < MOST_DOTS ? Figure.Mark.DOT : Figure.Mark.NONE,
                                step == shown || trace.stepCount() < MOST_LABELS)));
        Figure byPass = Figures.cellsLeft(axes, curves);
        Ruler x = byPass.x();
        return new Figure(new Ruler("step", x.from(), x.to(), x.step(), false), byPass.y(), curves);
    }

    private static Figure.Curve curve(int tone, IntStream steps, IntFunction<Figure.Point> point) {
        return new Figure.Curve("", tone, true, steps.mapToObj(point).toList());
    }

    private static Figure.Point point(Trace trace, int step, Figure.Mark mark, boolean labelled) {
        long cells = step == 0
                ? trace.loaded().cells().totals().cells()
                : trace.cascade().steps().get(step - 1).cellsLeft();
        return new Figure.Point(
                step,
                (double) cells,
                mark,
                labelled ? Words.number(cells) : "",
                (step == 0 ? "At the start" : "After step " + Words.number(step)) + ": "
                        + Words.count(cells, Words.cellNoun(trace.loaded().axes())));
    }
}
