package diamonddicing.gui.model;

import diamonddicing.dice.Fate;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user is looking into: a selected value, a step of the replay, and the comparison with the shortcut. */
public final class Inspection {
    private record Asked(Trace trace, int slice) {}

    private record Moment(Trace trace, int step) {}

    private final Explorer explorer;
    private final Derived<Moment, Outcome> afterStep;
    private final Derived<Asked, Fate> fate;
    private final Derived<Trace, Shortcut> shortcut;
    private final Prediction prediction = new Prediction(this::startAfresh);
    private @Nullable Loaded loaded;
    private @Nullable Trace replayed;
    private OptionalInt selected = OptionalInt.empty();
    private Optional<Consumer<int[]>> whatIfGone = Optional.empty();
    private int step;
    private boolean replaying;
    private boolean comparing;

    public Inspection(Explorer explorer) {
        this.explorer = explorer;
        afterStep = explorer.jobs().derive("Replaying", Derived.Urgency.CASCADE, Inspection::outcomeAt);
        fate = explorer.jobs().derive("Tracing the value", Derived.Urgency.DETAIL, Inspection::fateOf);
        shortcut = explorer.jobs().derive("Filtering once", Derived.Urgency.DETAIL, Shortcut::of);
        explorer.onChange(this::update);
    }

    private static Outcome outcomeAt(Moment moment, Progress progress) {
        Loaded loaded = moment.trace().loaded();
        return Outcome.of(
                loaded.cube().start(), moment.trace().cascade().after(moment.step(), loaded.cells(), progress));
    }

    private static Fate fateOf(Asked asked, Progress progress) {
        Trace trace = asked.trace();
        return Fate.of(trace.loaded().cells(), trace.carats(), trace.cascade(), asked.slice(), progress);
    }

    private void update() {
        if (!explorer.loaded().equals(loaded)) {
            loaded = explorer.loaded();
            selected = OptionalInt.empty();
        }
        Trace trace = explorer.results().trace().orElse(null);
        if (!Objects.equals(trace, replayed)) {
            replayed = trace;
            replaying = false;
        }
        prediction.follow(trace);
        afterStep.want(trace != null && isMidway() ? new Moment(trace, step()) : null);
        fate.want(trace == null || selected.isEmpty() ? null : new Asked(trace, selected.getAsInt()));
        shortcut.want(comparing ? trace : null);
    }

    /** What every pane shows: what is left after the replay's step, or else the diamond. Empty until it is worked out. */
    @Internal
    public Optional<Outcome> shown() {
        return isMidway() ? afterStep.current() : explorer.results().outcome();
    }

    /** Whether a replay or a prediction stands before its last step, so that {@link #shown} is not yet the diamond. */
    @Internal
    public boolean isMidway() {
        return replayed != null && step() < replayed.stepCount();
    }

    /** Says what shows who would fall if some values, given as slices, were gone. */
    @Internal
    public void answerWhatIfGone(Consumer<int[]> view) {
        whatIfGone = Optional.of(view);
    }

    /** Empty if no view answers that, or if the cells are not here. */
    @Internal
    public Optional<Consumer<int[]>> whatIfGone() {
        return whatIfGone.filter(view -> explorer.loaded().isLocal());
    }

    /** The selected value's slice. */
    public OptionalInt selected() {
        return selected;
    }

    public void select(int slice) {
        selected = OptionalInt.of(slice);
        changed();
    }

    @Internal
    public void deselect() {
        selected = OptionalInt.empty();
        changed();
    }

    public Optional<Fate> fate() {
        return fate.current();
    }

    /** How many steps of the current cascade the matrix shows: all of them, unless it is being replayed. */
    public int step() {
        int all = replayed == null ? 0 : replayed.stepCount();
        return prediction
                .round()
                .map(Prediction.Round::stepsShown)
                .orElse(replaying ? Math.max(0, Math.min(step, all)) : all);
    }

    public boolean isReplaying() {
        return prediction.round().map(Prediction.Round::marked).orElse(replaying);
    }

    @Internal
    public Prediction prediction() {
        return prediction;
    }

    /** Ends the replay and the comparison, and selects nothing. */
    @Internal
    public void startAfresh() {
        replaying = false;
        comparing = false;
        deselect();
    }

    public void showStep(int wanted) {
        step = wanted;
        replaying = true;
        comparing = false;
        changed();
    }

    public boolean isComparing() {
        return comparing;
    }

    public void setComparing(boolean changed) {
        comparing = changed;
        replaying = false;
        changed();
    }

    /** Present while comparing, once it is worked out. */
    public Optional<Shortcut> shortcut() {
        return shortcut.current();
    }

    private void changed() {
        explorer.jobs().resume();
        explorer.refresh();
    }
}
