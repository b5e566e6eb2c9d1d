package diamonddicing.gui.model;

import diamonddicing.cube.Scale;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.internal.Goal;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.work.internal.Internal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the search for κ, or for the highest carats that keep a given size, and moves the sliders to what it finds. */
public final class KappaFinder {
    /** A search that runs, has ended or was cancelled. */
    @Internal
    public record Search(Goal goal, KappaTrail trail, boolean finished) {}

    private record Problem(Loaded loaded, Map<Integer, Long> fixed) {}

    private final Explorer explorer;
    private @Nullable Problem problem;
    private @Nullable Search latest;
    private @Nullable Job<KappaTrail> running;
    private @Nullable Settings searched;

    public KappaFinder(Explorer explorer) {
        this.explorer = explorer;
        explorer.onChange(this::update);
    }

    private void update() {
        Settings settings = explorer.settings();
        Problem now = new Problem(
                explorer.loaded().origin(),
                IntStream.range(0, settings.conditionCount())
                        .filter(c -> c >= settings.carats().size()
                                || settings.pinned().contains(c))
                        .boxed()
                        .collect(Collectors.toMap(c -> c, explorer.results()::units)));
        if (running != null && (!settings.equals(searched) || explorer.pending().isPresent())) {
            running.stop();
        }
        if (!now.equals(problem)) {
            problem = now;
            latest = null;
        }
    }

    public void find() {
        find(Goal.ANY);
    }

    /** Seeks the highest carats that reach a goal. */
    @Internal
    public void find(Goal goal) {
        if (running != null || explorer.pending().isPresent()) {
            return;
        }
        Settings settings = explorer.settings();
        LoadedCube cube = explorer.loaded().origin().cube();
        searched = settings;
        latest = null;
        explorer.jobs().resume();
        running = explorer.jobs()
                .run(
                        goal.equals(Goal.ANY) ? "Finding κ" : "Finding the carats",
                        progress -> {
                            Consumer<KappaTrail> listener =
                                    sofar -> explorer.jobs().publish(progress, () -> hear(goal, sofar));
                            return goal.equals(Goal.ANY)
                                    ? cube.findKappa(settings, listener, progress)
                                    : cube.findCarats(settings, goal, listener, progress);
                        },
                        whole -> finish(goal, whole))
                .onEnd(() -> {
                    running = null;
                    explorer.refresh();
                });
        explorer.refresh();
    }

    private void hear(Goal goal, KappaTrail sofar) {
        latest = new Search(goal, sofar, false);
        explorer.refresh();
    }

    private void finish(Goal goal, KappaTrail whole) {
        latest = new Search(goal, whole, true);
        running = null;
        Scale scale = explorer.loaded().axes().scale();
        whole.kappa()
                .ifPresent(kappa -> explorer.change(explorer.settings()
                        .withFreeCarats(scale.toDecimal(kappa).stripTrailingZeros())));
    }

    public boolean isSearching() {
        return running != null;
    }

    /** Whether the trail is that of a whole search, and not of one that runs or was cancelled. */
    public boolean isFinished() {
        return forKappa().filter(Search::finished).isPresent();
    }

    /** The latest search for κ, for this cube, these fixed carats and these requirements. */
    public Optional<KappaTrail> trail() {
        return forKappa().map(Search::trail);
    }

    /** The same, whatever its goal. */
    @Internal
    public Optional<Search> search() {
        return Optional.ofNullable(latest);
    }

    private Optional<Search> forKappa() {
        return search().filter(search -> search.goal().equals(Goal.ANY));
    }
}
