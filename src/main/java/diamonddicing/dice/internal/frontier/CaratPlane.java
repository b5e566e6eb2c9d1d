package diamonddicing.dice.internal.frontier;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Subsets;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.CaratChecks;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.peeling.Climb;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The diamonds of two conditions' thresholds, here called carats, with those of the others fixed. Its <em>frontier</em> is the staircase beyond
 * which nothing is left. The cube must stay open until the plane is closed.
 */
public final class CaratPlane implements AutoCloseable {
    /** What the fixed carats leave. */
    private final Cube cube;

    private final int first;
    private final int second;
    private final Map<Integer, Long> fixed;
    private final Peeling whole;
    /** The diamond at the start of the last line that was measured. */
    private @Nullable Peeling lastLine;

    private long lastLineCarats;

    private CaratPlane(Cube cube, int first, int second, Map<Integer, Long> fixed, Progress progress) {
        this.cube = cube;
        this.first = first;
        this.second = second;
        this.fixed = Map.copyOf(fixed);
        whole = Peelings.forOneRun(cube, progress);
    }

    /**
     * Indexes the cells that the fixed carats leave, as far as the heap allows. Empty if they are more than two thousand million.
     *
     * @param fixed carats by condition number, for every condition but the two
     */
    public static Optional<CaratPlane> of(
            Cube cube, int first, int second, Map<Integer, Long> fixed, Progress progress) {
        Axes axes = cube.axes();
        CaratChecks.requireDimension(axes.conditionCount(), first);
        CaratChecks.requireDimension(axes.conditionCount(), second);
        CaratChecks.requireSomeFree("A frontier", axes.conditionCount(), fixed);
        if (first == second
                || fixed.containsKey(first)
                || fixed.containsKey(second)
                || fixed.size() != axes.conditionCount() - 2) {
            throw new IllegalArgumentException(
                    "A frontier needs two free dimensions, and fixed carats for all the others");
        }
        progress.advance("Indexing the cells", Progress.UNKNOWN);
        Optional<Diamond> floor = fixed.isEmpty()
                ? Optional.empty()
                : Optional.of(Algorithm.TUNED
                        .on(cube)
                        .dice(CaratChecks.complete(axes.conditionCount(), fixed, CaratChecks.NO_DEMAND), progress));

        Cube own = floor.map(diamond -> Subsets.dice(cube, diamond.retained(), progress))
                .orElseGet(cube::borrow);
        try {
            if (!Peelings.canNumber(own)) {
                own.close();
                return Optional.empty();
            }
            return Optional.of(new CaratPlane(own, first, second, fixed, progress));
        } catch (RuntimeException | Error e) {
            own.close();
            throw e;
        }
    }

    /** The cells that the fixed carats alone leave. */
    public long cells() {
        return whole.count();
    }

    /**
     * The frontier's corners, with the first dimension's carats falling and the second's rising. There are none if the
     * fixed carats alone leave nothing.
     *
     * @param listener hears each corner as it is found, from coarse to fine
     */
    public List<Corner> corners(Consumer<Corner> listener, Progress progress) {
        Frontier frontier = new Frontier();
        refine(frontier, 0, listener, progress);
        return frontier.corners();
    }

    /**
     * Adds corners, from coarse to fine, until the frontier is {@linkplain Frontier#within within} a tolerance.
     *
     * @param tolerance a share of each axis, such as 0.01; 0 finds every corner
     * @param listener hears each new corner, from one thread at a time
     */
    public void refine(Frontier frontier, double tolerance, Consumer<Corner> listener, Progress progress) {
        if (Double.isNaN(tolerance) || tolerance < 0) {
            throw new IllegalArgumentException("A tolerance is a share of 0 or more, not " + tolerance);
        }
        new Refinement(this, frontier, listener, progress).run(tolerance);
    }

    /**
     * The cells retained along one line of the plane: at each of the first dimension's carats, which must rise. A line
     * above the last one is quicker. One thread at a time may call it.
     */
    public long[] cellsAlong(long[] firstCarats, long secondCarats, Progress progress) {
        long[] retained = new long[firstCarats.length];
        Peeling start = lastLine == null || secondCarats < lastLineCarats ? whole.copy() : lastLine;
        // A cancelled peeling is left half done.
        lastLine = null;
        start.settle(carats(CaratChecks.NO_DEMAND, secondCarats), progress);
        lastLine = start;
        lastLineCarats = secondCarats;
        Climb climb = climbFirst(start.copy(), secondCarats, progress);
        for (int i = 0; i < retained.length; i++) {
            while (climb.cells() > 0 && climb.top() < firstCarats[i]) {
                climb.step();
            }
            retained[i] = climb.cells();
        }
        return retained;
    }

    /** The highest carats of the first dimension that leave something beside these of the second, if any do. */
    public Optional<Long> highestFirst(long secondCarats, Progress progress) {
        return climbFirst(whole.copy(), secondCarats, progress).toSummit().map(Climb.Summit::carats);
    }

    public Optional<Long> highestSecond(long firstCarats, Progress progress) {
        return climbSecond(whole.copy(), firstCarats, progress).toSummit().map(Climb.Summit::carats);
    }

    /** κ of the two, where the plane's diagonal meets the frontier. There is none if they count in different units. */
    public Optional<Long> kappa(Progress progress) {
        if (!cube.axes()
                .yardstick(first)
                .scale()
                .equals(cube.axes().yardstick(second).scale())) {
            return Optional.empty();
        }
        return new Climb(whole.copy(), Ascent.of(cube.axes(), fixed), slice -> {}, progress)
                .toSummit()
                .map(Climb.Summit::carats);
    }

    /** A new peeling of all that the fixed carats leave. */
    Peeling whole() {
        return whole.copy();
    }

    Peeling diamondAt(long firstCarats, long secondCarats, Progress progress) {
        Peeling diamond = whole.copy();
        diamond.settle(carats(firstCarats, secondCarats), progress);
        return diamond;
    }

    /** The corner with the highest first carats in a non-empty diamond that has these second carats. The diamond is left as it is. */
    Corner highestFirstCorner(Peeling diamond, long secondCarats, Progress progress) {
        long highest = summit(diamond, fixing(second, secondCarats), progress).carats();
        Climb.Summit summit = summit(diamond, fixing(first, highest), progress);
        return new Corner(highest, summit.carats(), summit.cells());
    }

    /** The other end of the frontier within a non-empty diamond. */
    Corner highestSecondCorner(Peeling diamond, long firstCarats, Progress progress) {
        return highestFirstCorner(
                diamond, summit(diamond, fixing(first, firstCarats), progress).carats(), progress);
    }

    private static Climb.Summit summit(Peeling diamond, Ascent ascent, Progress progress) {
        return new Climb(diamond.copy(), ascent, slice -> {}, progress)
                .toSummit()
                .orElseThrow();
    }

    Cube cube() {
        return cube;
    }

    private Climb climbFirst(Peeling peeling, long secondCarats, Progress progress) {
        return new Climb(peeling, fixing(second, secondCarats), slice -> {}, progress);
    }

    private Climb climbSecond(Peeling peeling, long firstCarats, Progress progress) {
        return new Climb(peeling, fixing(first, firstCarats), slice -> {}, progress);
    }

    Conditions carats(long firstCarats, long secondCarats) {
        return fixing(first, firstCarats).at(secondCarats);
    }

    private Ascent fixing(int condition, long carats) {
        Map<Integer, Long> all = new HashMap<>(fixed);
        all.put(condition, carats);
        return Ascent.of(cube.axes(), all);
    }

    @Override
    public void close() {
        cube.close();
    }
}
