package diamonddicing.gui.model;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The window's model: one cube, the settings for it, and what follows from them. Panes change it through its methods,
 * and read it again whenever it says that something changed. The settings always fit the cube: those that need another
 * cube take effect only once it has loaded, so a failure leaves the previous result in place.
 */
public final class Explorer {
    /** From here up, dicing at every position of a drag would make the slider stutter. */
    private static final long HEAVY_CELLS = 1 << 19;

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Messages messages = new Messages();
    private final Jobs jobs;
    private final Results results;
    private final Loader loader;
    private final History history;
    private Loaded loaded;
    private Settings settings;
    private int activeDimension;

    public Explorer(Load first) {
        loaded = first.loaded();
        settings = first.settings();
        jobs = new Jobs(this::refresh, failure -> messages.fail(failure, this::fix));
        results = new Results(jobs);
        loader = new Loader(jobs, loaded);
        history = new History(settings);
    }

    /** Listeners run in the order added, often, and so must be cheap when what they show is unchanged. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Brings every pane up to date. */
    public void refresh() {
        results.update(loaded, settings, activeDimension);
        listeners.forEach(Runnable::run);
    }

    public Loaded loaded() {
        return loaded;
    }

    public Settings settings() {
        return settings;
    }

    /** The settings that are being loaded, if any are. */
    public Optional<Settings> pending() {
        return loader.pending().map(Request::settings);
    }

    public Results results() {
        return results;
    }

    public Jobs jobs() {
        return jobs;
    }

    public Messages messages() {
        return messages;
    }

    /** The dimension whose slider was last used. */
    public int activeDimension() {
        return activeDimension;
    }

    /** Reads a source afresh, and guesses the cube and the carats. */
    public void open(Source source, Runnable onOpened) {
        open(Settings.of(source, new CubeSpec(List.of(), Aggregator.COUNT, "", RowRules.DEFAULT)), true, onOpened);
    }

    /** Reads the settings' source afresh. If they have no dimensions, the cube is guessed. */
    public void open(Settings wanted, boolean chooseCarats, Runnable onOpened) {
        load(new Request(wanted, chooseCarats), Loader.Reading.AFRESH, () -> {
            history.record(settings);
            onOpened.run();
        });
    }

    /** Changes the settings, as one step of undo. Carats are chosen anew if they would weigh something else. */
    public void change(Settings wanted) {
        CubeSpec from = settings.spec().effective();
        CubeSpec to = wanted.spec().effective();
        boolean reweighed =
                from.aggregator() != to.aggregator() || !from.measure().equals(to.measure());
        apply(new Request(wanted, reweighed || to.dimensions().isEmpty()), () -> history.record(settings));
    }

    /** Applies the reading options of a warning's fix. */
    public void fix(List<Option> options) {
        Settings fixed = settings.with(options);
        boolean newColumns = options.stream()
                .anyMatch(option -> Set.of("separator", "skip-lines", "header-rows", "sheet", "cross-table")
                        .contains(option.name()));
        change(newColumns ? fixed.withSpec(fixed.spec().withDimensions(List.of())) : fixed);
    }

    /** Moves a slider, or all that are linked to it, as one step of undo. */
    public void setCarats(int dimension, BigDecimal carats) {
        activeDimension = dimension;
        change(settings.withCarats(dimension, carats.stripTrailingZeros()));
    }

    /** Moves a slider in mid-drag. {@link #endDrag} makes all the moves one step of undo. */
    public void drag(int dimension, BigDecimal carats) {
        activeDimension = dimension;
        results.hurryLadder();
        if (loaded.cube().extent().cells() >= HEAVY_CELLS || !loaded.isLocal() || settings.engine() != Engine.AUTO) {
            jobs.holdBriefly();
        }
        apply(new Request(settings.withCarats(dimension, carats.stripTrailingZeros()), false), () -> {});
    }

    public void endDrag() {
        history.record(settings);
        refresh();
    }

    /** Says which slider is about to be used, so that its ladder is built first. */
    public void activate(int dimension) {
        activeDimension = dimension;
        refresh();
    }

    /** Whether there is anything to undo, for -1, or to redo, for 1. */
    public boolean canTravel(int steps) {
        return history.peek(steps).isPresent();
    }

    public void travel(int steps) {
        history.peek(steps).ifPresent(target -> apply(new Request(target, false), () -> history.move(steps)));
    }

    public void close() {
        loader.close();
    }

    private void apply(Request request, Runnable onApplied) {
        Settings wanted = request.settings();
        if (!wanted.source().equals(settings.source())
                || !wanted.spec().effective().equals(settings.spec().effective())) {
            load(request, Loader.Reading.AS_SHOWN, onApplied);
            return;
        }
        loader.stop();
        messages.clearErrors();
        settings = wanted;
        onApplied.run();
        jobs.resume();
        refresh();
    }

    private void load(Request request, Loader.Reading reading, Runnable onLoaded) {
        messages.clearErrors();
        loader.load(
                request,
                reading,
                load -> {
                    show(load);
                    onLoaded.run();
                },
                failure -> messages.fail(
                        failure,
                        options -> load(
                                new Request(request.settings().with(options), request.chooseCarats()),
                                Loader.Reading.AS_TRIED,
                                onLoaded)));
        jobs.resume();
        refresh();
    }

    private void show(Load load) {
        loaded = load.loaded();
        settings = load.settings();
        activeDimension = 0;
        jobs.forgetDerived();
        messages.waiting()
                .setAll(loaded.cube().report().warnings().stream()
                        .map(warning -> Message.of(Message.Level.WARNING, warning, this::fix))
                        .toList());
    }
}
