package diamonddicing.bench;

import diamonddicing.cube.Cube;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.LadderBuilder;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.table.TableReader;
import diamonddicing.work.Progress;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The loops on a loaded cube, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class Loops {
    @Param("KJV")
    public String workload;

    private Settings settings;
    private LoadedCube cube;

    /** Mean seconds per call of one of the benchmarks below. */
    static double seconds(String benchmark, Workload workload) {
        try {
            return new Runner(new OptionsBuilder()
                            .include(Loops.class.getName() + "." + benchmark + "$")
                            .param("workload", workload.name())
                            .verbosity(VerboseMode.SILENT)
                            .shouldFailOnError(true)
                            .build())
                    .runSingle()
                    .getPrimaryResult()
                    .getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException(e);
        }
    }

    @Setup
    public void load() {
        settings = Workload.valueOf(workload).settings();
        try (Dataset dataset = settings.source().open()) {
            cube = dataset.load(settings.spec(), Progress.NONE);
        }
    }

    @TearDown
    public void close() {
        cube.close();
    }

    @Benchmark
    public Diamond dice() {
        return cube.dice(settings, Progress.NONE);
    }

    @Benchmark
    public KappaTrail kappa() {
        return cube.findKappa(settings, trail -> {}, Progress.NONE);
    }

    @Benchmark
    public Ladder ladder() {
        return LadderBuilder.of(cube.cube().orElseThrow(), Progress.NONE)
                .orElseThrow()
                .build(Map.of(), Progress.NONE);
    }

    /** Past the cache, and with Java warmed up, so that a small table and a large one can be compared. */
    @Benchmark
    public Diamond fileToDiamond() {
        try (Table table = TableReader.read(Workload.valueOf(workload).file(), ImportOptions.DETECT, Progress.NONE);
                Cube rolled = RollUp.of(table, settings.spec(), Progress.NONE).cube()) {
            return Algorithm.TUNED
                    .on(rolled)
                    .dice(settings.conditions(rolled.axes()).thresholds(), Progress.NONE);
        }
    }
}
