package diamonddicing.library;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Scale;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.frontier.CaratPlane;
import diamonddicing.dice.internal.frontier.Corner;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.cores.CoreNumbers;
import diamonddicing.explore.internal.words.Needs;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The ladder and the frontier, from the engines' units into decimals. */
final class Climbs {
    private Climbs() {}

    /** A view, since a ladder by sum may have a rung for every value. */
    static List<Rung> ladder(CoreNumbers cores) {
        Ladder ladder = cores.ladder();
        Scale scale = cores.axes().scale();
        return new AbstractList<>() {
            @Override
            public Rung get(int rung) {
                Objects.checkIndex(rung, size());
                return new Rung(
                        scale.toDecimal(ladder.carats(rung)),
                        ladder.cells(rung),
                        scale.toDecimal(ladder.total(rung)),
                        Arrays.stream(ladder.keptCounts(rung)).boxed().toList());
            }

            @Override
            public int size() {
                return ladder.size();
            }
        };
    }

    static Frontier frontier(
            LoadedCube loaded, Settings settings, BigDecimal percent, Consumer<Frontier> listener, Progress progress) {
        Cube cube = loaded.requireCube("The frontier");
        Axes axes = cube.axes();
        int count = settings.carats().size() - settings.pinned().size();
        if (count != 2) {
            throw new InputException("A frontier needs two free dimensions, not " + count
                    + ". Fix all but two at their carats with --fix DIM=K.");
        }
        Ascent ascent = settings.ascent(axes);
        int[] free = ascent.free();
        var found = new diamonddicing.dice.internal.frontier.Frontier();
        try (CaratPlane plane = CaratPlane.of(cube, free[0], free[1], ascent.fixed(), progress)
                .orElseThrow(() -> new InputException("This cube is too large for a frontier in this much memory."
                        + " Start Java with a larger -Xmx, or use kappa with --fix, which works in any heap."))) {
            plane.refine(
                    found,
                    percent.movePointLeft(2).doubleValue(),
                    corner -> listener.accept(inDecimals(axes, free, List.of(corner))),
                    progress);
        }
        return inDecimals(axes, free, found.corners());
    }

    private static Frontier inDecimals(Axes axes, int[] free, List<Corner> corners) {
        Scale scale = axes.scale();
        return new Frontier(
                Needs.caratsName(axes, free[0]),
                Needs.caratsName(axes, free[1]),
                corners.stream()
                        .map(corner -> new Frontier.Corner(
                                scale.toDecimal(corner.first()), scale.toDecimal(corner.second()), corner.cells()))
                        .toList());
    }
}
