package diamonddicing.explore;

import diamonddicing.dice.Diamond;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The passes and time that dicing takes as the carats of the free dimensions rise through κ. */
public record Sweep(long kappa, List<Trial> trials) {
    /** A run shorter than this is repeated, and its best time taken, or its time would be only noise. */
    private static final long STEADY_NANOS = 30_000_000;

    private static final int STEPS_TO_KAPPA = 12;
    private static final double[] NEAR_KAPPA = {0.95, 0.98, 0.99, 1.01, 1.02, 1.05, 1.1, 1.2, 1.35, 1.5};
    private static final int MOST_REPEATS = 200;

    public Sweep {
        trials = List.copyOf(trials);
    }

    /** One dice. */
    public record Trial(long carats, int passes, long nanos, long cells) {}

    /** {@code listener} hears the sweep each time it grows. */
    public static Sweep run(LoadedCube cube, Settings settings, Consumer<Sweep> listener, Progress progress) {
        long kappa = requireKappa(cube, settings, progress);
        long[] points = caratsToTry(kappa);
        List<Trial> trials = new ArrayList<>();
        for (long carats : points) {
            Progress named = progress.renamed("Sweeping: " + (trials.size() + 1) + " of " + points.length);
            trials.add(time(cube, settings, carats, named));
            listener.accept(new Sweep(kappa, trials));
        }
        return new Sweep(kappa, trials);
    }

    /** The diamonds at κ and at one and two units more, whose passes differ the most. */
    public static List<Diamond> aroundKappa(LoadedCube cube, Settings settings, Progress progress) {
        long kappa = requireKappa(cube, settings, progress);
        return LongStream.rangeClosed(kappa, kappa + 2)
                .mapToObj(carats -> diceAt(cube, settings, carats, progress))
                .toList();
    }

    private static Trial time(LoadedCube cube, Settings settings, long carats, Progress progress) {
        long began = System.nanoTime();
        long best = Long.MAX_VALUE;
        for (int repeat = 1; ; repeat++) {
            long started = System.nanoTime();
            Diamond diamond = diceAt(cube, settings, carats, progress);
            long ended = System.nanoTime();
            best = Math.min(best, ended - started);
            if (ended - began >= STEADY_NANOS || repeat == MOST_REPEATS) {
                return new Trial(
                        carats, diamond.passes().size(), best, diamond.kept().cells());
            }
        }
    }

    /** Rising, and closest together near κ, where the work changes fastest. */
    @Internal
    public static long[] caratsToTry(long kappa) {
        DoubleStream shares = DoubleStream.concat(
                IntStream.range(1, STEPS_TO_KAPPA).mapToDouble(step -> (double) step / STEPS_TO_KAPPA),
                Arrays.stream(NEAR_KAPPA));
        return LongStream.concat(
                        LongStream.rangeClosed(kappa - 1, kappa + 2),
                        shares.mapToLong(share -> Math.round(share * kappa)))
                .distinct()
                .sorted()
                .toArray();
    }

    @Internal
    public static long requireKappa(LoadedCube cube, Settings settings, Progress progress) {
        return cube.findKappa(settings, trail -> {}, progress)
                .kappa()
                .orElseThrow(() -> new InputException("There is no κ: the fixed carats alone leave nothing."));
    }

    /** Dices with so many units of carats on every free dimension. */
    @Internal
    public static Diamond diceAt(LoadedCube cube, Settings settings, long units, Progress progress) {
        progress.advance("", Progress.UNKNOWN);
        return cube.dice(settings.withFreeCarats(cube.axes().scale().toDecimal(units)), progress);
    }
}
