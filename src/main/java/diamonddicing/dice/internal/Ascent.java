package diamonddicing.dice.internal;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Yardstick;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Conditions of which some are <em>free</em>, and rise together, while the others are fixed. */
public final class Ascent {
    private final List<Yardstick> yardsticks;
    private final Map<Integer, Long> fixed;
    private final int[] free;
    private final long[] lowest;

    private Ascent(List<Yardstick> yardsticks, Map<Integer, Long> fixed) {
        CaratChecks.requireSomeFree("Raising the carats", yardsticks.size(), fixed);
        this.yardsticks = yardsticks;
        this.fixed = Map.copyOf(fixed);
        free = IntStream.range(0, yardsticks.size())
                .filter(c -> !fixed.containsKey(c))
                .toArray();
        lowest = CaratChecks.complete(yardsticks.size(), fixed, CaratChecks.NO_DEMAND);
        if (Arrays.stream(free).anyMatch(c -> !yardsticks.get(c).scale().equals(scale()))) {
            throw new IllegalArgumentException("Conditions that rise together must count in the same units");
        }
    }

    /** {@code fixed} gives thresholds by condition number, and must leave a condition free. */
    public static Ascent of(Axes axes, Map<Integer, Long> fixed) {
        return of(axes.yardsticks(), fixed);
    }

    public static Ascent of(List<Yardstick> yardsticks, Map<Integer, Long> fixed) {
        return new Ascent(yardsticks, fixed);
    }

    /** Frees some of the conditions, and fixes the others at their thresholds. */
    public static Ascent of(Conditions conditions, int... free) {
        Map<Integer, Long> fixed = new HashMap<>();
        IntStream.range(0, conditions.count()).forEach(c -> fixed.put(c, conditions.threshold(c)));
        for (int condition : free) {
            CaratChecks.requireDimension(conditions.count(), condition);
            fixed.remove(condition);
        }
        return new Ascent(conditions.yardsticks(), fixed);
    }

    /** The conditions when the free ones have risen to so many units. */
    public Conditions at(long carats) {
        long[] thresholds = lowest.clone();
        for (int condition : free) {
            thresholds[condition] = carats;
        }
        return new Conditions(yardsticks, thresholds);
    }

    /** The conditions before any has risen. */
    public Conditions start() {
        return at(CaratChecks.NO_DEMAND);
    }

    public boolean isFree(int condition) {
        return !fixed.containsKey(condition);
    }

    public int[] free() {
        return free.clone();
    }

    public Map<Integer, Long> fixed() {
        return fixed;
    }

    /** The units of the free conditions. */
    public Scale scale() {
        return yardsticks.get(free[0]).scale();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ascent that && fixed.equals(that.fixed) && yardsticks.equals(that.yardsticks);
    }

    @Override
    public int hashCode() {
        return fixed.hashCode();
    }
}
