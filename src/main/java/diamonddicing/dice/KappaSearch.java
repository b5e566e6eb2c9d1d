package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.CaratChecks;
import diamonddicing.dice.internal.Goal;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds κ, the highest carats that leave a non-empty diamond, as in Webb, Lemire and Kaser, "Diamond Dicing", sections
 * 5.4 and 5.5. A <em>probe</em> is one of the paper's guesses k. Counts start from the lower bound and double until nothing is left. Sums start one unit above the lower bound. A binary search does the rest, in O(log range) probes.
 *
 * <p>Throughout, {@code lower ≤ low ≤ κ ≤ high ≤ upper}. The outer two are the paper's bounds, known before any probe. The inner two start there and close in, and the search ends when they meet.
 *
 * <p>The same search finds the highest carats that reach any other {@link Goal}, where a diamond that is too small counts as empty.
 */
public final class KappaSearch {
    /** How far to either side of a steady estimate the first two probes go. */
    private static final double ESTIMATE_MARGIN = 0.04;

    private final Supplier<Prober> probers;
    private final Ascent ascent;
    private final Goal goal;
    private final long whole;
    private final Consumer<KappaTrail> listener;
    private final Progress progress;
    private final List<KappaTrail.Probe> probes = new ArrayList<>();
    private Prober prober;
    private Optional<Estimate> estimate = Optional.empty();

    /** Carats that must leave something: see {@link #lowerBound}. */
    private long lower;

    /** Proposition A.2: min<sub>i</sub> max<sub>j</sub> σ(slice<sub>j</sub>(D<sub>i</sub>)). Any more empties dimension i. */
    private long upper;

    /** The highest carats known to leave something. A non-empty probe raises it. */
    private long low;

    /** The highest carats not known to leave nothing. An empty probe lowers it. */
    private long high;

    private KappaSearch(
            Supplier<Prober> probers, Ascent ascent, Goal goal, Consumer<KappaTrail> listener, Progress progress) {
        this.probers = probers;
        this.ascent = ascent;
        this.goal = goal;
        prober = probers.get();
        whole = prober.current().amount();
        this.listener = listener;
        this.progress = progress;
    }

    /**
     * Runs the search.
     *
     * @param fixed carats by dimension number; κ is sought for the other dimensions, of which there must be one
     * @param listener hears the trail each time it grows
     */
    public static KappaTrail run(
            Prober prober, Map<Integer, Long> fixed, Consumer<KappaTrail> listener, Progress progress) {
        Extent cube = prober.current();
        CaratChecks.requireSomeFree("κ", cube.smallest().length, fixed);
        // A prober does not tell its yardsticks, and is handed thresholds alone.
        List<Yardstick> numbered = IntStream.range(0, cube.smallest().length)
                .mapToObj(c -> new Yardstick(
                        Yardstick.Role.CARATS, c, List.of(c), Weighing.of(cube.aggregator()), "", Scale.WHOLE, 0))
                .toList();
        return new KappaSearch(() -> new ByThresholds(prober), Ascent.of(numbered, fixed), Goal.ANY, listener, progress)
                .search();
    }

    /** Finds the highest carats of the free conditions whose diamond reaches a goal. There are none if the fixed ones alone leave too little. */
    @Internal
    public static KappaTrail run(
            Dicer dicer, Ascent ascent, Goal goal, Consumer<KappaTrail> listener, Progress progress) {
        KappaSearch search = new KappaSearch(() -> dicer.newProber(progress), ascent, goal, listener, progress);
        try {
            return search.search();
        } finally {
            search.prober.close();
        }
    }

    private record ByThresholds(Prober prober) implements Prober {
        @Override
        public Extent current() {
            return prober.current();
        }

        @Override
        public long probe(long[] carats, Progress progress) {
            return prober.probe(carats, progress);
        }

        @Override
        public Optional<Estimate> estimate(Map<Integer, Long> fixed, Progress progress) {
            return prober.estimate(fixed, progress);
        }

        /** It is the caller's to close. */
        @Override
        public void close() {}
    }

