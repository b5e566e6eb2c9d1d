package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Scale;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds κ, the highest carats that leave a non-empty diamond, as in Webb, Lemire and Kaser, "Diamond Dicing", sections
 * 5.4 and 5.5. Counts start from the paper's lower bound and double until nothing is left. Sums start one unit above the
 * largest cell. A binary search does the rest, in O(log range) probes.
 */
public final class KappaSearch {
    private static final long NO_DEMAND = -Scale.MAX_UNITS;

    /** How far to either side of a steady estimate the first two probes go. */
    private static final double ESTIMATE_MARGIN = 0.04;

    private final Prober prober;
    private final Map<Integer, Long> fixed;
    private final Consumer<KappaTrail> listener;
    private final Progress progress;
    private final List<KappaTrail.Probe> probes = new ArrayList<>();
    private Optional<Estimate> estimate = Optional.empty();
    private long lower;
    private long upper;
    private long low;
    private long high;

    private KappaSearch(Prober prober, Map<Integer, Long> fixed, Consumer<KappaTrail> listener, Progress progress) {
        this.prober = prober;
        this.fixed = fixed;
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
        if (fixed.size() >= prober.current().values().length) {
            throw new IllegalArgumentException("κ needs a dimension that is not fixed");
        }
        return new KappaSearch(prober, fixed, listener, progress).search();
    }

    private KappaTrail search() {
        if (prober.probe(caratsWith(NO_DEMAND), progress.renamed("Applying the fixed carats")) == 0) {
            return trail(OptionalLong.empty());
        }
        Extent start = prober.current();
        // The paper's lower bounds take no account of fixed dimensions. The carats that these cells have do.
        lower = fixed.isEmpty() ? lowerBound(start) : leastOfFree(start.smallest());
        upper = leastOfFree(start.largest());
        low = lower;
        high = upper;
        estimate = prober.estimate(fixed, progress);
        listener.accept(trail(OptionalLong.empty()));
        if (estimate.filter(Estimate::steady).isPresent()) {
            probeAround(estimate.get().kappa());
        } else if (start.aggregator() == Aggregator.COUNT) {
            probe(KappaTrail.Reason.LOWER_BOUND, low);
        } else if (low < high) {
            probe(KappaTrail.Reason.LOWER_BOUND, low + 1);
        }
        while (start.aggregator() == Aggregator.COUNT && high == upper && 2 * low <= high) {
            probe(KappaTrail.Reason.DOUBLING, 2 * low);
        }
        while (low < high) {
            probe(KappaTrail.Reason.HALVING, low + (high - low + 1) / 2);
        }
        if (probes.stream().noneMatch(probe -> probe.carats() == low)) {
            probe(KappaTrail.Reason.LOWER_BOUND, low);
        }
        return trail(OptionalLong.of(low));
    }

    /** For counts, (cells − 1) / Σ(values − 1). Otherwise the largest cell, which is a diamond by itself. */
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
        long cells = prober.probe(caratsWith(carats), named);
        if (cells > 0) {
            low = carats;
        } else {
            high = carats - 1;
        }
        probes.add(new KappaTrail.Probe(reason, carats, cells, low, high));
        listener.accept(trail(OptionalLong.empty()));
    }

    private long[] caratsWith(long free) {
        return dimensions().mapToLong(d -> fixed.getOrDefault(d, free)).toArray();
    }

    private long leastOfFree(long[] byDimension) {
        return dimensions()
                .filter(d -> !fixed.containsKey(d))
                .mapToLong(d -> byDimension[d])
                .min()
                .orElseThrow();
    }

    private IntStream dimensions() {
        return IntStream.range(0, prober.current().values().length);
    }

    private KappaTrail trail(OptionalLong kappa) {
        return new KappaTrail(lower, upper, estimate, probes, kappa);
    }
}
