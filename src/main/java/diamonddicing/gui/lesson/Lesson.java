package diamonddicing.gui.lesson;

import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.saved.TeachersNote;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Job;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Prediction;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where the class is. Going forward asks an exercise, has its cascade predicted if it has one, shows its answer, and
 * asks the next. Outside the lesson it steps a prediction alone.
 */
@Internal
public final class Lesson {
    /** The parts of an exercise, in order. */
    enum Phase {
        ASKING,
        PREDICTING,
        ANSWERING
    }

    private final Explorer explorer;
    private final Inspection inspection;
    private final Prediction prediction;
    private final Consumer<Aid> provide;
    private List<Exercise> exercises = Exercises.ALL;
    private @Nullable Exercise exercise;
    private Phase phase = Phase.ASKING;
    private @Nullable Job<Exercise.Answer> solving;
    private Exercise.@Nullable Answer answer;
    /** Whether the replay is still to be wound back to its start, which has to wait for the cascade. */
    private boolean rewinding;

    private Settings before;

    public Lesson(Explorer explorer, Inspection inspection, Consumer<Aid> provide) {
        this.explorer = explorer;
        this.inspection = inspection;
        this.provide = provide;
        prediction = inspection.prediction();
        before = explorer.settings();
        explorer.onChange(this::rewind);
    }

    private void rewind() {
        if (rewinding && explorer.results().trace().isPresent()) {
            rewinding = false;
            inspection.showStep(0);
        }
    }

    public boolean isOpen() {
        return exercise != null;
    }

    /** Whether there is an exercise or a prediction to step through. */
    public boolean isActive() {
        return isOpen() || prediction.isOn();
    }

    /** Whether the class is still thinking, and must not be told where the diamond empties. */
    public boolean hidesKappa() {
        return exercise != null && phase != Phase.ANSWERING && !Exercises.isAboutLadders(exercise);
    }

    public void open() {
        if (!isOpen() || !exercises.equals(Exercises.ALL)) {
            open(Exercises.ALL);
        }
    }

    /** Asks a teacher's own question, of the settings on show. */
    public void open(TeachersNote note) {
        open(List.of(Exercises.of(note, explorer.settings())));
    }

    private void open(List<Exercise> chosen) {
        before = explorer.settings();
        exercises = chosen;
        ask(chosen.get(0));
    }

    public void close() {
        boolean displaced = isOpen()
                && Sample.of(before.source()).isEmpty()
                && !before.source().equals(explorer.settings().source());
        enter(null, Phase.ASKING);
        if (displaced) {
            Settings earlier = before;
            explorer.messages()
                    .show(new Message(
                            Message.Level.ADVICE,
                            "Before the lesson, " + earlier.source().title() + " was open.",
                            List.of(new Message.Action(
                                    "Go back to it", () -> explorer.open(earlier, false, () -> {})))));
        }
    }

    public void forward() {
        if (prediction.isOn() && (prediction.forward() || isTracing())) {
            return;
        }
        Exercise current = exercise;
        if (current == null || (phase == Phase.ANSWERING && isLast())) {
            close();
        } else if (phase == Phase.ANSWERING) {
            ask(exercises.get(number()));
        } else if (phase == Phase.ASKING && willPredict()) {
            enter(current, Phase.PREDICTING);
            setUp(current.start(), Aid.NONE);
        } else {
            reveal(current);
        }
    }

    /** A prediction whose cascade is on its way has not ended. */
    private boolean isTracing() {
        return explorer.loaded().isLocal() && explorer.results().trace().isEmpty();
    }

    public void back() {
        if (!prediction.back() && exercise != null) {
            ask(phase == Phase.ASKING ? exercises.get(Math.max(0, number() - 2)) : exercise);
        }
    }

    boolean canGoBack() {
        return prediction
                        .round()
                        .filter(round -> round.marked() || round.step() > 1)
                        .isPresent()
                || (isOpen() && (phase != Phase.ASKING || number() > 1));
    }

    void ask(Exercise next) {
        enter(next, Phase.ASKING);
        setUp(next.start(), next.aid());
    }

    private void reveal(Exercise current) {
        enter(current, Phase.ANSWERING);
        Job<Exercise.Answer> job = explorer.jobs().run("Working out the answer", current::solve, solved -> {
            answer = solved;
            setUp(solved.shown(), solved.aid());
        });
        solving = job;
        job.onEnd(() -> {
            if (job.equals(solving) && answer == null) {
                enter(current, Phase.ASKING);
            }
        });
    }

    private void enter(@Nullable Exercise next, Phase part) {
        if (solving != null) {
            solving.stop();
            solving = null;
        }
        exercise = next;
        phase = part;
        answer = null;
        rewinding = false;
        prediction.setOn(part == Phase.PREDICTING);
    }

    private void setUp(Settings wanted, Aid aid) {
        Exercise asked = exercise;
        Runnable onSet = () -> {
            if (asked != null && asked.equals(exercise)) {
                explorer.messages().waiting().clear();
                inspection.setComparing(aid == Aid.SHORTCUT);
                provide.accept(aid);
                rewinding = phase == Phase.ASKING && asked.predicted();
                rewind();
            }
        };
        Settings shown = explorer.settings();
        if (explorer.pending().isEmpty()
                && wanted.source().equals(shown.source())
                && wanted.spec().equals(shown.spec())) {
            explorer.change(wanted);
            onSet.run();
        } else {
            explorer.open(wanted, false, onSet);
        }
    }

    Optional<Exercise> exercise() {
        return Optional.ofNullable(exercise);
    }

    /** From 1. */
    int number() {
        return exercise().map(exercises::indexOf).orElse(-1) + 1;
    }

    /** A teacher's own exercise stands alone. */
    boolean isAlone() {
        return exercises.size() == 1;
    }

    boolean willPredict() {
        return exercise != null && exercise.predicted() && Prediction.suits(explorer.loaded());
    }

    boolean isLast() {
        return number() == exercises.size();
    }

    Phase phase() {
        return phase;
    }

    /** Empty until it is asked for and worked out. */
    Optional<Exercise.Answer> answer() {
        return Optional.ofNullable(answer);
    }
}
