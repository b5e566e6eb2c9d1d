package diamonddicing.sql;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Prober;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cube in the scratch tables of a database, where Algorithm SQL dices it. Any thread may use it. */
public abstract class SqlCube implements AutoCloseable {
    private static final int SCRIPT_STATEMENTS = 5000;

    private volatile @Nullable Stored stored;
    private volatile boolean closed;

    /** The cube's tables, and the statements that made them. */
    record Stored(Scratch scratch, Stage start, List<String> transcript) {}

    SqlCube() {}

    abstract Database database();

    public abstract Axes axes();

    /** Makes the table of cells, and those of their totals. */
    abstract Stage fill(Scratch scratch, Job job, Progress progress, Consumer<String> transcript);

    abstract Diamond read(Job job, Stage start, Stage kept, long[] carats, List<Long> passes);

    /** Puts the cells in the database unless they are there, which they no longer are once a connection is lost. */
    public void prepare(Progress progress) {
        stored(progress);
    }

    synchronized Stored stored(Progress progress) {
        Stored now = stored;
        if (now != null && now.scratch().session().isAlive() && !closed) {
            return now;
        }
        discard();
        Scratch scratch = new Scratch(Session.open(database(), progress));
        try {
            List<String> transcript = new ArrayList<>();
            // This job's tables last as long as the session.
            Job job = new Job(scratch, progress, transcript::add);
            now = new Stored(scratch, fill(scratch, job, progress, transcript::add), transcript);
            stored = now;
            if (closed) {
                throw new CancellationException();
            }
            return now;
        } catch (RuntimeException | Error e) {
            scratch.close();
            throw e;
        }
    }

    /** With the variant that is fastest on this engine. */
    public Dicer dicer() {
        return dicer(database().dialect().fastest());
    }

    public Dicer dicer(Variant variant) {
        return new Dicer() {
            @Override
            public Diamond dice(long[] carats, Progress progress) {
                return SqlCube.this.dice(stored(progress), variant, carats, progress, line -> {});
            }

            @Override
            public Prober newProber(Progress progress) {
                Stored cube = stored(progress);
                Job job = new Job(cube.scratch(), progress, line -> {});
                return new SqlProber(job, algorithm(job, variant), cube.start());
            }
        };
    }

    /** Dices, and returns every statement from the making of the cube to the reading of the diamond. */
    public String script(long[] carats, Progress progress) {
        Stored cube = stored(progress);
        List<String> lines = new ArrayList<>();
        Axes axes = axes();
        lines.add(Job.comment("Algorithm SQL, as it ran in "
                + (database().place().isEmpty()
                        ? "the embedded DuckDB"
                        : database().place()) + "."));
        for (int d = 0; d < carats.length; d++) {
            lines.add(Job.comment(Stage.column(d) + " is " + axes.dimension(d).name() + ", at "
                    + axes.scale().toDecimal(carats[d]).toPlainString() + " carats."));
        }
        if (axes.aggregator() != Aggregator.COUNT) {
            lines.add(Job.comment("w is a cell's "
                    + (axes.aggregator().needsMeasure()
                            ? axes.measure() + ", in units of "
                                    + axes.scale().toDecimal(1).toPlainString()
                            : "number of rows")
                    + "."));
        }
        lines.addAll(cube.transcript());
        AtomicLong omitted = new AtomicLong();
        dice(cube, database().dialect().fastest(), carats, progress, line -> {
            if (lines.size() < SCRIPT_STATEMENTS) {
                lines.add(line);
            } else {
                omitted.incrementAndGet();
            }
        });
        if (omitted.get() > 0) {
            lines.add(Job.comment("It goes on in the same way for " + omitted + " more statements."));
        } else {
            Stream.concat(cube.start().totals().stream(), Stream.of(cube.start().cells()))
                    .forEach(table -> lines.add(database().dialect().dropTable() + table + ";"));
        }
        return String.join("\n", lines) + "\n";
    }

    private Diamond dice(Stored cube, Variant variant, long[] carats, Progress progress, Consumer<String> transcript) {
        try (Job job = new Job(cube.scratch(), progress, transcript)) {
            List<Long> passes = new ArrayList<>();
            Stage kept = algorithm(job, variant).dice(cube.start(), carats, passes);
            job.announce("Reading the diamond");
            return read(job, cube.start(), kept, carats, passes);
        }
    }

    private AlgorithmSql algorithm(Job job, Variant variant) {
        return new AlgorithmSql(job, axes().aggregator(), axes().dimensionCount(), variant);
    }

    private void discard() {
        Stored old = stored;
        stored = null;
        if (old != null) {
            old.scratch().close();
        }
    }

    /** Cancels whatever is running, and drops the tables. */
    @Override
    public void close() {
        closed = true;
        discard();
    }
}
