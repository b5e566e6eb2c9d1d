package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Readings;
import diamonddicing.cube.Totals;
import diamonddicing.dice.internal.CaratChecks;
import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The paper's sampling estimate (section 5.4): κ of a random fraction of the cells, divided by that fraction. It is no
 * bound, so the search probes it before relying on it.
 *
 * @param steady whether the sample's diamond has so many cells per value that chance moves its κ by a few percent only
 */
public record Estimate(long kappa, double fraction, boolean steady) {
    private static final long SAMPLE_CELLS = 1 << 18;
    private static final int MIN_CUBE_SAMPLES = 8;
    private static final int STEADY_CELLS_PER_VALUE = 30;

    /** Requirements are left out of the sample. Empty if one is free, for max, which does not scale with the sample, and for a cube so small that the exact search is as quick. */
    public static Optional<Estimate> of(Cube cube, Map<Integer, Long> fixed, Progress progress) {
        CaratChecks.requireSomeFree("κ", cube.axes().conditionCount(), fixed);
        Axes axes = cube.axes();
        long cells = cube.totals().cells();
        if (axes.aggregator() == Aggregator.MAX
                || !IntStream.range(axes.caratCount(), axes.conditionCount()).allMatch(fixed::containsKey)
                || cells < MIN_CUBE_SAMPLES * SAMPLE_CELLS) {
            return Optional.empty();
        }
        int oneIn = (int) (cells / SAMPLE_CELLS);
        Map<Integer, Long> scaled = new HashMap<>();
        fixed.forEach((dimension, carats) -> scaled.put(dimension, carats / oneIn));
        scaled.keySet().removeIf(condition -> condition >= axes.caratCount());
        Progress quiet = progress.renamed("Estimating κ from a sample");
        try (Prober prober = new LocalProber(Algorithm.TUNED, sample(cube, oneIn, quiet))) {
            OptionalLong kappa =
                    KappaSearch.run(prober, scaled, trail -> {}, quiet).kappa();
            if (kappa.isEmpty()) {
                return Optional.empty();
            }
            Extent found = prober.current();
            long mostValues = Arrays.stream(found.values()).max().orElseThrow();
            long ceiling = IntStream.range(0, axes.caratCount())
                    .filter(d -> !fixed.containsKey(d))
                    .mapToLong(cube.totals()::largestBy)
                    .min()
                    .orElseThrow();
            return Optional.of(new Estimate(
                    Math.min(ceiling, (long) ((double) kappa.getAsLong() * oneIn)),
                    1.0 / oneIn,
                    found.cells() >= STEADY_CELLS_PER_VALUE * mostValues));
        }
    }

    /** One random cell from every {@code oneIn}, seeded by page so that the search is the same on every run. */
    private static Cube sample(Cube cube, int oneIn, Progress progress) {
        int stride = cube.layout().stride();
        Cells sample = cube.cells().filter(cube.axes().heapShare(), progress, (page, cells, length, kept) -> {
            SplittableRandom random = new SplittableRandom(page);
            int end = 0;
            for (long group = 0; group < length / stride; group += oneIn) {
                long at = (group + random.nextInt(oneIn)) * stride;
                if (at < length) {
                    System.arraycopy(cells, (int) at, kept, end, stride);
                    end += stride;
                }
            }
            return end;
        });
        return Readings.complete(
                new Cube(sample, Totals.of(cube.axes().withoutRequirements(), sample, progress)), progress);
    }
}
