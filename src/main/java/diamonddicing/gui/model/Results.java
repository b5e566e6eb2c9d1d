package diamonddicing.gui.model;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.explain.Binding;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** What follows from the current settings. Each method gives nothing rather than something out of date. */
public final class Results {
    private record Question(Loaded loaded, Conditions conditions) {}

    /** {@code cutDown} has the settings if they ask for the largest piece alone. */
    private record Dicing(Question question, Engine engine, Optional<Settings> cutDown) {}

    private record Diced(Loaded loaded, Diamond whole, Diamond diamond, Outcome outcome, long nanos) {}

    /** How a slider is held while it waits for its ladder, and which of a dice and the ladder then goes first. */
    private enum Grip {
        NONE(Derived.Urgency.ANSWER, Derived.Urgency.SPARE_TIME),
        /** One position waits for its answer, which a dice gives sooner than a ladder. */
        TAKEN(Derived.Urgency.DRAG, Derived.Urgency.ANSWER),
        /** Positions come faster than dices end, so only the ladder can catch up. */
        MOVING(Derived.Urgency.ANSWER, Derived.Urgency.DRAG);

        private final Derived.Urgency dice;
        private final Derived.Urgency ladder;

        Grip(Derived.Urgency dice, Derived.Urgency ladder) {
            this.dice = dice;
            this.ladder = ladder;
        }
    }

    private final Derived<Dicing, Diced> diced;
    private final Derived<Question, Trace> trace;
    private final Derived<Diced, Binding> binding;
    private final Ladders ladders;
    private Optional<Outcome> outcome = Optional.empty();
    private long[] units = {};
    private Grip grip = Grip.NONE;
    private int gripped;

    Results(Jobs jobs) {
        diced = jobs.deriveForSliders("Dicing", Derived.Urgency.ANSWER, Results::dice);
        trace = jobs.deriveForSliders(
                "Tracing the cascade",
                Derived.Urgency.CASCADE,
                (question, progress) ->
                        new Trace(question.loaded(), question.conditions().thresholds(), progress));
        binding = jobs.derive(
                "Trying each condition",
                Derived.Urgency.VIEW,
                (done, progress) -> Binding.of(done.loaded().cube().dicer(Engine.AUTO), done.whole(), progress));
        ladders = new Ladders(jobs);
    }

    private static Diced dice(Dicing dicing, Progress progress) {
        Loaded loaded = dicing.question().loaded();
        Dicer dicer = loaded.cube().dicer(dicing.engine());
        long started = System.nanoTime();
        Diamond whole = dicer.dice(dicing.question().conditions(), progress);
        long nanos = System.nanoTime() - started;
        loaded.remember(whole);
        Diamond diamond = dicing.cutDown()
                .map(settings -> loaded.isLocal()
                        ? Pieces.largest(loaded.cells(), whole, progress)
                        : loaded.cube().dice(settings, progress))
                .orElse(whole);
        return new Diced(loaded, whole, diamond, Outcome.of(diamond.start(), diamond.kept()), nanos);
    }

    void update(Loaded loaded, Settings settings, int active) {
        Axes axes = loaded.axes();
        Question question = new Question(loaded, settings.conditions(axes));
        units = question.conditions().thresholds();
        diced.want(new Dicing(question, settings.engine(), Optional.of(settings).filter(Settings::largestPiece)));
        trace.want(loaded.isLocal() ? question : null);
        boolean severalEach = loaded.isLocal() && axes.conditionCount() > axes.dimensionCount();
        binding.want(severalEach ? diced.current().orElse(null) : null);
        ladders.update(loaded, settings, active);
        prioritise(active);
        // Any ladder will do, so the answer stays when another slider is taken and has not yet moved.
        outcome = diced.current()
                .map(Diced::outcome)
                .or(() -> IntStream.range(0, units.length)
                        .filter(c -> !settings.largestPiece() && isLevel(settings.ascentOf(c, axes)))
                        .mapToObj(c -> ladders.of(c)
                                .map(ladder -> Outcome.of(loaded.cube().start(), ladder, units[c])))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    /** A ladder speaks for the sliders that move together only if they really have the same carats. */
    private boolean isLevel(Ascent ascent) {
        return Arrays.stream(ascent.free()).mapToLong(c -> units[c]).distinct().count() == 1;
    }

    private void prioritise(int active) {
        if (!ladders.isNext(active)) {
            grip = Grip.NONE;
        } else if (active != gripped) {
            grip = Grip.TAKEN;
        }
        gripped = active;
        diced.setUrgency(grip.dice);
        ladders.setUrgency(grip.ladder);
    }

    /** Says that the slider in use is about to be dragged to another position. */
    void hurryLadder() {
        grip = outcome.isPresent() ? Grip.TAKEN : Grip.MOVING;
    }

    /** A dimension's carats, or any condition's threshold, in the units of its scale. */
    public long units(int dimension) {
        return units[dimension];
    }

    /** At once if a ladder for these carats is built, and otherwise when the engine has run. */
    public Optional<Outcome> outcome() {
        return outcome;
    }

    public Optional<Diamond> diamond() {
        return diced.current().map(Diced::diamond);
    }

    /** The diamond with all its pieces, even if the settings keep only the largest. */
    @Internal
    public Optional<Diamond> wholeDiamond() {
        return diced.current().map(Diced::whole);
    }

    /** Which conditions remove anything. It is worked out only where a dimension has several, once the slider rests. */
    @Internal
    public Optional<Binding> binding() {
        return binding.current();
    }

    /** How long the engine took for {@link #diamond}. */
    public Optional<Long> nanos() {
        return diced.current().map(Diced::nanos);
    }

    public Optional<Trace> trace() {
        return trace.current();
    }

    /** For one condition's slider, and those linked to it, with the other sliders as they are. */
    public Optional<Ladder> ladder(int dimension) {
        return ladders.of(dimension);
    }

    public boolean isTooLargeForLadder() {
        return ladders.isTooLarge();
    }
}
