package diamonddicing.dice;

import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Probes with one of the local algorithms. The tuned one turns to a work list once the cells are few enough to index. */
final class LocalProber implements Prober {
    /** Probes just above κ take dozens of passes, so an index of this many cells repays itself at once. */
    private static final long INDEXED_CELLS = 1 << 23;

    private final Algorithm algorithm;
    private Cube cube;
    private Extent current;
    private @Nullable Peeling peeling;

    /** Takes over the cube, and closes it. */
    LocalProber(Algorithm algorithm, Cube cube) {
        this.algorithm = algorithm;
        this.cube = cube;
        current = Extent.of(cube.totals());
    }

    @Override
    public Extent current() {
        return current;
    }

    @Override
    public long probe(long[] carats, Progress progress) {
        return probe(Conditions.of(cube.axes(), carats), progress);
    }

    @Override
    public long probe(Conditions conditions, Progress progress) {
        return probe(conditions, any -> true, progress);
    }

    @Override
    public long probe(Conditions conditions, Predicate<Extent> wanted, Progress progress) {
        if (current.meets(conditions)) {
            return current.cells();
        }
        if (peeling == null
                && algorithm == Algorithm.TUNED
                && current.cells() <= INDEXED_CELLS
                && Peelings.fits(cube, current.cells())) {
            peeling = Peelings.of(cube, progress);
        }
        return peeling == null
                ? probeByPasses(conditions, wanted, progress)
                : probeByPeeling(peeling.copy(), conditions, wanted, progress);
    }

    private long probeByPasses(Conditions conditions, Predicate<Extent> wanted, Progress progress) {
        try (Remainder left = algorithm.run(cube, conditions, progress)) {
            if (left.count() > 0) {
                Totals totals = left.totals(progress);
                Extent found = Extent.of(totals);
                if (wanted.test(found)) {
                    Cube smaller = left.toCube(totals, progress);
                    cube.close();
                    cube = smaller;
                    current = found;
                }
            }
            return left.count();
        }
    }

    private long probeByPeeling(Peeling trial, Conditions conditions, Predicate<Extent> wanted, Progress progress) {
        trial.settle(conditions, progress);
        if (trial.count() > 0) {
            // The search reads the largest cell of the whole cube only, which a peeling need not know.
            Extent found = Extent.of(trial.totals());
            if (wanted.test(found)) {
                peeling = trial;
                current = found;
            }
        }
        return trial.count();
    }

    @Override
    public Optional<Estimate> estimate(Map<Integer, Long> fixed, Progress progress) {
        return algorithm == Algorithm.TUNED ? Estimate.of(cube, fixed, progress) : Optional.empty();
    }

    @Override
    public void close() {
        cube.close();
    }
}
