package diamonddicing.gui.lesson;

import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Job;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.internal.Prediction;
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
    private @Nullable Exercise exercise;
    private Phase phase = Phase.ASKING;
    private @Nullable Job<Exercise.Answer> solving;
    private String answer = "";
    private Settings before;

    public Lesson(Explorer explorer, Inspection inspection, Consumer<Aid> provide) {
        this.explorer = explorer;
        this.inspection = inspection;
        this.provide = provide;
        prediction = inspection.prediction();
        before = explorer.settings();
    }

    public boolean isOpen() {
        return exercise != null;
    }

    /** Whether there is an exercise or a prediction to step through. */
    public boolean isActive() {
        return isOpen() || prediction.isOn();
    }

    public void open() {
        if (!isOpen()) {
            before = explorer.settings();
            ask(Exercises.ALL.get(0));
        }
    }

    public void close() {
        boolean displaced = isOpen() && Sample.of(before.source()).isEmpty();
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
            ask(Exercises.ALL.get(number()));
        } else if (phase == Phase.ASKING && current.predicted().isPresent()) {
            enter(current, Phase.PREDICTING);
            setUp(current.predicted().get(), Aid.NONE);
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
            ask(phase == Phase.ASKING ? Exercises.ALL.get(Math.max(0, number() - 2)) : exercise);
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
            answer = solved.text();
            setUp(solved.shown(), solved.aid());
        });
        solving = job;
        job.onEnd(() -> {
            if (job.equals(solving) && answer.isEmpty()) {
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
        answer = "";
        prediction.setOn(part == Phase.PREDICTING);
    }

    private void setUp(Settings wanted, Aid aid) {
        Exercise asked = exercise;
        Runnable onSet = () -> {
            if (asked != null && asked.equals(exercise)) {
                explorer.messages().waiting().clear();
                inspection.setComparing(aid == Aid.SHORTCUT);
                provide.accept(aid);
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
        return exercise().map(Exercises.ALL::indexOf).orElse(-1) + 1;
    }

    boolean isLast() {
        return number() == Exercises.ALL.size();
    }

    Phase phase() {
        return phase;
    }

    /** Empty until it is asked for and worked out. */
    String answer() {
        return answer;
    }
}
