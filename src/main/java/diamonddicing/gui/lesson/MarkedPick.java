package diamonddicing.gui.lesson;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Fate;
import diamonddicing.explore.Words;
import diamonddicing.gui.model.Prediction;
import diamonddicing.gui.model.Trace;
import diamonddicing.work.Progress;
import java.util.Comparator;
import java.util.List;

/** What became of a value that was picked or that fell, and why. */
record MarkedPick(Mark mark, String sentence) {
    private static final int NAMED = 2;

    /** How a pick, or the lack of one, turned out. */
    enum Mark {
        RIGHT("✓ "),
        WRONG("✗ "),
        MISSED("Missed: "),
        /** Nothing was picked, as when a class answers aloud. */
        TOLD("");

        private final String sign;

        Mark(String sign) {
            this.sign = sign;
        }
    }

    static List<MarkedPick> of(Prediction.Round round, Progress progress) {
        Trace trace = round.trace();
        Cube cube = trace.loaded().cells();
        Totals before = trace.cascade().after(round.step() - 1, cube, progress);
        return cube.axes()
                .slices(round.dimension())
                .filter(slice -> round.falls(slice) || round.picks().contains(slice))
                .mapToObj(slice -> round.falls(slice)
                        ? new MarkedPick(
                                markOfFall(round, slice),
                                fall(cube.axes(), Fate.of(cube, trace.carats(), trace.cascade(), slice, progress)))
                        : new MarkedPick(Mark.WRONG, stay(before, slice, trace.carats()[round.dimension()])))
                .sorted(Comparator.comparing(MarkedPick::mark))
                .toList();
    }

    private static Mark markOfFall(Prediction.Round round, int slice) {
        if (round.picks().isEmpty()) {
            return Mark.TOLD;
        }
        return round.picks().contains(slice) ? Mark.RIGHT : Mark.MISSED;
    }

    private static String fall(Axes axes, Fate fate) {
        List<String> takers = fate.losses().stream()
                .limit(NAMED)
                .map(loss -> name(axes, loss.slice()))
                .toList();
        String has = takers.isEmpty()
                ? "It has "
                : "Without " + Words.list(takers, fate.losses().size()) + " it has ";
        return name(axes, fate.slice()) + " falls. " + has
                + (fate.cellsLeft() == 0
                        ? "no " + Words.cellNoun(axes) + " left."
                        : Words.amount(axes, fate.total()) + ", below " + Words.carats(axes, fate.carats()) + ".");
    }

    private static String stay(Totals before, int slice, long carats) {
        Axes axes = before.axes();
        return name(axes, slice) + " stays for now. It has " + Words.amount(axes, before.get(slice))
                + ", which reaches " + Words.carats(axes, carats) + ".";
    }

    private static String name(Axes axes, int slice) {
        return Words.quoted(axes.labelOf(slice));
    }

    String text() {
        return mark.sign + sentence;
    }
}
