package diamonddicing.gui.model;

import diamonddicing.gui.model.Derived.Urgency;
import diamonddicing.gui.model.Scheduler.Lane;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * Runs all background work. Commands go first, one at a time, in the order given. Then {@link Derived} values are
 * brought up to date, the most urgent first.
 *
 * <p>What a slider waits for has a thread of its own. It starts at once, beside a command or beside less urgent work
 * that has been told to stop and has not yet done so. So no work, however long, delays a slider. It reads nothing but
 * the cube's cells, which are closed only when both threads have let go of them.
 */
public final class Jobs {
    /** A job that has started: a command, or the computing of a value for a key. */
    private record Started(
            Job<?> job,
            @Nullable Derived<?, ?> value,
            @Nullable Object key) {}

    private final Scheduler scheduler;
    private final Deque<Job<?>> commands = new ArrayDeque<>();
    private final Set<Job<?>> releases = new HashSet<>();
    private final List<Derived<?, ?>> derived = new ArrayList<>();
    private final Map<Lane, Started> lanes = new EnumMap<>(Lane.class);
    private final ObjectProperty<Job<?>> running = new SimpleObjectProperty<>();
    private final Map<Job<?>, String> saves = new LinkedHashMap<>();
    private final Runnable changed;
    private final Consumer<Throwable> failed;
    private Predicate<Urgency> held = urgency -> false;
    private boolean sideBySide = true;
    private boolean awake;
    private boolean paused;
    private boolean holding;
    private boolean ended;

    Jobs(Scheduler scheduler, Runnable changed, Consumer<Throwable> failed) {
        this.scheduler = scheduler;
        this.changed = changed;
        this.failed = failed;
    }

    /** Queues work that the user asked for. The result, which must not be null, arrives on the JavaFX thread. */
    public <V> Job<V> run(String title, Function<Progress, V> work, Consumer<V> onResult) {
        Job<V> job = new Job<>(title, work, onResult, failed);
        commands.add(job);
        wake();
        return job;
    }

    /** Queues work whose result would be lost if the app closed first, such as the writing of a file. */
    @Internal
    public <V> Job<V> save(String name, Function<Progress, V> work, Consumer<V> onResult) {
        Job<V> job = run("Saving " + name, work, onResult);
        saves.put(job, name);
        return job;
    }

    /** The names of what is being saved, or waits to be. */
    @Internal
    public List<String> unsaved() {
        return saves.entrySet().stream()
                .filter(save -> !save.getKey().isStopped())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Lets background work hand over part of its result. The action is dropped if the work is cancelled first. */
    @Internal
    public void publish(Progress progress, Runnable action) {
        scheduler.inForeground(() -> {
            if (!progress.isCancelled()) {
                action.run();
            }
        });
    }

    public <K, V> Derived<K, V> derive(String title, Urgency urgency, BiFunction<K, Progress, V> compute) {
        return register(new Derived<>(title, Lane.GENERAL, urgency, compute, this::wake));
    }

    /** For work that a slider waits for. It may read the cube's cells, but not the dataset. */
    <K, V> Derived<K, V> deriveForSliders(String title, Urgency urgency, BiFunction<K, Progress, V> compute) {
        return register(new Derived<>(title, Lane.SLIDERS, urgency, compute, this::wake));
    }

    private <K, V> Derived<K, V> register(Derived<K, V> value) {
        derived.add(value);
        return value;
    }

    /** Frees something once the work begun or queued so far, which may still read it, has ended. Cancel does not stop it. */
    void release(Runnable closing) {
        releases.add(run("Tidying up", progress -> true, done -> {})
                .onEnd(() -> scheduler.inBackground(Lane.GENERAL, closing)));
    }

    /** Whether the lanes may work at the same time. A database's connection serves one thread only. */
    void setSideBySide(boolean allowed) {
        sideBySide = allowed;
    }

    /** Holds null while nothing runs. */
    public ObservableValue<Job<?>> running() {
        return running;
    }

    public boolean isIdle() {
        return lanes.isEmpty() && !awake && !holding;
    }

    public boolean isPaused() {
        return paused && mostUrgent().isPresent();
    }

    /** Stops all work, until the settings change or {@link #resume} is called. */
    public void cancel() {
        paused = true;
        commands.forEach(Job::stop);
        lanes.values().forEach(started -> started.job().stop());
        changed.run();
    }

    public void resume() {
        paused = false;
        derived.forEach(Derived::retry);
        wake();
    }

    /** Keeps some work from starting until the slider rests, so that the drag has the processor. */
    void holdBriefly(Predicate<Urgency> work) {
        holding = true;
        held = work;
        scheduler.afterRest(() -> {
            holding = false;
            wake();
        });
    }

    /** Stops all work, and waits a while for it to end and for {@code closing}, which may drop a database's scratch tables. */
    void shutDown(Runnable closing) {
        cancel();
        ended = true;
        scheduler.endWith(closing);
    }

    void forgetDerived() {
        derived.forEach(Derived::forget);
    }

    private void wake() {
        if (!awake) {
            awake = true;
            scheduler.inForeground(this::schedule);
        }
    }

    private void schedule() {
        awake = false;
        if (ended) {
            return;
        }
        lanes.values().stream()
                .filter(this::isOvertaken)
                .forEach(started -> started.job().stop());
        if (!commands.isEmpty() && isFree(Lane.GENERAL, sideBySide && !releases.contains(commands.peek()))) {
            start(Lane.GENERAL, new Started(commands.remove(), null, null));
        }
        mostUrgent()
                .filter(next -> !paused && !(holding && held.test(next.urgency())))
                .filter(next -> cannotWait(next) || commands.isEmpty())
                .filter(next -> isFree(next.lane(), cannotWait(next)))
                .ifPresent(next -> start(next.lane(), new Started(next.newJob(failed), next, next.wanted())));
    }

    private boolean isFree(Lane lane, boolean besideOtherWork) {
        return besideOtherWork ? !lanes.containsKey(lane) : lanes.isEmpty();
    }

    private boolean cannotWait(Derived<?, ?> value) {
        return sideBySide && value.lane() == Lane.SLIDERS && value.urgency().compareTo(Urgency.CASCADE) <= 0;
    }

    private boolean isOvertaken(Started started) {
        Derived<?, ?> value = started.value();
        return value != null
                && ((!commands.isEmpty() && !cannotWait(value))
                        || !value.isDue()
                        || !Objects.equals(started.key(), value.wanted())
                        || mostUrgent()
                                .filter(next -> next.urgency().compareTo(value.urgency()) < 0)
                                .isPresent());
    }

    private Optional<Derived<?, ?>> mostUrgent() {
        return derived.stream().filter(Derived::isDue).min(Comparator.comparing(Derived::urgency));
    }

    private void start(Lane lane, Started started) {
        lanes.put(lane, started);
        showRunning();
        scheduler.inBackground(lane, started.job().task(() -> finish(lane, started.job())));
    }

    /** Of two jobs, the user would rather hear of a command than of a dice, and of a dice than of what was stopped. */
    private void showRunning() {
        running.set(Stream.of(Lane.GENERAL, Lane.SLIDERS)
                .map(lanes::get)
                .filter(Objects::nonNull)
                .map(Started::job)
                .min(Comparator.comparing(Job::isStopped))
                .orElse(null));
    }

    private void finish(Lane lane, Job<?> job) {
        if (ended) {
            return;
        }
        lanes.remove(lane);
        showRunning();
        saves.remove(job);
        releases.remove(job);
        try {
            job.deliver();
            if (!job.isStopped() || paused) {
                changed.run();
            }
        } finally {
            wake();
        }
    }
}
