package diamonddicing.explore.internal;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Sweep;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The work that dicing takes as the carats of the free dimensions rise through κ. It is counted and not timed, so it is
 * the same on every run, however small the cube.
 */
public record SweepWork(long kappa, List<Dice> dices) {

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
        long kappa = Sweep.requireKappa(cube, settings, progress);
        long[] points = Sweep.caratsToTry(kappa);
        List<Dice> dices = new ArrayList<>();
        for (long carats : points) {
            Progress named = progress.renamed("Sweeping: " + (dices.size() + 1) + " of " + points.length);
            Diamond diamond = Sweep.diceAt(cube, settings, carats, named);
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
}
