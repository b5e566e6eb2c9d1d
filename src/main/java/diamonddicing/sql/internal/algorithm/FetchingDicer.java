package diamonddicing.sql.internal.algorithm;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Estimate;
import diamonddicing.dice.Extent;
import diamonddicing.dice.KappaSearch;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.Prober;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.Goal;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Dices in the database until the remaining cells are few, and then fetches them and finishes on this computer: a pass
 * costs seconds on a cluster, and late passes remove little. The cells are kept, and answer higher carats with no statement.
 */
public final class FetchingDicer implements Dicer, AutoCloseable {
    /** The name of an environment variable, or of a system property, that changes how many cells are few. */
    public static final String LIMIT_SETTING = "DIAMOND_FETCH_CELLS";

    /** Cells go to disk if they must, so this bounds the wait for them and not the memory. */
    private static final long DEFAULT_LIMIT = 8_000_000;

    private final Function<Progress, StoredCube> source;
    private final Axes axes;
    private final Stage whole;
    private final long limit;
    private @Nullable FetchedCells latest;
    private boolean closed;

    /** {@code source} gives the cube's tables, made again if a connection was lost. */
    public FetchingDicer(Function<Progress, StoredCube> source, Axes axes, Stage whole, long limit) {
        this.source = source;
        this.axes = axes;
        this.whole = whole;
        this.limit = limit;
    }

    public static long limit() {
        String set = System.getProperty(LIMIT_SETTING, System.getenv(LIMIT_SETTING));
        if (set == null || set.isBlank()) {
            return DEFAULT_LIMIT;
        } else if (!set.strip().matches("[0-9]{1,18}")) {
            throw new InputException(LIMIT_SETTING + " is “" + set + "”. It must be a whole number of cells, from 0.");
        }
        return Long.parseLong(set.strip());
    }

    private boolean isFew(Stage stage) {
        return Download.isSmall(stage, axes, limit);
    }

    @Override
    public Diamond dice(long[] carats, Progress progress) {
        Conditions conditions = Conditions.of(axes, carats);
        List<Long> passes = new ArrayList<>();
        Optional<FetchedCells> here = answering(conditions);
        if (here.isPresent() && !here.get().isWhole()) {
            // These cells stand for the passes that led to them.
            passes.add(here.get().cube().totals().cells());
        } else if (here.isEmpty()) {
            StoredCube stored = source.apply(progress);
            try (StatementRun run = stored.newRun(progress)) {
                Stage reached = new AlgorithmSql(run, axes).diceUntil(this::isFew, stored.start(), conditions, passes);
                if (!isFew(reached)) {
                    run.announce("Reading the diamond");
                    return stored.read(run, reached, conditions, passes);
                }
                here = Optional.of(keep(FetchedCells.fetch(run, stored, reached, conditions, progress)));
            }
        }
        try (FetchedCells cells = here.get()) {
            return cells.dice(conditions, passes, progress);
        }
    }

    /**
     * The whole cube if it is few cells. Otherwise the diamond of these conditions, if a dice has fetched it and it is not
     * empty. The caller closes the result.
     */
    public Optional<FetchedCells> download(Conditions conditions, Progress progress) {
        Optional<FetchedCells> here = answering(conditions);
        if (here.isEmpty()) {
            if (!isFew(whole)) {
                return Optional.empty();
            }
            StoredCube stored = source.apply(progress);
            try (StatementRun run = stored.newRun(progress)) {
                return Optional.of(keep(FetchedCells.fetch(run, stored, stored.start(), conditions, progress)));
            }
        }
        try (FetchedCells cells = here.get()) {
            return cells.narrowedTo(conditions, progress);
        }
    }

    /**
     * The search on the cells that are here, if they settle it. They do once its result turns out to be at or above their
     * floor, unless it seeks a share of a cube that is not all here.
     */
    public Optional<KappaTrail> searchHere(Ascent ascent, Goal goal, Progress progress) {
        return answering(ascent.at(Long.MAX_VALUE)).flatMap(cells -> {
            try (cells) {
                return Optional.of(goal)
                        .filter(sought -> cells.isWhole() || !(sought instanceof Goal.Share))
                        .map(sought -> KappaSearch.run(
                                Algorithm.TUNED.on(cells.cube()), ascent, sought, trail -> {}, progress))
                        .filter(trail -> cells.answers(ascent.at(trail.kappa().orElse(FetchedCells.NO_FLOOR))));
            }
        });
    }

    @Override
    public Prober newProber(Progress progress) {
        return new FetchingProber(source.apply(progress), progress);
    }

    /** The caller closes the result. */
    private synchronized Optional<FetchedCells> answering(Conditions conditions) {
        return Optional.ofNullable(latest)
                .filter(cells -> cells.answers(conditions))
                .map(FetchedCells::share);
    }

    private synchronized FetchedCells keep(FetchedCells cells) {
        FetchedCells old = latest;
        latest = closed ? null : cells.share();
        if (old != null) {
            old.close();
        }
        return cells;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (latest != null) {
            latest.close();
            latest = null;
        }
    }

    /** Probes in the database until a probe leaves something among cells that were fetched, and here from then on. */
    private final class FetchingProber implements Prober {
        private final StoredCube stored;
        private final StatementRun run;
        private final SqlProber remote;
        private @Nullable FetchedCells cells;
        private Prober active;

        FetchingProber(StoredCube stored, Progress progress) {
            this.stored = stored;
            run = stored.newRun(progress);
            remote = new SqlProber(new AlgorithmSql(run, axes), stored.start());
            active = remote;
        }

        @Override
        public Extent current() {
            return active.current();
        }

        @Override
        public long probe(long[] carats, Progress progress) {
            return probe(Conditions.of(axes, carats), any -> true, progress);
        }

        @Override
        public long probe(Conditions conditions, Predicate<Extent> wanted, Progress progress) {
            if (cells != null) {
                return active.probe(conditions, wanted, progress);
            }
            Stage reached = remote.reach(conditions, FetchingDicer.this::isFew, progress);
            if (!isFew(reached)) {
                remote.settle(reached, reached.count() > 0 && wanted.test(reached.extent()));
                return reached.count();
            }
            FetchedCells fetched = FetchedCells.fetch(run, stored, reached, conditions, progress);
            cells = fetched;
            active = Algorithm.TUNED.on(fetched.cube()).newProber(progress);
            long left = active.probe(conditions, progress);
            boolean found = left > 0 && wanted.test(active.current());
            remote.settle(reached, found);
            if (found) {
                keep(fetched);
            } else {
                // These cells say nothing about lower carats.
                backToDatabase();
            }
            return left;
        }

        private void backToDatabase() {
            if (!active.equals(remote)) {
                active.close();
                active = remote;
            }
            if (cells != null) {
                cells.close();
                cells = null;
            }
        }

        @Override
        public Optional<Estimate> estimate(Map<Integer, Long> fixed, Progress progress) {
            return active.estimate(fixed, progress);
        }

        @Override
        public void close() {
            backToDatabase();
            remote.close();
        }
    }
}
