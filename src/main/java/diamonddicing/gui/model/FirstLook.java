package diamonddicing.gui.model;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.Estimate;
import diamonddicing.dice.Extent;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.LadderBuilder;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.explore.LoadedCube;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A first look at a new cube: how to scale its sliders, and which carats show something at once.
 *
 * @param scales by condition; all the carats share one, so that linked sliders line up
 * @param ladders for all the carats linked, if the cube is small enough to have it straight away
 */
record FirstLook(List<SliderScale> scales, long startingUnits, Map<Ascent, Ladder> ladders) {
    private static final long QUICK_LADDER_CELLS = 1 << 21;
    private static final long FEW = 100;

    /** A requirement's track is finest over the totals of this share of its values, or of half if they are few. */
    private static final double MOST_VALUES = 0.98;

    static FirstLook of(LoadedCube loaded, Conditions asked, Progress progress) {
        Axes axes = loaded.axes();
        Ascent carats = Ascent.of(asked, IntStream.range(0, axes.caratCount()).toArray());
        Optional<Ladder> ladder = loaded.cube()
                .filter(cube -> cube.totals().cells() < QUICK_LADDER_CELLS)
                .flatMap(cube -> LadderBuilder.of(cube, progress))
                .map(builder -> builder.build(carats, progress));
        Optional<Ladder> rungs = ladder.filter(found -> found.size() > 0);
        long kappa = rungs.map(found -> found.carats(found.size() - 1))
                .orElseGet(() -> guessKappa(loaded, carats, progress));
        List<SliderScale> scales =
                new ArrayList<>(Collections.nCopies(axes.caratCount(), scale(loaded, carats, kappa)));
        for (int c = axes.caratCount(); c < axes.conditionCount(); c++) {
            scales.add(requirementScale(loaded, c));
        }
        return new FirstLook(
                scales,
                rungs.map(FirstLook::halfWayUp).orElse(roundDown(kappa / 2)),
                ladder.map(found -> Map.of(carats, found)).orElse(Map.of()));
    }

    private static SliderScale scale(LoadedCube loaded, Ascent rising, long kappa) {
        Extent extent = loaded.extent();
        long largest = among(extent.largest(), rising).max().orElse(0);
        boolean outlier =
                extent.aggregator() == Aggregator.SUM && extent.cells() > FEW && kappa == extent.largestCell();
        return new SliderScale(among(extent.smallest(), rising).min().orElse(0), largest, kappa, outlier);
    }

    /** Alone, a requirement leaves something right up to the largest total, but most values fall far below that. */
    private static SliderScale requirementScale(LoadedCube loaded, int condition) {
        Yardstick yardstick = loaded.axes().yardstick(condition);
        Extent extent = loaded.extent();
        long smallest = extent.smallest()[condition] == Totals.ABSENT ? 0 : extent.smallest()[condition];
        long largest = Math.max(smallest, extent.largest()[condition]);
        long[] totals = loaded.cube().stream()
                .flatMapToLong(cube -> cube.totals()
                        .present(yardstick.dimension())
                        .mapToLong(slice -> cube.totals().get(condition, slice)))
                .sorted()
                .toArray();
        long high = totals.length == 0
                ? largest
                : totals[(int) (totals.length * (totals.length < FEW ? 0.5 : MOST_VALUES))];
        return new SliderScale(smallest, largest, Math.max(smallest, high), false);
    }

    private static LongStream among(long[] byCondition, Ascent rising) {
        return Arrays.stream(rising.free()).mapToLong(c -> byCondition[c]).filter(total -> total != Totals.ABSENT);
    }

    private static long guessKappa(LoadedCube loaded, Ascent rising, Progress progress) {
        Extent extent = loaded.extent();
        long ceiling = among(extent.largest(), rising).min().orElse(0);
        if (extent.aggregator() == Aggregator.MAX) {
            return ceiling;
        }
        long floor = Math.max(
                extent.largestCell(), among(extent.smallest(), rising).min().orElse(0));
        return loaded.cube()
                .flatMap(cube -> Estimate.of(cube, rising.fixed(), progress))
                .map(Estimate::kappa)
                .orElse((long) Math.sqrt((double) floor * ceiling));
    }

    /** Round carats that keep about half of the cells, but never a mere few while there is a larger diamond. */
    private static long halfWayUp(Ladder ladder) {
        int rung = 0;
        while (rung + 1 < ladder.size()
                && ladder.cells(rung) > ladder.cells(0) / 2
                && (rung == 0 || ladder.cells(rung + 1) > ladder.cells(0) / 20)) {
            rung++;
        }
        long round = roundDown(ladder.carats(rung));
        return ladder.rungAt(round) == 0 && rung > 0 ? ladder.carats(rung) : round;
    }

    private static long roundDown(long units) {
        return BigDecimal.valueOf(units)
                .round(new MathContext(2, RoundingMode.FLOOR))
                .longValue();
    }
}
