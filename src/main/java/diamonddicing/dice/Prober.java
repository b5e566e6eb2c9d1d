package diamonddicing.dice;

import diamonddicing.work.Progress;
import java.util.Map;
import java.util.Optional;

/** Dices at rising carats. Diamonds nest, so each non-empty result is the input of the next probe. */
public interface Prober extends AutoCloseable {
    /** The last non-empty diamond, or the whole cube before there is one. */
    Extent current();

    /** Dices the current cells and returns how many are left. Unless that is none, they become current. */
    long probe(long[] carats, Progress progress);

    /** A cheap guess at κ, if there is one. The arguments are those of {@link KappaSearch#run}. */
    default Optional<Estimate> estimate(Map<Integer, Long> fixed, Progress progress) {
        return Optional.empty();
    }

    @Override
    void close();
}
