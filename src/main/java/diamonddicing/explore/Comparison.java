package diamonddicing.explore;

import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.sql.DatabaseException;
import diamonddicing.work.DiskException;
import diamonddicing.work.Progress;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The paper's comparison: its four engines, and the app's own, on one cube, at the same carats. */
public record Comparison(List<Run> runs) {
    public static final List<Engine> ENGINES = List.of(Engine.BASIC, Engine.IMD, Engine.EMD, Engine.SQL, Engine.AUTO);

    /** An engine runs again until it has had this long, so that its figure is not that of Java warming up. */
    private static final double SECONDS_EACH = 1;

    private static final int MAX_ROUNDS = 15;

    public Comparison {
        runs = List.copyOf(runs);
    }

    /**
     * One engine's turn.
     *
     * @param diamond empty if the engine could not run
     * @param seconds the best of its runs, without the time to copy the cells to memory, to disk or into DuckDB
     * @param failure why it could not run
     */
    public record Run(Engine engine, Optional<Diamond> diamond, double seconds, String failure) {}

    /** The listener hears the comparison after every run. */
    public static Comparison of(LoadedCube cube, Settings settings, Consumer<Comparison> listener, Progress progress) {
        long[] carats = settings.conditions(
                        cube.requireCube("Comparing engines").axes())
                .thresholds();
        Map<Engine, Run> best = new LinkedHashMap<>();
        Map<Engine, Double> spent = new EnumMap<>(Engine.class);
        // They take turns. Otherwise the first would pay for warming up the code that they share.
        for (int round = 0; round < MAX_ROUNDS; round++) {
            for (Engine engine : ENGINES) {
                if (spent.getOrDefault(engine, 0.0) < SECONDS_EACH) {
                    Run run = run(cube, engine, carats, progress);
                    spent.merge(engine, run.diamond().isPresent() ? run.seconds() : SECONDS_EACH, Double::sum);
                    best.merge(engine, run, (old, now) -> now.seconds() < old.seconds() ? now : old);
                    listener.accept(new Comparison(List.copyOf(best.values())));
                }
            }
        }
        return new Comparison(List.copyOf(best.values()));
    }

    private static Run run(LoadedCube cube, Engine engine, long[] carats, Progress progress) {
        try {
            Progress named = progress.renamed("Running " + engine.title());
            named.advance("", Progress.UNKNOWN);
            if (engine == Engine.IMD || engine == Engine.EMD) {
                Algorithm algorithm = engine == Engine.IMD ? Algorithm.IMD : Algorithm.EMD;
                try (Cube stored = algorithm.inItsStore(cube.cube().orElseThrow(), named)) {
                    return time(engine, algorithm.on(stored), carats, named);
                }
            }
            if (engine == Engine.SQL) {
                cube.sql().prepare(progress);
            }
            return time(engine, cube.dicer(engine), carats, named);
        } catch (DatabaseException | DiskException | OutOfMemoryError e) {
            return new Run(
                    engine,
                    Optional.empty(),
                    0,
                    Failures.explain(e).orElseThrow().message());
        }
    }

    private static Run time(Engine engine, Dicer dicer, long[] carats, Progress progress) {
        long start = System.nanoTime();
        Diamond diamond = dicer.dice(carats, progress);
        return new Run(engine, Optional.of(diamond), (System.nanoTime() - start) / 1e9, "");
    }

    /** The engines whose values, totals or cells are not those of the first that ran. */
    public List<Engine> dissenters() {
        List<Run> ran = runs.stream().filter(run -> run.diamond().isPresent()).toList();
        return ran.stream()
                .filter(run -> !same(
                        ran.get(0).diamond().orElseThrow().kept(),
                        run.diamond().orElseThrow().kept()))
                .map(Run::engine)
                .toList();
    }

    private static boolean same(Totals one, Totals other) {
        return one.cells() == other.cells()
                && one.total() == other.total()
                && IntStream.range(0, one.axes().sliceCount()).allMatch(slice -> one.get(slice) == other.get(slice));
    }
}
