package diamonddicing.explore.internal.words;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Weighing;
import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.explore.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** One step of a cascade in a sentence. */
public final class StepWords {
    private static final int NAMED = 3;

    /** With more, a step would not fit in two lines. */
    private static final int NAMED_CHARS = 40;

    private final Axes axes;
    private final Totals start;
    private final Conditions conditions;
    private final Cascade cascade;
    private final int dimension;
    private final int[] dropped;
    private final boolean one;

    public StepWords(Diamond diamond, Cascade cascade, int step) {
        this.cascade = cascade;
        axes = diamond.axes();
        start = diamond.start();
        conditions = diamond.conditions();
        dimension = cascade.steps().get(step - 1).dimension();
        dropped = axes.slices(dimension)
                .filter(slice -> cascade.stepOf(slice) == step)
                .toArray();
        one = dropped.length == 1;
    }

    public String sentence() {
        int[] failed = failed();
        String end = one ? "and is dropped." : "and are dropped.";
        if (failed.length == 0) {
            return who() + (one ? " has" : " have") + " no " + Words.cellNoun(axes) + " left, " + end;
        }
        if (axes.conditionsOf(dimension).length == 1) {
            return who() + byCarats(failed[0]) + " " + end;
        }
        if (failed.length == 1 && failing(failed[0]).count() == dropped.length) {
            return who() + (one ? " falls" : " fall") + " short of " + needed(failed[0]) + ", " + end;
        }
        List<String> reasons = Arrays.stream(failed)
                .mapToObj(c -> (one ? "" : Words.number(failing(c).count()) + " ") + "short of " + needed(c))
                .toList();
        return who() + (one ? " is" : " are") + " dropped: " + Words.list(reasons, reasons.size()) + ".";
    }

    /** "3 carats", or all that the step's values fell short of. */
    public String bar() {
        if (axes.conditionsOf(dimension).length == 1) {
            return Words.carats(axes, conditions.threshold(dimension)) + " carats";
        }
        List<String> needs = Arrays.stream(failed()).mapToObj(this::needed).toList();
        return needs.isEmpty() ? "one " + Words.cellNoun(axes) : Words.list(needs, needs.size());
    }

    private int[] failed() {
        return Arrays.stream(axes.conditionsOf(dimension))
                .filter(c -> failing(c).findAny().isPresent())
                .toArray();
    }

    private IntStream failing(int condition) {
        return Arrays.stream(dropped)
                .filter(slice -> conditions.fallsShort(condition, cascade.lastTotal(condition, slice)));
    }

    private String needed(int condition) {
        return Needs.amount(axes, condition, conditions.threshold(condition));
    }

    private String byCarats(int condition) {
        String bar = "below " + Words.carats(axes, conditions.threshold(condition));
        if (isCounted() || axes.yardstick(condition).weighing() == Weighing.MAX) {
            long always = Arrays.stream(dropped)
                    .filter(slice -> conditions.fallsShort(condition, start.get(slice)))
                    .count();
            String verb = always == dropped.length
                    ? (one ? " starts " : " start ")
                    : (one ? " is " : " are ") + (always == 0 ? "now " : "");
            return verb + bar;
        }
        boolean fell = Arrays.stream(dropped).anyMatch(slice -> cascade.lastTotal(slice) < start.get(slice));
        List<String> amounts = Arrays.stream(dropped)
                .mapToObj(slice -> Words.carats(axes, cascade.lastTotal(slice)))
                .toList();
        String totals = Set.copyOf(amounts).size() == 1 ? amounts.get(0) : Words.list(amounts, amounts.size());
        return (fell ? (one ? " falls to " : " fall to ") : (one ? " has only " : " have only ")) + totals + ", " + bar
                + ",";
    }

    private boolean isCounted() {
        return dropped.length > NAMED
                || (!one
                        && Arrays.stream(dropped)
                                        .map(slice -> name(slice).length())
                                        .sum()
                                > NAMED_CHARS);
    }

    private String who() {
        if (isCounted()) {
            return Nouns.count(axes, dimension, dropped.length);
        }
        return Words.list(
                Arrays.stream(dropped)
                        .mapToObj(slice -> slice == dropped[0] ? Nouns.named(axes, slice) : name(slice))
                        .toList(),
                dropped.length);
    }

    private String name(int slice) {
        return Words.quoted(axes.labelOf(slice));
    }
}
