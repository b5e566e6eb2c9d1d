package diamonddicing.explore.internal.compare;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.table.RowRules;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/**
 * One side of a comparison: a diamond, and why the other values are not in it. It holds no cells, so it outlives its cube.
 *
 * @param cascade empty where the cells are in a database
 */
public record Snapshot(Settings settings, Diamond diamond, Optional<Cascade> cascade) {
    public static Snapshot of(LoadedCube loaded, Settings settings, Progress progress) {
        Diamond diamond = loaded.dice(settings, progress);
        return new Snapshot(
                settings,
                diamond,
                loaded.cube()
                        .filter(cube -> listsAll(cube.axes()) && listsAll(diamond.axes()))
                        .map(cube -> Cascade.of(cube, settings.conditions(cube.axes()), progress)));
    }

    /** Cells that were fetched from a database may be those of one diamond only. */
    private static boolean listsAll(Axes axes) {
        return axes.dimensions().stream()
                .allMatch(dimension -> dimension.values().size() == dimension.size());
    }

    /** The same settings with the rows of some values left out. */
    public static Settings without(Settings settings, Axes axes, int... slices) {
        return settings.with(Arrays.stream(slices)
                .mapToObj(slice -> RowRules.excluding(
                        axes.dimension(axes.dimensionOf(slice)).name(), axes.valueOf(slice)))
                .toList());
    }

    public Axes axes() {
        return diamond.axes();
    }

    /** Why a value is not in this diamond, such as "fell to 3.9 at step 2, short of 5". */
    public String whyNot(int dimension, String value) {
        String name = axes().dimension(dimension).name();
        int code = axes().dimension(dimension).codeOf(value);
        if (code < 0) {
            boolean excluded = settings.spec().rules().exclusions().stream()
                    .anyMatch(rule -> rule.endsWith("=" + value) && rule.equalsIgnoreCase(name + "=" + value));
            return excluded ? "left out by a rule" : cascade.isPresent() ? "has no rows" : "falls short or has no rows";
        }
        int slice = axes().firstSlice(dimension) + code;
        return cascade.map(steps -> whyDropped(steps, dimension, slice)).orElse("falls short");
    }

    private String whyDropped(Cascade steps, int dimension, int slice) {
        if (steps.stepOf(slice) == Cascade.NEVER) {
            return "not in the largest piece";
        }
        Conditions conditions = diamond.conditions();
        int[] always = conditions.failed(diamond.start(), slice);
        if (always.length > 0) {
            return "has " + shortfalls(always, condition -> diamond.start().get(condition, slice), " in all");
        }
        String when = " at step " + steps.stepOf(slice);
        int[] failed = Arrays.stream(axes().conditionsOf(dimension))
                .filter(condition -> conditions.fallsShort(condition, steps.lastTotal(condition, slice)))
                .toArray();
        return failed.length == 0
                ? "had nothing left" + when
                : "fell to " + shortfalls(failed, condition -> steps.lastTotal(condition, slice), when);
    }

    /** What is totalled needs naming only where a value has several totals. */
    private String amount(int condition, long units) {
        return axes().conditionsOf(axes().yardstick(condition).dimension()).length > 1
                ? Needs.amount(axes(), condition, units)
                : Needs.number(axes(), condition, units);
    }

    private String shortfalls(int[] failed, IntToLongFunction total, String when) {
        List<String> each = Arrays.stream(failed)
                .mapToObj(condition -> (total.applyAsLong(condition) == Conditions.NONE
                                ? "no " + Needs.title(axes(), condition)
                                : amount(condition, total.applyAsLong(condition)))
                        + (condition == failed[0] ? when : "") + ", short of "
                        + Needs.number(axes(), condition, diamond.conditions().threshold(condition)))
                .toList();
        return String.join("; ", each);
    }
}
