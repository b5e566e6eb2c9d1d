package diamonddicing.explore;

import diamonddicing.dice.Diamond;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The passes and time that dicing takes as the carats of the free dimensions rise through κ. */
public record Sweep(long kappa, List<Trial> trials) {
    private static final int STEPS_TO_KAPPA = 12;
    private static final double[] NEAR_KAPPA = {0.95, 0.98, 0.99, 1.01, 1.02, 1.05, 1.1, 1.2, 1.35, 1.5};
    /** A run shorter than this is repeated, and its best time taken, or the chart would show only noise. */
    private static final long STEADY_NANOS = 30_000_000;

    private static final int MOST_REPEATS = 200;

    public Sweep {
        trials = List.copyOf(trials);
    }

    /** One dice. */
    public record Trial(long carats, int passes, long nanos, long cells) {}

    /** {@code listener} hears the sweep each time it grows. */
    public static Sweep run(LoadedCube cube, Settings settings, Consumer<Sweep> listener, Progress progress) {
        long kappa = requireKappa(cube, settings, progress);
        long[] points = LongStream.concat(
                        LongStream.of(kappa - 1, kappa, kappa + 1, kappa + 2),
                        DoubleStream.concat(
                                        IntStream.range(1, STEPS_TO_KAPPA)
                                                .mapToDouble(step -> (double) step / STEPS_TO_KAPPA),
                                        Arrays.stream(NEAR_KAPPA))
                                .mapToLong(share -> Math.round(share * kappa)))
                .distinct()
                .sorted()
                .toArray();
        List<Trial> trials = new ArrayList<>();
        for (long carats : points) {
            Progress named = progress.renamed("Sweeping: " + (trials.size() + 1) + " of " + points.length);
            trials.add(time(cube, atFreeUnits(cube, settings, carats), carats, named));
            listener.accept(new Sweep(kappa, trials));
        }
        return new Sweep(kappa, trials);
    }

    /** The diamonds at κ and at one and two units more, whose passes differ the most. */
    public static List<Diamond> aroundKappa(LoadedCube cube, Settings settings, Progress progress) {
        long kappa = requireKappa(cube, settings, progress);
        return LongStream.rangeClosed(kappa, kappa + 2)
                .mapToObj(carats -> cube.dice(atFreeUnits(cube, settings, carats), progress))
                .toList();
    }

    private static long requireKappa(LoadedCube cube, Settings settings, Progress progress) {
        return cube.findKappa(settings, trail -> {}, progress)
                .kappa()
                .orElseThrow(() -> new InputException("There is no κ: the pinned carats alone leave nothing."));
    }

    private static Settings atFreeUnits(LoadedCube cube, Settings settings, long units) {
        return settings.withFreeCarats(cube.axes().scale().toDecimal(units));
    }

    private static Trial time(LoadedCube cube, Settings settings, long carats, Progress progress) {
        long began = System.nanoTime();
        long best = Long.MAX_VALUE;
        for (int repeat = 1; ; repeat++) {
            progress.advance("", Progress.UNKNOWN);
            long started = System.nanoTime();
            Diamond diamond = cube.dice(settings, progress);
            long ended = System.nanoTime();
            best = Math.min(best, ended - started);
            if (ended - began >= STEADY_NANOS || repeat == MOST_REPEATS) {
                return new Trial(
                        carats, diamond.passes().size(), best, diamond.kept().cells());
            }
        }
    }
}
