package diamonddicing.gui.model;

import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Ladder;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What follows from the current settings. Each method gives nothing rather than something out of date. */
public final class Results {
    private record Question(Loaded loaded, List<Long> units) {
        long[] carats() {
            return units.stream().mapToLong(Long::longValue).toArray();
        }
    }

    private record Dicing(Question question, Engine engine) {}

    private record Diced(Diamond diamond, Outcome outcome, long nanos) {}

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
                (question, progress) -> new Trace(question.loaded(), question.carats(), progress));
        ladders = new Ladders(jobs);
    }

    private static Diced dice(Dicing dicing, Progress progress) {
        Dicer dicer = dicing.question().loaded().cube().dicer(dicing.engine());
        long started = System.nanoTime();
        Diamond diamond = dicer.dice(dicing.question().carats(), progress);
        long nanos = System.nanoTime() - started;
        dicing.question().loaded().remember(diamond);
        return new Diced(diamond, Outcome.of(diamond.start(), diamond.kept()), nanos);
    }

    void update(Loaded loaded, Settings settings, int activeDimension) {
        units = settings.units(loaded.axes().scale());
        Question question = new Question(loaded, Arrays.stream(units).boxed().toList());
        diced.want(new Dicing(question, settings.engine()));
        trace.want(loaded.isLocal() ? question : null);
        ladders.update(loaded, settings, activeDimension);
        prioritise(activeDimension);
        // Any ladder will do, so the answer stays when another slider is taken and has not yet moved.
        outcome = diced.current()
                .map(Diced::outcome)
                .or(() -> IntStream.range(0, units.length)
                        .filter(d -> isLevel(settings, d))
                        .mapToObj(d -> ladders.of(d)
                                .map(ladder -> Outcome.of(loaded.cube().start(), ladder, units[d])))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    /** A ladder speaks for the dimensions that move together only if they really have the same carats. */
    private boolean isLevel(Settings settings, int dimension) {
        return IntStream.range(0, units.length)
                .allMatch(d -> !settings.movesWith(dimension, d) || units[d] == units[dimension]);
    }

    private void prioritise(int activeDimension) {
        if (!ladders.isNext(activeDimension)) {
            grip = Grip.NONE;
        } else if (activeDimension != gripped) {
            grip = Grip.TAKEN;
        }
        gripped = activeDimension;
        diced.setUrgency(grip.dice);
        ladders.setUrgency(grip.ladder);
    }

    /** Says that the slider in use is about to be dragged to another position. */
    void hurryLadder() {
        grip = outcome.isPresent() ? Grip.TAKEN : Grip.MOVING;
    }

    /** A dimension's carats, in units of the cube's scale. */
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

    /** How long the engine took for {@link #diamond}. */
    public Optional<Long> nanos() {
        return diced.current().map(Diced::nanos);
    }

    public Optional<Trace> trace() {
        return trace.current();
    }

    /** For one dimension's slider, and those linked to it, with the other carats as they are. */
    public Optional<Ladder> ladder(int dimension) {
        return ladders.of(dimension);
    }

    public boolean isTooLargeForLadder() {
        return ladders.isTooLarge();
    }
}
