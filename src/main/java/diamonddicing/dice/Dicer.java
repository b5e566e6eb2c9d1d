package diamonddicing.dice;

import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;

/**
 * One algorithm, bound to one cube. Carats are in units of the cube's scale, one number for each dimension; any other
 * count is refused with an {@link IllegalArgumentException}. A directed network takes two, out and then in, and each
 * requirement takes one more, in its own units.
 */
public interface Dicer {
    Diamond dice(long[] carats, Progress progress);

    @Internal
    default Diamond dice(Conditions conditions, Progress progress) {
        return dice(conditions.thresholds(), progress);
    }

    /** Starts a series of probes from the whole cube, for the κ search. */
    Prober newProber(Progress progress);
}
