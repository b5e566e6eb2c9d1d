package diamonddicing.dice.internal;

import diamonddicing.cube.Scale;
import diamonddicing.cube.Yardstick;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Refuses carats that do not fit a cube, which would otherwise give a wrong diamond. */
public final class CaratChecks {
    /** Carats that every value with a cell reaches, even by a negative maximum. */
    public static final long NO_DEMAND = -Scale.MAX_UNITS;

    private CaratChecks() {}

    public static void requireOneEach(int dimensions, long[] carats) {
        if (carats.length != dimensions) {
            throw new IllegalArgumentException("Give one number of carats for each dimension: the cube has "
                    + dimensions + ", and the carats have " + carats.length);
        }
    }

    static void requireOneEach(List<Yardstick> yardsticks, long[] thresholds) {
        if (yardsticks.size() == thresholds.length || yardsticks.stream().allMatch(Yardstick::isPlain)) {
            requireOneEach(yardsticks.size(), thresholds);
        } else {
            throw new IllegalArgumentException("Give one number for each condition, the carats first: the cube has "
                    + yardsticks.size() + ", and " + thresholds.length + " were given");
        }
    }

    public static void requireDimension(int dimensions, int dimension) {
        if (dimension < 0 || dimension >= dimensions) {
            throw new IllegalArgumentException(
                    "There is no dimension " + dimension + ": they are numbered from 0 to " + (dimensions - 1));
        }
    }

    /** {@code what}, such as "A ladder", needs a free dimension beside those that are fixed. */
    public static void requireSomeFree(String what, int dimensions, Map<Integer, Long> fixed) {
        fixed.keySet().forEach(dimension -> requireDimension(dimensions, dimension));
        if (fixed.size() == dimensions) {
            throw new IllegalArgumentException(what + " needs a dimension that is not fixed");
        }
    }

    /** Carats for every dimension: its own if it is fixed, and otherwise {@code free}. */
    public static long[] complete(int dimensions, Map<Integer, Long> fixed, long free) {
        return IntStream.range(0, dimensions)
                .mapToLong(d -> fixed.getOrDefault(d, free))
                .toArray();
    }
}