    private KappaTrail search() {
        if (prober.probe(ascent.start(), progress.renamed("Applying the fixed carats")) == 0
                || !isWanted(prober.current())) {
            return trail(OptionalLong.empty());
        }
        Extent start = prober.current();
        boolean seeksKappa = goal.equals(Goal.ANY);
        boolean counts = ascent.start().yardstick(ascent.free()[0]).weighing().aggregator() == Aggregator.COUNT;
        // The paper's lower bounds are for κ with nothing but plain, free carats. The carats that these cells have
        // always serve.
        lower = seeksKappa && ascent.fixed().isEmpty() && start.smallest().length == start.values().length
                ? lowerBound(start)
                : leastOfFree(start.smallest());
        upper = leastOfFree(start.largest());
        low = lower;
        high = upper;
        estimate = seeksKappa ? prober.estimate(ascent.fixed(), progress) : Optional.empty();
        listener.accept(trail(OptionalLong.empty()));
        if (estimate.filter(Estimate::steady).isPresent()) {
            probeAround(estimate.get().kappa());
        } else if (counts) {
            probe(KappaTrail.Reason.LOWER_BOUND, low);
        } else if (low < high) {
            probe(KappaTrail.Reason.LOWER_BOUND, low + 1);
        }
        // No probe has come back empty while high is still upper.
        while (counts && high == upper && Math.max(1, 2 * low) <= high) {
            probe(KappaTrail.Reason.DOUBLING, Math.max(1, 2 * low));
        }
        while (low < high) {
            probe(KappaTrail.Reason.HALVING, low + (high - low + 1) / 2);
        }
        // κ may be the lower bound, unprobed. The prober must still end on its diamond.
        if (probes.stream().noneMatch(probe -> probe.carats() == low)) {
            probe(KappaTrail.Reason.LOWER_BOUND, low);
        }
        return trail(OptionalLong.of(low));
    }

    /**
     * For counts, Proposition 3.2: κ ≥ (|C| − 1) / Σ(n<sub>i</sub> − 1), for |C| cells and n<sub>i</sub> values in dimension i. Its proof removes one value at a time, with at most κ cells each, so it holds for a network's links and nodes too. Otherwise Proposition A.1: the largest cell m, which is a diamond by itself.
     */
    private static long lowerBound(Extent cube) {
        if (cube.aggregator() != Aggregator.COUNT) {
            return cube.largestCell();
        }
        long removals = Arrays.stream(cube.values()).map(values -> values - 1).sum();
        return removals == 0 ? 1 : Math.max(1, -Math.floorDiv(1 - cube.cells(), removals));
    }

    private void probeAround(long guess) {
        for (double factor : new double[] {1 - ESTIMATE_MARGIN, 1 + ESTIMATE_MARGIN}) {
            long carats = Math.round(guess * factor);
            if (low < carats && carats <= high) {
                probe(KappaTrail.Reason.ESTIMATE, carats);
            }
        }
    }

    private void probe(KappaTrail.Reason reason, long carats) {
        Progress named = progress.renamed("Finding κ: probe " + (probes.size() + 1));
        named.advance("", Progress.UNKNOWN);
        if (!isWanted(prober.current())) {
            // This prober went on to a diamond that was too small, and cannot go back.
            Prober fresh = probers.get();
            prober.close();
            prober = fresh;
        }
        long cells = prober.probe(ascent.at(carats), this::isWanted, named);
        if (cells > 0 && cells == prober.current().cells() && isWanted(prober.current())) {
            low = carats;
        } else {
            high = carats - 1;
        }
        probes.add(new KappaTrail.Probe(reason, carats, cells, low, high));
        listener.accept(trail(OptionalLong.empty()));
    }

    private boolean isWanted(Extent diamond) {
        return goal.isReached(diamond.values(), diamond.amount(), whole);
    }

    private long leastOfFree(long[] byCondition) {
        return Arrays.stream(ascent.free()).mapToLong(c -> byCondition[c]).min().orElseThrow();
    }

    private KappaTrail trail(OptionalLong kappa) {
        return new KappaTrail(lower, upper, estimate, probes, kappa);
    }
}
