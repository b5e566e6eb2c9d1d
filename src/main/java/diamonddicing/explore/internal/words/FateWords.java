package diamonddicing.explore.internal.words;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Weighing;
import diamonddicing.dice.Fate;
import diamonddicing.explore.Words;
import java.util.ArrayList;
import java.util.List;

/** What a value began with, what it lost to whom, and by how much it missed or cleared each condition. */
public final class FateWords {
    private static final int NAMED = 3;

    private FateWords() {}

    public static String of(Axes axes, Fate fate) {
        boolean plain = fate.standings().size() <= 1
                && fate.standings().stream()
                        .allMatch(each -> axes.yardstick(each.condition()).isPlain());
        if (plain) {
            int dimension = axes.dimensionOf(fate.slice());
            return byCarats(axes, fate, dimension);
        }
        if (fate.retained()) {
            List<String> met = fate.standings().stream()
                    .filter(each -> !Needs.isNothing(axes, each.condition(), each.threshold()))
                    .map(each -> has(axes, each) + " (it needs "
                            + Needs.number(axes, each.condition(), each.threshold()) + ")")
                    .toList();
            return met.isEmpty()
                    ? "It needs only one " + Words.cellNoun(axes) + " in the diamond."
                    : "In the diamond it has " + Words.list(met, met.size()) + ".";
        }
        if (fate.cellsLeft() == 0) {
            return "Other " + Words.valueNoun(axes) + "s fell and left it " + noCell(axes, fate);
        }
        List<String> sentences = new ArrayList<>(List.of("It fell at step " + Words.number(fate.step()) + "."));
        fate.failed().forEach(failed -> sentences.add(failure(axes, failed)));
        return String.join(" ", sentences);
    }

    private static String failure(Axes axes, Fate.Standing failed) {
        int condition = failed.condition();
        String needs = "It needs " + Needs.atLeast(axes, condition, failed.threshold());
        if (failed.total() == Totals.ABSENT) {
            return needs + ", and had none.";
        }
        String had = needs + " and had " + Needs.number(axes, condition, failed.total()) + ", which is "
                + Needs.number(axes, condition, failed.shortfall()) + " short.";
        List<Fate.Loss> losses = felt(failed.losses());
        return losses.isEmpty() || failed.start() == failed.total()
                ? had
                : had + " It began at " + Needs.number(axes, condition, failed.start()) + " and lost "
                        + losses(axes, condition, losses) + ".";
    }

    private static String has(Axes axes, Fate.Standing standing) {
        return Needs.amount(axes, standing.condition(), standing.total());
    }

    private static String byCarats(Axes axes, Fate fate, int dimension) {
        String began = "It began at " + Words.carats(axes, fate.start());
        String asked = "the " + Words.carats(axes, fate.carats()) + " carats asked of "
                + (axes.isNetwork() ? "each node" : axes.dimension(dimension).name());
        String margin = Words.carats(axes, Math.abs(fate.total() - fate.carats()));
        String verdict = fate.retained()
                ? (fate.total() == fate.carats() ? "exactly " : margin + " above ") + asked + "."
                : margin + " short of " + asked + ", so it fell at step " + Words.number(fate.step()) + ".";
        List<Fate.Loss> losses = felt(fate.losses());
        if (losses.isEmpty() && fate.cellsLeft() == 0) {
            return began + ". Other " + Words.valueNoun(axes) + "s fell and left it " + noCell(axes, fate);
        }
        if (losses.isEmpty()) {
            return began + (fate.retained() ? " and lost nothing. That is " : ". That is ") + verdict;
        }
        String left = fate.cellsLeft() == 0
                ? "That left it " + noCell(axes, fate)
                : "That left " + Words.carats(axes, fate.total()) + ", which is " + verdict;
        return began + " and lost " + losses(axes, dimension, losses) + ". " + left;
    }

    private static String noCell(Axes axes, Fate fate) {
        return "no " + Words.cellNoun(axes) + ", so it fell at step " + Words.number(fate.step()) + ".";
    }

    private static List<Fate.Loss> felt(List<Fate.Loss> losses) {
        return losses.stream().filter(loss -> loss.amount() != 0).toList();
    }

    private static String losses(Axes axes, int condition, List<Fate.Loss> losses) {
        boolean adds = axes.yardstick(condition).weighing() != Weighing.MAX;
        String cell = Words.cellNoun(axes);
        List<String> parts = new ArrayList<>();
        for (Fate.Loss loss : losses.subList(0, Math.min(NAMED, losses.size()))) {
            parts.add((adds ? "" : "a " + cell + " of ") + Needs.number(axes, condition, loss.amount()) + " with "
                    + Nouns.named(axes, loss.slice()) + " (step " + Words.number(loss.step()) + ")");
        }
        int others = losses.size() - parts.size();
        if (others > 0) {
            long rest = losses.stream().skip(NAMED).mapToLong(Fate.Loss::amount).sum();
            parts.add((adds ? Needs.number(axes, condition, rest) : cell + "s") + " with "
                    + Words.count(others, "other " + Words.valueNoun(axes)));
        }
        return Words.list(parts, parts.size());
    }
}
