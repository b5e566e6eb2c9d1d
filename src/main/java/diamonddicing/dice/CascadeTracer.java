package diamonddicing.dice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Makes the sweeps of Algorithm BASIC and notes what each drops. It scans while the cells are many, which works in any
 * heap, and goes on from a work list once they are few or scanning stops paying.
 */
final class CascadeTracer {
    private final Cube cube;
    private final Axes axes;
    private final Conditions conditions;
    private final Progress progress;
    private final List<Cascade.Step> steps = new ArrayList<>();
    private final int[] stepOf;
    private long sweeps;
    private int quietSweeps;
    private int dropped;

    CascadeTracer(Cube cube, Conditions conditions, Progress progress) {
        this.cube = cube;
        this.conditions = conditions;
        this.progress = progress;
        axes = cube.axes();
        stepOf = new int[axes.sliceCount()];
        Arrays.fill(stepOf, Cascade.NEVER);
    }

    void trace(long indexedCells) {
        try (Remainder left = new Remainder(cube, axes.heapShare())) {
            if (left.count() > indexedCells || !left.fitsAnIndex()) {
                scan(left, indexedCells);
            }
            if (!isStable()) {
                peel(
                        steps.isEmpty()
                                ? Peelings.of(cube, progress)
                                : left.indexWithout(slice -> !isKept(slice), progress));
            }
        }
    }

    private void scan(Remainder left, long indexedCells) {
        Margins margins = new Margins(cube, conditions, progress);
        ParallelPass pass = new ParallelPass(left, margins);
        ScanPayoff payoff = new ScanPayoff();
        boolean worthIndexing = false;
        while (!isStable() && !(worthIndexing && left.fitsAnIndex())) {
            axes.slices(dimension()).filter(margins::fallsShort).forEach(this::drop);
            if (dropped > 0) {
                pass.sweep(dimension(), progress);
                left.rebuildIfWorthIt(progress);
                margins.review(left, this::isKept, progress);
                payoff.record(left.count());
            }
            endSweep(left.count());
            worthIndexing = left.count() <= indexedCells || payoff.hasStopped();
        }
    }

    private void peel(Peeling peeling) {
        peeling.demand(conditions);
        while (!isStable()) {
            peeling.sweep(dimension(), this::drop, progress);
            endSweep(peeling.count());
        }
    }

    private boolean isKept(int slice) {
        return stepOf[slice] == Cascade.NEVER;
    }

    private void drop(int slice) {
        if (isKept(slice)) {
            stepOf[slice] = steps.size() + 1;
            dropped++;
        }
    }

    private void endSweep(long cellsLeft) {
        if (dropped > 0) {
            steps.add(new Cascade.Step(dimension(), dropped, cellsLeft, sweeps < axes.dimensionCount()));
        }
        // A sweep leaves its own dimension stable, unless that is a network's, whose nodes take links from each other.
        int stillStable = axes.fieldsOf(dimension()).size() > 1 ? 0 : 1;
        quietSweeps = dropped > 0 ? stillStable : quietSweeps + 1;
        dropped = 0;
        sweeps++;
    }

    private int dimension() {
        return (int) (sweeps % axes.dimensionCount());
    }

    private boolean isStable() {
        return quietSweeps >= axes.dimensionCount();
    }

    List<Cascade.Step> steps() {
        return steps;
    }

    int[] stepOf() {
        return stepOf;
    }
}
