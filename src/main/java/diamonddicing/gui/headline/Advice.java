package diamonddicing.gui.headline;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Story;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.explore.internal.words.Nouns;
import diamonddicing.explore.internal.words.Sentence;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Outcome;
import diamonddicing.gui.model.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Explains a diamond that would puzzle a newcomer, or carats that changed by themselves, and offers better ones. */
final class Advice {
    private static final int NAMED = 3;
    /** A diamond of so few cells, out of at least so many, is made of outliers. */
    private static final int FEW_CELLS = 3;

    private static final int MANY_CELLS = 1000;

    private final Explorer explorer;
    private final KappaFinder finder;
    private final BooleanSupplier hidesKappa;

    /** A rung of one condition's ladder. */
    private record Rung(int condition, Ladder ladder, int number) {}

    Advice(Explorer explorer, KappaFinder finder, BooleanSupplier hidesKappa) {
        this.hidesKappa = hidesKappa;
        this.explorer = explorer;
        this.finder = finder;
    }

    Optional<Message> about(Outcome outcome) {
        if (outcome.cells() == 0) {
            return Optional.of(emptiness(outcome));
        }
        long all = outcome.start().cells();
        boolean outliers = outcome.cells() == 1
                ? all > 1
                : outcome.cells() <= FEW_CELLS
                        && all >= MANY_CELLS
                        && outcome.start().axes().aggregator().needsMeasure();
        return outliers && !explorer.settings().largestPiece()
                ? Optional.of(outliers(outcome))
                : explorer.reweighedFrom().map(this::reweighing);
    }

    private static String weighing(Axes axes) {
        return switch (axes.aggregator()) {
            case COUNT, ROWS -> "their " + Words.unit(axes);
            case SUM -> "their sum of " + Words.quoted(axes.measure());
            case MAX -> "their largest " + Words.quoted(axes.measure());
        };
    }

    private Message reweighing(Settings before) {
        Settings now = explorer.settings();
        String text = "Values are now weighed by " + weighing(explorer.loaded().axes())
                + ", so the carats were reset from " + caratsOf(before) + " to " + caratsOf(now) + ".";
        Message.Action restore =
                new Message.Action("Put them back", () -> explorer.change(now.withCarats(before.carats())));
        return new Message(
                Message.Level.ADVICE,
                text,
                before.spec().dimensions().equals(now.spec().dimensions())
                                && before.carats().size() == now.carats().size()
                        ? List.of(restore)
                        : List.of());
    }

    private static String caratsOf(Settings settings) {
        List<String> all =
                settings.carats().stream().map(Words::number).distinct().toList();
        return Words.list(all.subList(0, Math.min(NAMED, all.size())), all.size());
    }

    private Message emptiness(Outcome outcome) {
        Results results = explorer.results();
        String why = results.diamond()
                .flatMap(diamond -> results.trace().map(trace -> Story.emptiness(diamond, trace.cascade())))
                .orElse("No values can reach all that is asked of them together.");
        Settings settings = explorer.settings();
        List<Message.Action> actions = new ArrayList<>();
        rung(ladder -> ladder.size() - 1).map(this::lowerTo).ifPresent(actions::add);
        if (!hidesKappa.getAsBoolean()
                && outcome.start().cells() > 0
                && settings.pinned().size() < settings.carats().size()) {
            actions.add(new Message.Action("Find κ", finder::find));
        }
        return new Message(Message.Level.ADVICE, why, actions);
    }

    /** The next rung down is often another outlier, so the offer is a diamond that is large enough to learn from. */
    private Message outliers(Outcome outcome) {
        Axes axes = explorer.loaded().axes();
        Optional<Rung> lower = rung(Ladder::usefulRung)
                .or(() -> rung(Ladder::highestWithSeveralCells))
                .filter(found -> found.ladder().cells(found.number()) > outcome.cells());
        String cell = Words.cellNoun(axes);
        String text = (outcome.cells() == 1
                        ? "One outlier " + cell + " reaches"
                        : Words.count(outcome.cells(), "outlier " + cell) + " reach")
                + " these carats alone."
                + lower.map(found -> " Lower carats keep "
                                + Sentence.ofStep(axes, found.ladder().keptCounts(found.number())) + ".")
                        .orElse("");
        return new Message(
                Message.Level.ADVICE, text, lower.map(this::lowerTo).stream().toList());
    }

    /** From the first ladder that has such a rung below its slider, starting with the slider in use. */
    private Optional<Rung> rung(ToIntFunction<Ladder> rungOf) {
        Results results = explorer.results();
        return IntStream.concat(
                        IntStream.of(explorer.activeDimension()),
                        IntStream.range(0, explorer.loaded().axes().conditionCount()))
                .filter(c -> !hidesKappa.getAsBoolean())
                .mapToObj(c -> results.ladder(c).map(ladder -> new Rung(c, ladder, rungOf.applyAsInt(ladder))))
                .flatMap(Optional::stream)
                .filter(found -> found.number() >= 0)
                .findFirst();
    }

    private Message.Action lowerTo(Rung rung) {
        Settings settings = explorer.settings();
        Axes axes = explorer.loaded().axes();
        int condition = rung.condition();
        Yardstick yardstick = axes.yardstick(condition);
        long units = rung.ladder().carats(rung.number());
        boolean alone = axes.caratCount() > 1
                && (!settings.linked() || settings.pinned().contains(condition));
        String label = yardstick.isRequirement()
                ? "Lower to " + Needs.amount(axes, condition, units) + " per "
                        + Nouns.singular(axes, yardstick.dimension())
                : "Lower " + (alone ? Words.value(Needs.caratsName(axes, condition)) + " " : "") + "to "
                        + Needs.number(axes, condition, units);
        return new Message.Action(
                label, () -> explorer.setCarats(condition, yardstick.scale().toDecimal(units)));
    }
}
