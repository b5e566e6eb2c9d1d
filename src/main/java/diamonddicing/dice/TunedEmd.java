package diamonddicing.dice;

import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.work.Progress;
import java.util.function.BooleanSupplier;

/**
 * The default engine: EMD, with passes on all cores while many cells are left. On the paper's chain, where each pass
 * deletes a cell or two, it finishes from a work list, so that time stays near linear. Every choice that shows in the
 * passes depends on counts of cells, never on the machine.
 */
final class TunedEmd {
    /** Below this, the published pass is quick enough. */
    static final long PARALLEL_CELLS = 1 << 16;

    private TunedEmd() {}

    static void dice(Remainder left, Conditions conditions, Progress progress) {
        Margins margins = new Margins(left.source(), conditions, progress);
        ParallelPass parallel = new ParallelPass(left, margins);
        ScanPayoff payoff = new ScanPayoff();
        BooleanSupplier passDeletesSome = () -> {
            long before = left.count();
            if (before > PARALLEL_CELLS) {
                parallel.run(progress);
            } else {
                Emd.pass(left, margins, progress);
            }
            left.rebuildIfWorthIt(progress);
            if (left.count() < before) {
                margins.review(left, progress);
            }
            return left.count() < before;
        };
        boolean stable = left.count() == 0;
        while (!stable && !payoff.hasStopped()) {
            stable = !passDeletesSome.getAsBoolean() || left.count() == 0;
            left.recordPass(left.count());
            payoff.record(left.count());
        }
        if (stable) {
            return;
        }
        if (left.fitsAnIndex()) {
            Peeling peeling = left.indexWithout(margins::fallsShort, progress);
            peeling.settle(conditions, progress);
            left.keepOnly(peeling.kept(), progress);
        } else {
            // With no room for an index, passes go on. They are reported as one, as on a machine with room.
            while (!stable) {
                stable = !passDeletesSome.getAsBoolean();
            }
        }
        left.recordPeeling();
    }
}
