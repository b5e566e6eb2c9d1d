package diamonddicing.cli;

import diamonddicing.dice.Diamond;
import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.Settings;
import diamonddicing.library.Explanation;
import diamonddicing.library.Frontier;
import diamonddicing.library.Rung;
import java.util.List;
import java.util.Optional;

/** Standard output, in one of its two forms. */
interface Printer {
    void diamond(Settings settings, Diamond diamond);

    /** {@code keeping} is the size that was asked for, if it was not κ itself. */
    void kappa(Settings settings, Diamond diamond, KappaTrail trail, Optional<String> keeping);

    void explanation(Explanation explanation);

    void ladder(List<Rung> rungs);

    /** {@code complete} is false if the command was stopped before it had found every corner. */
    void frontier(Frontier frontier, boolean complete);
}
