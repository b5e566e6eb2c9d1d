package diamonddicing.dice.internal.frontier;

import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Finds a frontier from coarse to fine. It starts with the two ends. Each round then searches the gaps between the known
 * corners, on all cores, with a quarter of the last round's tolerance.
 */
final class Refinement {
    private static final int SHRINKAGE = 4;

    /** No screen shows finer, so the next round is the last. */
    private static final double FINEST = 1.0 / 2048;

    /** More parts than cores, since some take much longer than others. */
    private static final int PARTS_PER_CORE = 4;

    private final CaratPlane plane;
    private final Frontier frontier;
    private final Consumer<Corner> listener;
    private final Progress progress;
    private final AtomicInteger gapsDone = new AtomicInteger();
    private volatile int gapCount;

    Refinement(CaratPlane plane, Frontier frontier, Consumer<Corner> listener, Progress progress) {
        this.plane = plane;
        this.frontier = frontier;
        this.listener = listener;
        this.progress = progress;
    }

    void run(double target) {
        report();
        if (frontier.within() > 1) {
            findEnds();
        }
        while (frontier.within() > target) {
            double next = frontier.within() / SHRINKAGE;
            round(next < Math.max(2 * target, FINEST) ? target : next);
        }
    }

    private void findEnds() {
        Peeling start = plane.diamondAt(frontier.lowestFirst(), frontier.lowestSecond(), progress);
        if (start.count() > 0) {
            inParts(
                    2,
                    end -> found(
                            end == 0
                                    ? plane.highestFirstCorner(start, frontier.lowestSecond(), progress)
                                    : plane.highestSecondCorner(start, frontier.lowestFirst(), progress)));
        }
        frontier.reached(frontier.size() < 2 ? 0 : 1);
    }

    private void round(double tolerance) {
        List<Corner> known = frontier.corners();
        Corner first = known.get(0);
        Corner last = known.get(known.size() - 1);
        long slackA = slack(tolerance, first.first() - last.first());
        long slackB = slack(tolerance, last.second() - first.second());
        CornerSearch search = new CornerSearch(plane, slackA, slackB, this::found, progress);
        List<CornerSearch.Gap> gaps = IntStream.range(1, known.size())
                .mapToObj(i -> search.between(known.get(i - 1), known.get(i)))
                .flatMap(Optional::stream)
                .toList();
        gapsDone.set(0);
        gapCount = gaps.size();
        int parts = Math.min(gaps.size(), PARTS_PER_CORE * Workers.count());
        inParts(
                parts,
                part -> search.run(gaps.subList(part * gaps.size() / parts, (part + 1) * gaps.size() / parts), done -> {
                    gapsDone.addAndGet(done);
                    report();
                }));
        frontier.reached(slackA == 0 && slackB == 0 ? 0 : tolerance);
    }

    /** On all cores, unless the plane is too large to index, when each peeling needs much of the heap. */
    private void inParts(int parts, IntConsumer job) {
        if (Peelings.fits(plane.cube(), plane.cells())) {
            new Workers<>(Object::new).run(0, parts, (unused, part) -> job.accept(part));
        } else {
            IntStream.range(0, parts).forEach(job);
        }
    }

    private static long slack(double tolerance, long length) {
        return BigDecimal.valueOf(tolerance)
                .multiply(BigDecimal.valueOf(length))
                .toBigInteger()
                .longValueExact();
    }

    private synchronized void found(Corner corner) {
        if (frontier.add(corner)) {
            listener.accept(corner);
        }
        report();
    }

    private void report() {
        int corners = frontier.size();
        progress.advance(
                "Tracing the frontier: " + corners + (corners == 1 ? " corner" : " corners"),
                gapCount == 0 ? Progress.UNKNOWN : Math.min(1, (double) gapsDone.get() / gapCount));
    }
}
