package diamonddicing.sql.internal.algorithm;

import diamonddicing.dice.Extent;
import diamonddicing.dice.Prober;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.function.Predicate;

/** Probes with Algorithm SQL. Only counts and ranges of totals leave the database. */
public final class SqlProber implements Prober {
    private final AlgorithmSql algorithm;
    private Stage current;

    /** Takes over the algorithm's run, and closes it. */
    public SqlProber(AlgorithmSql algorithm, Stage start) {
        this.algorithm = algorithm;
        current = start;
    }

    @Override
    public Extent current() {
        return current.extent();
    }

    @Override
    public long probe(long[] carats, Progress progress) {
        return probe(Conditions.of(algorithm.axes, carats), any -> true, progress);
    }

    @Override
    public long probe(Conditions conditions, Predicate<Extent> wanted, Progress progress) {
        Stage reached = reach(conditions, stage -> false, progress);
        settle(reached, reached.count() > 0 && wanted.test(reached.extent()));
        return reached.count();
    }

    /** Dices the current cells, but stops at cells that are {@code enough}. The result must be {@linkplain #settle settled}. */
    Stage reach(Conditions conditions, Predicate<Stage> enough, Progress progress) {
        algorithm.run.reportTo(progress);
        return algorithm.diceUntil(enough, current, conditions, new ArrayList<>());
    }

    /** Makes what was reached current, or else drops it. */
    void settle(Stage reached, boolean wanted) {
        if (reached.cells().equals(current.cells())) {
            return;
        }
        if (wanted) {
            algorithm.replace(current, reached);
            current = reached;
        } else {
            algorithm.replace(reached, current);
        }
    }

    @Override
    public void close() {
        algorithm.run.close();
    }
}
