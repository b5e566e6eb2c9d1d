package diamonddicing.sql;

import diamonddicing.dice.Extent;
import diamonddicing.dice.Prober;
import diamonddicing.work.Progress;
import java.util.ArrayList;

/** Probes with Algorithm SQL. Only counts and ranges of totals leave the database. */
final class SqlProber implements Prober {
    private final Job job;
    private final AlgorithmSql algorithm;
    private Stage current;

    /** Takes over the job, and closes it. */
    SqlProber(Job job, AlgorithmSql algorithm, Stage start) {
        this.job = job;
        this.algorithm = algorithm;
        current = start;
    }

    @Override
    public Extent current() {
        return current.extent();
    }

    @Override
    public long probe(long[] carats, Progress progress) {
        job.reportTo(progress);
        Stage left = algorithm.dice(current, carats, new ArrayList<>());
        if (left.cells().equals(current.cells())) {
            return left.count();
        }
        if (left.count() == 0) {
            algorithm.replace(left, current);
        } else {
            algorithm.replace(current, left);
            current = left;
        }
        return left.count();
    }

    @Override
    public void close() {
        job.close();
    }
}
