package diamonddicing.dice.internal.frontier;

import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.dice.internal.peeling.Climb;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.work.Progress;
import java.util.function.Consumer;

/**
 * Finds the corners of a frontier. Call the two dimensions' carats a and b. From any non-empty diamond, raising a as far
 * as it goes and then b gives a corner (a*, b*). Every other corner has either a &gt; a* or b &gt; b*, and so lies in one
 * of two smaller diamonds, which are searched in the same way.
 *
 * <p>A corner costs two peelings of the diamond in which it is sought. Starting from the middle of b's range keeps those
 * diamonds small.
 */
final class CornerSearch {
    private final CaratPlane plane;

    private final Consumer<Corner> listener;
    private final Progress progress;
    private long indexedCells;

    /**
     * A stretch of the frontier whose corners are not yet known. They lie in the diamond at carats (a, b).
     *
     * @param cellsBefore the size of the known corner that comes just before it, or 0 if there is none
     */
    private record Gap(long a, long b, long highestB, long cellsBefore, long cellsAfter) {
        /** Only a maximum can be negative, and its frontier is one corner. */
        long middleB() {
            return Math.max(0, b) + (highestB - Math.max(0, b) + 1) / 2;
        }

        /** Splitting pays only while it can leave diamonds much smaller than this one. */
        boolean isWorthSplitting(long cells) {
            return Math.max(0, b) < highestB && cells > 2 * Math.min(cellsBefore, cellsAfter);
        }
    }

    CornerSearch(CaratPlane plane, Consumer<Corner> listener, Progress progress) {
        this.plane = plane;
        this.listener = listener;
        this.progress = progress;
    }

    /** Tells the listener of the corners with at least these carats, in order of rising b. */
    void run(Cube cells, Peeling whole, long a, long b) {
        indexedCells = cells.totals().cells();
        search(new Gap(a, b, cells.totals().largestBy(plane.second()), 0, 0), cells, whole);
    }

    /** Uses up a peeling of {@code cells} that contains the gap's diamond. */
    private void search(Gap gap, Cube cells, Peeling diamond) {
        diamond.settle(plane.carats(gap.a(), gap.b()), progress);
        if (diamond.count() == 0) {
            return;
        }
        // Dropping a value goes through its deleted cells too, so a diamond that has halved gets an index of its own.
        if (diamond.count() <= cells.totals().cells() / 2
                && Peeling.fits(plane.cube(), indexedCells + diamond.count())) {
            try (Cube own = Subsets.dice(cells, diamond.kept(), progress)) {
                indexedCells += own.totals().cells();
                search(gap, own, Peeling.of(own, progress));
                indexedCells -= own.totals().cells();
            }
        } else if (gap.isWorthSplitting(diamond.count())) {
            split(gap, cells, diamond);
        } else {
            walk(gap, diamond);
        }
    }

    private void split(Gap gap, Cube cells, Peeling diamond) {
        long middle = gap.middleB();
        Peeling upper = diamond.copy();
        upper.settle(plane.carats(gap.a(), middle), progress);
        if (upper.count() == 0) {
            search(new Gap(gap.a(), gap.b(), middle - 1, gap.cellsBefore(), gap.cellsAfter()), cells, diamond);
            return;
        }
        Corner corner = cornerOf(upper, middle);
        search(new Gap(corner.first() + 1, gap.b(), middle - 1, gap.cellsBefore(), corner.cells()), cells, diamond);
        listener.accept(corner);
        search(new Gap(gap.a(), corner.second() + 1, gap.highestB(), corner.cells(), gap.cellsAfter()), cells, upper);
    }

    /** Takes a gap's corners in order. */
    private void walk(Gap gap, Peeling diamond) {
        for (long b = gap.b(); diamond.count() > 0; ) {
            Corner corner = cornerOf(diamond, b);
            listener.accept(corner);
            b = corner.second() + 1;
            diamond.settle(plane.carats(gap.a(), b), progress);
        }
    }

    /** The corner with the highest a in a non-empty diamond, which it leaves as it is. */
    private Corner cornerOf(Peeling diamond, long b) {
        progress.advance("", Progress.UNKNOWN);
        long highestA = plane.climbFirst(diamond.copy(), b, progress)
                .toSummit()
                .orElseThrow()
                .carats();
        Climb.Summit highestB =
                plane.climbSecond(diamond.copy(), highestA, progress).toSummit().orElseThrow();
        return new Corner(highestA, highestB.carats(), highestB.cells());
    }
}
