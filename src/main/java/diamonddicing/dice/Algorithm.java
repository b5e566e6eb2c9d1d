package diamonddicing.dice;

import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Page;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.List;

/** The engines that run in this process. They all give the same diamond. */
public enum Algorithm {
    /** EMD on all cores, in memory as far as the heap allows, finished from a work list when passes stop paying. */
    TUNED,
    /** The paper's Algorithm BASIC. */
    BASIC,
    /** The paper's Algorithm EMD, on cells in memory. */
    IMD,
    /** The paper's Algorithm EMD, on a binary file. */
    EMD;

    /** Binds the algorithm to a cube, which must stay open while the dicer is in use. */
    public Dicer on(Cube cube) {
        return new Dicer() {
            @Override
            public Diamond dice(long[] carats, Progress progress) {
                return dice(Conditions.of(cube.axes(), carats), progress);
            }

            @Override
            public Diamond dice(Conditions conditions, Progress progress) {
                try (Cube stored = inItsStore(cube, progress);
                        Remainder left = run(stored, conditions, progress)) {
                    return new Diamond(
                            cube.totals(),
                            left.totals(progress),
                            conditions.thresholds(),
                            left.passes(),
                            left.peeled());
                }
            }

            @Override
            public Prober newProber(Progress progress) {
                return new LocalProber(Algorithm.this, inItsStore(cube, progress));
            }
        };
    }

    /**
     * A cube with the same cells in the store that this algorithm works on, so that it can be timed without copying
     * them. The original must stay open until this one is closed.
     */
    @Internal
    public Cube inItsStore(Cube cube, Progress progress) {
        return new Cube(stored(cube, progress), cube.totals(), cube.copyFacts(Cells::borrow));
    }

    Remainder run(Cube cube, Conditions conditions, Progress progress) {
        Remainder left = new Remainder(cube, heapBytes(cube));
        try {
            switch (this) {
                case TUNED -> TunedEmd.dice(left, conditions, progress);
                case BASIC -> Basic.dice(left, conditions, progress);
                case IMD, EMD -> Emd.dice(left, conditions, progress);
            }
            return left;
        } catch (RuntimeException | Error e) {
            left.close();
            throw e;
        }
    }

    private long heapBytes(Cube cube) {
        return switch (this) {
            case IMD -> Long.MAX_VALUE;
            case EMD -> 0;
            case TUNED, BASIC -> cube.axes().heapShare();
        };
    }

    /** The cube's cells in the store that this algorithm asks for. */
    private Cells stored(Cube cube, Progress progress) {
        List<Page> pages = cube.cells().pages();
        boolean misplaced = (this == IMD && pages.stream().anyMatch(Page.OnDisk.class::isInstance))
                || (this == EMD && pages.stream().anyMatch(Page.InMemory.class::isInstance));
        return misplaced
                ? cube.cells().copy(heapBytes(cube), progress)
                : cube.cells().borrow();
    }
}
