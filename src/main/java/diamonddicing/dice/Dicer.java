package diamonddicing.dice;

import diamonddicing.work.Progress;

/** One algorithm, bound to one cube. Carats are given per dimension, in units of the cube's scale. */
public interface Dicer {
    Diamond dice(long[] carats, Progress progress);

    /** Starts a series of probes from the whole cube, for the κ search. */
    Prober newProber(Progress progress);
}
