package diamonddicing.gui.model;

import diamonddicing.cube.Totals;
import diamonddicing.dice.Ladder;
import diamonddicing.work.internal.Internal;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The size and the values of a diamond, which an engine and a ladder give alike.
 *
 * @param start the whole cube
 * @param keptCounts for each dimension, how many values are retained
 * @param retains whether a slice is retained
 * @param kept each value's totals, which a ladder does not give
 */
public record Outcome(
        Totals start, long cells, long total, long[] keptCounts, IntPredicate retains, Optional<Totals> kept) {
    @Internal
    public Outcome {}

    public Outcome(Totals start, long cells, long total, long[] keptCounts, IntPredicate retains) {
        this(start, cells, total, keptCounts, retains, Optional.empty());
    }

    @Internal
    @Override
    public Optional<Totals> kept() {
        return kept;
    }

    static Outcome of(Totals start, Totals kept) {
        long[] counts = IntStream.range(0, start.axes().dimensionCount())
                .mapToLong(d -> kept.present(d).count())
                .toArray();
        return new Outcome(start, kept.cells(), kept.total(), counts, kept::has, Optional.of(kept));
    }

    static Outcome of(Totals start, Ladder ladder, long units) {
        int rung = ladder.rungAt(units);
        return new Outcome(
                start,
                ladder.cells(rung),
                ladder.total(rung),
                ladder.keptCounts(rung),
                slice -> ladder.lastRung(slice) >= rung);
    }
}
