package diamonddicing.dice;

import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Dices at rising carats. Diamonds nest, so each non-empty result is the input of the next probe. */
public interface Prober extends AutoCloseable {
    /** The last non-empty diamond, or the whole cube before there is one. */
    Extent current();

    /** Dices the current cells and returns how many are left. Unless that is none, they become current. */
    long probe(long[] carats, Progress progress);

    @Internal
    default long probe(Conditions conditions, Progress progress) {
        return probe(conditions.thresholds(), progress);
    }

    /**
     * The same, for a search that has no use for some results. If {@code wanted} is asked about one and refuses it, it
     * need not become current, which spares that search a new start from the whole cube.
     */
    @Internal
    default long probe(Conditions conditions, Predicate<Extent> wanted, Progress progress) {
        return probe(conditions, progress);
    }

    /** A cheap guess at κ, if there is one. The arguments are those of {@link KappaSearch#run}. */
    default Optional<Estimate> estimate(Map<Integer, Long> fixed, Progress progress) {
        return Optional.empty();
    }

    @Override
    void close();
}
