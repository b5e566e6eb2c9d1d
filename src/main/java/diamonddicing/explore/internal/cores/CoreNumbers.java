package diamonddicing.explore.internal.cores;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.internal.ladders.LadderSource;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.Optional;

/** The ladder of a cube as its free dimensions rise together, read value by value. */
public record CoreNumbers(Axes axes, Ladder ladder) {
    public static CoreNumbers of(LoadedCube loaded, Settings settings, Progress progress) {
        Cube cube = loaded.requireCube("The ladder");

        Ladder ladder = new LadderSource(cube)
                .buildInAnyHeap(settings.ascent(cube.axes()), progress)
                .orElseThrow(() -> new InputException(
                        "A ladder takes up to two thousand million cells. Use dice and kappa, which take any number."));
        return new CoreNumbers(cube.axes(), ladder);
    }

    /** The highest carats that retain a value. Empty if the fixed carats alone drop it. */
    public Optional<BigDecimal> survivesUpTo(int slice) {
        int rung = ladder.lastRung(slice);
        return rung < 0 ? Optional.empty() : Optional.of(axes.scale().toDecimal(ladder.carats(rung)));
    }
}
