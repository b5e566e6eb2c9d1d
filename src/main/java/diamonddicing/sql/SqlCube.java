package diamonddicing.sql;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Prober;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.sql.internal.algorithm.AlgorithmSql;
import diamonddicing.sql.internal.algorithm.MarkingSql;
import diamonddicing.sql.internal.algorithm.SqlProber;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.session.Scratch;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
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
    abstract Stage fill(Scratch scratch, StatementRun run, Progress progress, Consumer<String> transcript);

    abstract Diamond read(StatementRun run, Stored cube, Stage kept, Conditions conditions, List<Long> passes);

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
        Scratch scratch = new Scratch(database(), progress);
        try {
            List<String> transcript = new ArrayList<>();
            // This run's tables last as long as the session.
            StatementRun run = new StatementRun(scratch, progress, transcript::add);
            now = new Stored(scratch, fill(scratch, run, progress, transcript::add), transcript);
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

    /** With the variant that measured fastest on every engine; docs/performance.md has the figures. */
    public Dicer dicer() {
        return dicer(Variant.COPY);
    }

    public Dicer dicer(Variant variant) {
        return new Dicer() {
            @Override
            public Diamond dice(long[] carats, Progress progress) {
                return SqlCube.this.dice(
                        stored(progress), variant, Conditions.of(axes(), carats), progress, line -> {});
            }

            @Override
            public Prober newProber(Progress progress) {
                Stored cube = stored(progress);
                StatementRun run = new StatementRun(cube.scratch(), progress, line -> {});
                return new SqlProber(algorithm(run, variant), cube.start());
            }
        };
    }

    /** Dices, and returns every statement from the making of the cube to the reading of the diamond. */
    public String script(long[] carats, Progress progress) {
        Stored cube = stored(progress);
        Conditions conditions = Conditions.of(axes(), carats);
        List<String> lines = new ArrayList<>();
        lines.add(StatementRun.comment("Algorithm SQL, as it ran in "
                + (database().place().isEmpty()
                        ? "the embedded DuckDB"
                        : database().place()) + "."));
        ScriptKey.of(axes(), conditions).forEach(line -> lines.add(StatementRun.comment(line)));
        lines.addAll(cube.transcript());
        AtomicLong omitted = new AtomicLong();
        dice(cube, Variant.COPY, conditions, progress, line -> {
            if (lines.size() < SCRIPT_STATEMENTS) {
                lines.add(line);
            } else {
                omitted.incrementAndGet();
            }
        });
        if (omitted.get() > 0) {
            lines.add(StatementRun.comment("It goes on in the same way for " + omitted + " more statements."));
        } else {
            cube.start()
                    .allTables()
                    .forEach(table -> lines.add(database().dialect().dropTable(table) + ";"));
        }
        return String.join("\n", lines) + "\n";
    }

    private Diamond dice(
            Stored cube, Variant variant, Conditions conditions, Progress progress, Consumer<String> transcript) {
        try (StatementRun run = new StatementRun(cube.scratch(), progress, transcript)) {
            List<Long> passes = new ArrayList<>();
            Stage kept = algorithm(run, variant).dice(cube.start(), conditions, passes);
            run.announce("Reading the diamond");
            return read(run, cube, kept, conditions, passes);
        }
    }

    private AlgorithmSql algorithm(StatementRun run, Variant variant) {
        return variant == Variant.COPY
                ? new AlgorithmSql(run, axes())
                : new MarkingSql(run, axes(), variant == Variant.MARK_AND_INDEX);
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
