package diamonddicing.dice.internal.frontier;

import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Finds the corners in the gaps of a frontier. Call the two carats a and b. From any non-empty diamond, raising a as far
 * as it goes and then b gives a corner (a*, b*). Every other corner has either a &gt; a* or b &gt; b*, and so lies in one
 * of two smaller diamonds, which are searched in the same way. Corners that pass it by no more than a <em>slack</em> in
 * both are not sought.
 *
 * <p>A corner costs two peelings of the diamond in which it is sought. Starting from the middle of b's range keeps those
 * diamonds small. Threads may search different gaps at once, and what they find does not depend on the heap.
 */
final class CornerSearch {
    private final CaratPlane plane;
    private final long slackA;
    private final long slackB;
    private final Consumer<Corner> listener;
    private final Progress progress;

    /** The bytes left for smaller indexes, and for the peelings that wait while a part of their diamond is searched. */
    private final AtomicLong room;

    /**
     * A stretch of the frontier whose corners are not yet known. They lie in the diamond at carats (a, b).
     *
     * @param cellsBefore the size of the known corner that comes just before it, or 0 if there is none
     */
    record Gap(long a, long b, long highestB, long cellsBefore, long cellsAfter) {
        /** Halving the part above 0 is enough, since only a maximum can be negative. */
        long middleB() {
            return Math.max(0, b) + (highestB - Math.max(0, b) + 1) / 2;
        }

        /** Splitting pays only while it can leave diamonds much smaller than this one. */
        boolean isWorthSplitting(long cells) {
            return Math.max(0, b) < highestB && cells > 2 * Math.min(cellsBefore, cellsAfter);
        }
    }

    CornerSearch(CaratPlane plane, long slackA, long slackB, Consumer<Corner> listener, Progress progress) {
        this.plane = plane;
        this.slackA = slackA;
        this.slackB = slackB;
        this.listener = listener;
        this.progress = progress;
        room = new AtomicLong(Peelings.room() - Peelings.bytesOfOneRun(plane.cube()));
    }

    /** Empty if there is no room for a corner beyond the slack of these two neighbours. */
    Optional<Gap> between(Corner before, Corner after) {
        Gap gap = new Gap(
                after.first() + slackA + 1,
                before.second() + slackB + 1,
                after.second() - 1,
                before.cells(),
                after.cells());
        return Optional.of(gap).filter(room -> room.a() < before.first() && room.b() <= room.highestB());
    }

    /** Searches gaps that are in order of rising b. {@code done} hears how many gaps it has just finished. */
    void run(List<Gap> gaps, IntConsumer done) {
        search(gaps, plane.cube(), plane.whole(), done);
    }

    /** Uses up a peeling of {@code cube} that contains the gaps' diamonds. */
    private void search(List<Gap> gaps, Cube cube, Peeling diamond, IntConsumer done) {
        Gap first = gaps.get(0);
        diamond.settle(plane.carats(gaps.get(gaps.size() - 1).a(), first.b()), progress);
        long cells = diamond.count();
        if (cells == 0) {
            done.accept(gaps.size());
            return;
        }
        // Dropping a value goes through its deleted cells too, so a diamond that has halved gets an index of its own.
        if (cells <= cube.totals().cells() / 2
                && ifRoom(Peelings.bytes(cube, cells), () -> {
                    try (Cube own = Subsets.dice(cube, diamond.kept(), progress)) {
                        search(gaps, own, Peelings.of(own, progress), done);
                    }
                })) {
            return;
        }
        if (gaps.size() == 1) {
            List<Gap> parts = open(first, diamond, Peeling::copy);
            if (!parts.isEmpty()) {
                searchApart(parts, cube, diamond, part -> {});
            }
            done.accept(1);
        } else {
            searchApart(gaps, cube, diamond, done);
        }
    }

    /** Searches each half of the gaps in a diamond of its own, or with no room for that, each gap from this one. */
    private void searchApart(List<Gap> gaps, Cube cube, Peeling diamond, IntConsumer done) {
        int half = gaps.size() / 2;
        if (half == 0
                || ifRoom(
                        Peelings.bytes(cube, 0) / 2, () -> search(gaps.subList(0, half), cube, diamond.copy(), done))) {
            search(gaps.subList(half, gaps.size()), cube, diamond, done);
            return;
        }
        for (Gap gap : gaps) {
            for (Deque<Gap> parts = new ArrayDeque<>(List.of(gap)); !parts.isEmpty(); ) {
                Gap part = parts.pop();
                Peeling own = diamond.copy();
                own.settle(plane.carats(part.a(), part.b()), progress);
                parts.addAll(open(part, own, UnaryOperator.identity()));
            }
            done.accept(1);
        }
    }

    /** Does work that takes so much of the heap, or tells that there is no room for it. */
    private boolean ifRoom(long bytes, Runnable work) {
        if (room.getAndUpdate(left -> left >= bytes ? left - bytes : left) < bytes) {
            return false;
        }
        try {
            work.run();
            return true;
        } finally {
            room.addAndGet(bytes);
        }
    }

    /**
     * Finds some of a gap's corners, and returns the smaller gaps that have the rest.
     *
     * @param diamond the gap's, which is used up if no gap is returned
     * @param spare gives a peeling of that diamond which may be used up in any case
     */
    private List<Gap> open(Gap gap, Peeling diamond, UnaryOperator<Peeling> spare) {
        if (diamond.count() == 0 || !gap.isWorthSplitting(diamond.count())) {
            walk(gap, diamond);
            return List.of();
        }
        long middle = gap.middleB();
        Peeling upper = spare.apply(diamond);
        upper.settle(plane.carats(gap.a(), middle), progress);
        if (upper.count() == 0) {
            return List.of(new Gap(gap.a(), gap.b(), middle - 1, gap.cellsBefore(), gap.cellsAfter()));
        }
        Corner corner = plane.highestFirstCorner(upper, middle, progress);
        listener.accept(corner);
        return Stream.of(
                        new Gap(corner.first() + slackA + 1, gap.b(), middle - 1, gap.cellsBefore(), corner.cells()),
                        new Gap(
                                gap.a(),
                                corner.second() + slackB + 1,
                                gap.highestB(),
                                corner.cells(),
                                gap.cellsAfter()))
                .filter(part -> part.b() <= part.highestB())
                .toList();
    }

    /** Takes a gap's corners in order. */
    private void walk(Gap gap, Peeling diamond) {
        for (long b = gap.b(); diamond.count() > 0 && b <= gap.highestB(); ) {
            Corner corner = plane.highestFirstCorner(diamond, b, progress);
            listener.accept(corner);
            b = corner.second() + slackB + 1;
            if (b <= gap.highestB()) {
                diamond.settle(plane.carats(gap.a(), b), progress);
            }
        }
    }
}
