package diamonddicing.library;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Fate;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Story;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds a value by what was typed for it, and traces what became of it. */
record Explainer(LoadedCube loaded, Settings settings) {
    Explanation explain(int dimension, String value, Progress progress) {
        Cube cube = loaded.requireCube("Explaining a value");
        Axes axes = cube.axes();
        int slice = slice(axes, dimension, value);
        Conditions conditions = settings.conditions(axes);
        Fate fate = Fate.of(cube, conditions, Cascade.of(cube, conditions, progress), slice, progress);
        boolean elsewhere = fate.retained()
                && settings.largestPiece()
                && !loaded.dice(settings, progress).kept().has(slice);
        return new Explanation(
                fate.retained() && !elsewhere,
                fate.retained() ? OptionalInt.empty() : OptionalInt.of(fate.step()),
                axes.scale().toDecimal(fate.start()),
                axes.scale().toDecimal(fate.total()),
                fate.losses().stream().map(loss -> loss(axes, loss)).toList(),
                fate.failed().stream().map(failed -> shortfall(axes, failed)).toList(),
                elsewhere
                        ? "Why was " + Nouns.named(axes, slice) + " dropped?\n"
                                + "It meets every condition, but lies outside the largest piece."
                        : Story.question(axes, fate) + "\n" + Story.answer(axes, fate));
    }

    private static Explanation.Loss loss(Axes axes, Fate.Loss loss) {
        int dimension = axes.dimensionOf(loss.slice());
        return new Explanation.Loss(
                axes.dimension(dimension).name(),
                axes.valueOf(loss.slice()),
                Optional.of(loss.slice())
                        .filter(slice -> axes.hasLabels(dimension))
                        .map(axes::labelOf),
                loss.step(),
                axes.scale().toDecimal(loss.amount()));
    }

    private Explanation.Shortfall shortfall(Axes axes, Fate.Standing failed) {
        int condition = failed.condition();
        Yardstick yardstick = axes.yardstick(condition);
        String name = switch (yardstick.role()) {
            case CARATS -> "carats";
            case OUT, IN -> Needs.caratsName(axes, condition);
            case REQUIREMENT ->
                settings.spec()
                        .requirements()
                        .get(condition - axes.caratCount())
                        .text();
        };
        return new Explanation.Shortfall(
                name,
                settings.threshold(condition, axes),
                Optional.of(failed.total())
                        .filter(total -> total != Totals.ABSENT)
                        .map(yardstick.scale()::toDecimal));
    }

    private int slice(Axes axes, int number, String typed) {
        Dimension dimension = axes.dimension(number);
        String wanted = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        Optional<String> alike =
                dimension.values().stream().filter(wanted::equalsIgnoreCase).findFirst();
        int code = dimension.codeOf(settings.spec().rules().ignoreCase() ? alike.orElse(wanted) : wanted);
        if (code >= 0) {
            return axes.firstSlice(number) + code;
        }
        return labelled(axes, number, wanted)
                .orElseThrow(() ->
                        new InputException((axes.isNetwork() ? "There is no node" : dimension.name() + " has no value")
                                + " “" + wanted + "” in the rows used."
                                + alike.or(() -> axes.labels(number).stream()
                                                .filter(label -> startsWith(label, wanted) && axes.hasLabels(number))
                                                .findFirst())
                                        .map(other -> " Did you mean “" + other + "”?")
                                        .orElse("")));
    }

    private static boolean startsWith(String label, String typed) {
        return label.regionMatches(true, 0, typed, 0, typed.length());
    }

    private static Optional<Integer> labelled(Axes axes, int dimension, String label) {
        List<Integer> slices = axes.slices(dimension)
                .filter(slice ->
                        axes.hasLabels(dimension) && axes.labelOf(slice).equals(label))
                .boxed()
                .toList();
        if (slices.size() > 1) {
            throw new InputException("“" + label + "” is the label of " + Words.count(slices.size(), "value") + ": "
                    + ColumnNames.list(slices.stream().map(axes::valueOf).toList()) + ". Name one of them.");
        }
        return slices.stream().findFirst();
    }
}
