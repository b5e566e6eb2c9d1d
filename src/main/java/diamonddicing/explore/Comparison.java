package diamonddicing.explore;

import diamonddicing.cube.Totals;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.sql.DatabaseException;
import diamonddicing.work.DiskException;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The paper's comparison: its four engines on one cube, at the same carats. */
public record Comparison(List<Run> runs) {
    public static final List<Engine> ENGINES = List.of(Engine.BASIC, Engine.IMD, Engine.EMD, Engine.SQL);

    /** A quick engine is run again within this time, so that its figure is not that of Java warming up. */
    private static final long REPEAT_NANOS = 300_000_000;

    private static final int MAX_REPEATS = 20;

    public Comparison {
        runs = List.copyOf(runs);
    }

    /**
     * One engine's turn.
     *
     * @param diamond empty if the engine could not run
     * @param seconds the best of its runs, without the time to copy the cells into DuckDB
     * @param failure why it could not run
     */
    public record Run(Engine engine, Optional<Diamond> diamond, double seconds, String failure) {}

    /** Runs the engines in turn. The listener hears the comparison each time it grows. */
    public static Comparison of(LoadedCube cube, Settings settings, Consumer<Comparison> listener, Progress progress) {
        long[] carats =
                settings.units(cube.requireCube("Comparing engines").axes().scale());
        List<Run> runs = new ArrayList<>();
        for (Engine engine : ENGINES) {
            Progress named = progress.renamed("Running " + engine.title());
            named.advance("", Progress.UNKNOWN);
            try {
                if (engine == Engine.SQL) {
                    cube.sql().prepare(progress);
                }
                runs.add(time(engine, cube.dicer(engine), carats, named));
            } catch (DatabaseException | DiskException | OutOfMemoryError e) {
                runs.add(new Run(
                        engine,
                        Optional.empty(),
                        0,
                        Failures.explain(e).orElseThrow().message()));
            }
            listener.accept(new Comparison(runs));
        }
        return new Comparison(runs);
    }

    private static Run time(Engine engine, Dicer dicer, long[] carats, Progress progress) {
        long began = System.nanoTime();
        long best = Long.MAX_VALUE;
        Diamond diamond;
        int repeats = 0;
        do {
            long start = System.nanoTime();
            diamond = dicer.dice(carats, progress);
            best = Math.min(best, System.nanoTime() - start);
        } while (++repeats < MAX_REPEATS && System.nanoTime() - began < REPEAT_NANOS);
        return new Run(engine, Optional.of(diamond), best / 1e9, "");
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
