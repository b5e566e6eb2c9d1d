package diamonddicing.dice;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The κ search so far. Amounts are in units of the cube's scale.
 *
 * @param lower the bound known beforehand to leave something
 * @param upper the bound above which nothing is left
 * @param kappa present once the search has ended, unless the fixed carats alone leave nothing
 */
public record KappaTrail(long lower, long upper, Optional<Estimate> estimate, List<Probe> probes, OptionalLong kappa) {
    public KappaTrail {
        probes = List.copyOf(probes);
    }

    /** One trial: its carats, the cells that they left, and the range in which κ was then known to lie. */
    public record Probe(Reason reason, long carats, long cells, long low, long high) {}

    /** Why the search tried those carats. */
    public enum Reason {
        LOWER_BOUND,
        ESTIMATE,
        DOUBLING,
        HALVING
    }
}
