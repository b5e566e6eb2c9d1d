package diamonddicing.gui.model;

import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads cubes in the background, and closes what they replace. It reads a source only when it has to. */
final class Loader {
    /** Which copy of a source a load uses. */
    enum Reading {
        AFRESH,
        /** The one on show, if it is the same source. */
        AS_SHOWN,
        /** The one that the last load failed on. */
        AS_TRIED
    }

    private final Jobs jobs;
    private Loaded shown;
    /** The source of a load that failed or was cancelled. A fix or a second try need not read it again. */
    private @Nullable OpenSource spare;

    private @Nullable Job<Loaded> loading;
    private @Nullable Settings pending;
    private boolean opening;

    Loader(Jobs jobs, Loaded first) {
        this.jobs = jobs;
        shown = first;
    }

    Optional<Settings> pending() {
        return Optional.ofNullable(pending);
    }

    /** Whether what is pending is another table, or a fresh copy, and not just another cube of the one on show. */
    boolean isOpening() {
        return pending != null && opening;
    }

    void load(
            Settings wanted,
            boolean chooseCarats,
            Reading reading,
            Consumer<Loaded> onLoaded,
            Consumer<Throwable> onFailure) {
        stop();
        Source source = wanted.source();
        boolean sameAsShown = shown.source().holds(source);
        if (reading == Reading.AFRESH
                || (reading == Reading.AS_SHOWN && sameAsShown)
                || (spare != null && !spare.holds(source))) {
            dropSpare();
        }
        if (spare == null && (reading == Reading.AFRESH || !sameAsShown)) {
            spare = new OpenSource(source);
        }
        OpenSource opened = spare == null ? shown.source() : spare;
        pending = wanted;
        opening = !opened.equals(shown.source());
        Job<Loaded> job = jobs.run(
                "Opening " + source.title(), progress -> Loaded.of(opened, wanted, chooseCarats, progress), loaded -> {
                    pending = null;
                    replaceShown(loaded);
                    onLoaded.accept(loaded);
                });
        loading = job;
        job.onFailure(onFailure)
                .onUnwanted(loaded -> jobs.release(loaded.cube()::close))
                .onEnd(() -> {
                    if (job.equals(loading)) {
                        pending = null;
                        loading = null;
                    }
                });
    }

    void stop() {
        if (loading != null) {
            loading.stop();
        }
        pending = null;
    }

    private void replaceShown(Loaded loaded) {
        Loaded old = shown;
        shown = loaded;
        spare = null;
        jobs.release(old.cube()::close);
        if (!old.source().equals(loaded.source())) {
            jobs.release(old.dataset()::close);
        }
    }

    private void dropSpare() {
        if (spare != null) {
            jobs.release(spare.dataset()::close);
            spare = null;
        }
    }

    void close() {
        Optional<OpenSource> unused = Optional.ofNullable(spare);
        Loaded last = shown;
        jobs.shutDown(() -> {
            last.cube().close();
            last.dataset().close();
            unused.ifPresent(opened -> opened.dataset().close());
        });
    }
}
