package diamonddicing.gui.model;

import static java.util.Objects.requireNonNull;

import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** A value that is computed in the background from a key. Only the value for the latest key counts as current. */
public final class Derived<K, V> {
    /** What runs first. More urgent work cancels less urgent work, which starts again later. */
    public enum Urgency {
        DRAG,
        ANSWER,
        CASCADE,
        DETAIL,
        /** Long work for one view, such as a profile. It waits for the slider to rest. */
        @Internal
        VIEW,
        SPARE_TIME
    }

    private final String title;
    private final Scheduler.Lane lane;
    private final BiFunction<K, Progress, V> compute;
    private final Runnable wake;
    private Urgency urgency;
    private @Nullable ObservableValue<Boolean> inView;
    private @Nullable K wanted;
    private @Nullable K settled;
    private @Nullable K computed;
    private @Nullable V value;

    Derived(String title, Scheduler.Lane lane, Urgency urgency, BiFunction<K, Progress, V> compute, Runnable wake) {
        this.title = title;
        this.lane = lane;
        this.urgency = urgency;
        this.compute = compute;
        this.wake = wake;
    }

    /** Computes nothing while its view is hidden, and stops as soon as it is. A value that is ready is kept. */
    @Internal
    public Derived<K, V> onlyWhile(ObservableValue<Boolean> shown) {
        inView = shown;
        shown.addListener((property, old, now) -> wake.run());
        return this;
    }

    /** Asks for the value of a key, or for none. */
    public void want(@Nullable K key) {
        if (!Objects.equals(key, wanted)) {
            wanted = key;
            settled = computed;
            wake.run();
        }
    }

    public Optional<V> current() {
        return wanted != null && wanted.equals(computed) ? latest() : Optional.empty();
    }

    /** The last value for this cube, whatever its key. It may be shown only as out of date. */
    public Optional<V> latest() {
        return Optional.ofNullable(value);
    }

    void setUrgency(Urgency changed) {
        urgency = changed;
        wake.run();
    }

    Scheduler.Lane lane() {
        return lane;
    }

    Urgency urgency() {
        return urgency;
    }

    @Nullable
    K wanted() {
        return wanted;
    }

    /** False after a failure too, so that it is not repeated until the key changes or the user asks. */
    boolean isDue() {
        return wanted != null && !wanted.equals(settled) && (inView == null || inView.getValue());
    }

    void retry() {
        settled = computed;
    }

    void forget() {
        wanted = null;
        settled = null;
        computed = null;
        value = null;
    }

    Job<V> newJob(Consumer<Throwable> onFailure) {
        K key = requireNonNull(wanted);
        return new Job<>(
                title,
                progress -> compute.apply(key, progress),
                result -> {
                    if (key.equals(wanted)) {
                        settled = key;
                        computed = key;
                        value = result;
                    }
                },
                failure -> {
                    settled = key;
                    onFailure.accept(failure);
                });
    }
}
