package diamonddicing.gui.model;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
    private final Homecoming homecoming;
    private final Loader loader;
    private final History history;
    private final Travel travel;
    private Loaded loaded;
    private Settings settings;
    private int activeDimension;
    private @Nullable Settings reweighedFrom;
    private @Nullable Settings guess;

    /** @deprecated the window starts from a {@link Loaded} */
    @Deprecated
    public Explorer(Load first) {
        this(first.loaded(), first.settings(), new FxScheduler());
    }

    @Internal
    public Explorer(Loaded first) {
        this(first, first.firstSettings(), new FxScheduler());
    }

    Explorer(Loaded first, Settings start, Scheduler scheduler) {
        loaded = first;
        settings = start;
        jobs = new Jobs(scheduler, this::refresh, failure -> messages.fail(failure, this::fix));
        results = new Results(jobs);
        homecoming = new Homecoming(jobs);
        loader = new Loader(jobs, loaded);
        history = new History(settings);
        travel = new Travel(this, history, loader);
    }

    /** Listeners run in the order added, often, and so must be cheap when what they show is unchanged. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Brings every pane up to date. */
    public void refresh() {
        loaded = homecoming.shown(loaded, settings);
        jobs.setSideBySide(loaded.origin().isLocal() && settings.engine() != Engine.SQL);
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
        return loader.pending();
    }

    /** Whether another table is on its way. The one on show cannot be changed meanwhile, as that would abandon it. */
    @Internal
    public boolean isOpening() {
        return loader.isOpening();
    }

    /** What a change should start from: while another cube of this table loads, the choice that was just made. */
    @Internal
    public Settings intended() {
        return pending()
                .filter(wanted -> !isOpening() && !wanted.spec().dimensions().isEmpty())
                .orElse(settings);
    }

    /** The settings before the last change, if that replaced the carats because they now weigh something else. */
    @Internal
    public Optional<Settings> reweighedFrom() {
        return Optional.ofNullable(reweighedFrom);
    }

    /** Whether the columns and the carats are still those that the app guessed on opening the table. */
    @Internal
    public boolean isGuess() {
        return settings.equals(guess);
    }

    /** Says how to ask the user where the file of some name has gone. */
    @Internal
    public void locateWith(Function<String, Optional<Path>> asker) {
        travel.locateWith(asker);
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

    /** The dimension whose slider was last used; or for a requirement, the number of its condition. */
    public int activeDimension() {
        return activeDimension;
    }

    /** Reads a source afresh, and guesses the cube and the carats. */
    public void open(Source source, Runnable onOpened) {
        open(Settings.of(source, new CubeSpec(List.of(), Aggregator.COUNT, "", RowRules.DEFAULT)), true, onOpened);
    }

    /** Reads the settings' source afresh. If they have no dimensions, the cube is guessed. */
    public void open(Settings wanted, boolean chooseCarats, Runnable onOpened) {
        load(wanted, chooseCarats, Loader.Reading.AFRESH, () -> {
            guess = wanted.spec().dimensions().isEmpty() ? settings : null;
            history.restore(old -> old.source().equals(settings.source()), old -> old);
            history.record(settings);
            onOpened.run();
        });
    }

    /** Changes the settings, as one step of undo. Carats are chosen anew if they would weigh something else. */
    public void change(Settings wanted) {
        if (isOpening()) {
            return;
        }
        Settings before = settings;
        CubeSpec from = settings.spec().effective();
        CubeSpec to = wanted.spec().effective();
        boolean reweighed =
                from.aggregator() != to.aggregator() || !from.measure().equals(to.measure());
        apply(wanted, reweighed || to.dimensions().isEmpty(), () -> {
            history.record(settings);
            reweighedFrom = reweighed && !before.carats().equals(settings.carats()) ? before : null;
        });
    }

    /** The same, for a change that leaves the carats meaningless, such as to another level. */
    @Internal
    public void changeAndChooseCarats(Settings wanted) {
        if (!isOpening()) {
            apply(wanted, true, () -> history.record(settings));
        }
    }

    /** Applies the reading options of a warning's fix. */
    public void fix(List<Option> options) {
        Settings fixed = intended().with(options);
        boolean newColumns = options.stream()
                .flatMap(option -> ReadingOption.named(option.name()).stream())
                .anyMatch(ReadingOption::changesColumns);
        change(newColumns ? fixed.withSpec(fixed.spec().withDimensions(List.of())) : fixed);
    }

    /** Moves a slider, or all that are linked to it, as one step of undo. */
    public void setCarats(int dimension, BigDecimal carats) {
        activeDimension = dimension;
        change(settings.withThreshold(dimension, carats.stripTrailingZeros()));
    }

    /** Moves a slider in mid-drag. {@link #endDrag} makes all the moves one step of undo. */
    public void drag(int dimension, BigDecimal carats) {
        drag(dimension, settings.withThreshold(dimension, carats.stripTrailingZeros()));
    }

    /** The same, given the settings that the move of a condition's slider leads to. */
    @Internal
    public void drag(int condition, Settings wanted) {
        activeDimension = condition;
        results.hurryLadder();
        drag(wanted);
    }

    /** Moves any of the sliders in mid-drag. */
    @Internal
    public void drag(Settings wanted) {
        if (pending().isPresent()) {
            return;
        }
        boolean heavy =
                loaded.cube().extent().cells() >= HEAVY_CELLS || !loaded.isLocal() || settings.engine() != Engine.AUTO;
        jobs.holdBriefly(urgency -> heavy ? urgency != Derived.Urgency.DRAG : urgency == Derived.Urgency.VIEW);
        apply(wanted, false, () -> {});
    }

    public void endDrag() {
        history.record(settings);
        refresh();
    }

    /** Says which slider is about to be used, so that its ladder is built first. */
    public void activate(int dimension) {
        activeDimension = Math.min(dimension, settings.conditionCount() - 1);
        refresh();
    }

    /** Whether there is anything to undo, for -1, or to redo, for 1. */
    public boolean canTravel(int steps) {
        return travel.isPossible(steps);
    }

    /** A change that is still loading is the last thing done, so Undo takes back just that. */
    public void travel(int steps) {
        travel.go(steps);
    }

    public void close() {
        loader.close();
    }

    /** Puts settings in force: at once if they fit the cube on show, and otherwise when theirs has loaded. */
    void apply(Settings wanted, boolean chooseCarats, Runnable onApplied) {
        if (!sameCube(wanted, settings)) {
            load(wanted, chooseCarats, Loader.Reading.AS_SHOWN, onApplied);
            return;
        }
        loader.stop();
        messages.clearErrors();
        settings = wanted;
        reweighedFrom = null;
        onApplied.run();
        jobs.resume();
        refresh();
    }

    static boolean sameCube(Settings one, Settings other) {
        return one.source().equals(other.source())
                && one.spec().effective().equals(other.spec().effective());
    }

    private void load(Settings wanted, boolean chooseCarats, Loader.Reading reading, Runnable onLoaded) {
        messages.clearErrors();
        travel.abandon();
        loader.load(
                wanted,
                chooseCarats,
                reading,
                cube -> {
                    show(cube);
                    onLoaded.run();
                },
                failure -> {
                    if (!travel.handles(failure)) {
                        messages.fail(
                                failure,
                                loader.isOpening() ? Optional.of(wanted.source()) : Optional.empty(),
                                fix -> load(wanted.with(fix), chooseCarats, Loader.Reading.AS_TRIED, onLoaded));
                    }
                });
        jobs.resume();
        refresh();
    }

    private void show(Loaded cube) {
        loaded = cube;
        settings = cube.firstSettings();
        activeDimension = 0;
        reweighedFrom = null;
        jobs.forgetDerived();
        messages.waiting()
                .setAll(loaded.cube().report().warnings().stream()
                        .map(warning -> Message.of(Message.Level.WARNING, warning, this::fix))
                        .toList());
    }
}
