package diamonddicing.explore.internal;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The work that dicing takes as the carats of the free dimensions rise through κ. It is counted and not timed, so it is
 * the same on every run, however small the cube.
 */
public record SweepWork(long kappa, List<Dice> dices) {
    private static final int STEPS_TO_KAPPA = 12;
    private static final double[] NEAR_KAPPA = {0.95, 0.98, 0.99, 1.01, 1.02, 1.05, 1.1, 1.2, 1.35, 1.5};

    public SweepWork {
        dices = List.copyOf(dices);
    }

    /**
     * One dice.
     *
     * @param visited the cells that its passes looked at, added up
     */
    public record Dice(long carats, int passes, long visited, long cellsLeft) {}

    /** {@code listener} hears the sweep each time it grows. */
    public static SweepWork run(LoadedCube cube, Settings settings, Consumer<SweepWork> listener, Progress progress) {
        long kappa = requireKappa(cube, settings, progress);
        long[] points = caratsToTry(kappa);
        List<Dice> dices = new ArrayList<>();
        for (long carats : points) {
            Progress named = progress.renamed("Sweeping: " + (dices.size() + 1) + " of " + points.length);
            Diamond diamond = diceAt(cube, settings, carats, named);
            dices.add(new Dice(
                    carats,
                    diamond.passes().size(),
                    visited(diamond, settings.engine()),
                    diamond.kept().cells()));
            listener.accept(new SweepWork(kappa, dices));
        }
        return new SweepWork(kappa, dices);
    }

    /** A pass visits the cells that the one before it left, except that BASIC scans the whole cube each time. */
    private static long visited(Diamond diamond, Engine engine) {
        return IntStream.range(0, diamond.passes().size())
                .mapToLong(pass -> pass == 0 || engine == Engine.BASIC
                        ? diamond.start().cells()
                        : diamond.passes().get(pass - 1))
                .sum();
    }

    /** Rising, and closest together near κ, where the work changes fastest. */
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

    public static long requireKappa(LoadedCube cube, Settings settings, Progress progress) {
        return cube.findKappa(settings, trail -> {}, progress)
                .kappa()
                .orElseThrow(() -> new InputException("There is no κ: the fixed carats alone leave nothing."));
    }

    /** Dices with so many units of carats on every free dimension. */
    public static Diamond diceAt(LoadedCube cube, Settings settings, long units, Progress progress) {
        progress.advance("", Progress.UNKNOWN);
        return cube.dice(settings.withFreeCarats(cube.axes().scale().toDecimal(units)), progress);
    }
}
