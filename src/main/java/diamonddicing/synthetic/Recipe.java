package diamonddicing.synthetic;

import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A seeded random cube, as in section 5.2.2 of the paper: cells drawn with replacement, each dimension on its own. The
 * same recipe gives the same rows on every machine.
 *
 * @param values how many values each dimension may draw from
 * @param exponent for the power law; the paper uses 3.5 (mild skew) and 2 (strong skew)
 */
public record Recipe(Distribution distribution, int dimensions, int values, long draws, double exponent, long seed) {
    public static final int MAX_DIMENSIONS = 100;

    /** The shape of the paper's cube U1. */
    public static final Recipe PAPER = new Recipe(Distribution.UNIFORM, 3, 3591, 1_000_000, 3.5, 1);

    /** How likely each value is. */
    public enum Distribution {
        UNIFORM,
        /** Frequencies follow a power law: the value of rank r has about r^(-1 / (exponent - 1)) times the draws of the first. */
        POWER_LAW
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user, if a number is out of range. */
    public Recipe {
        require(
                dimensions >= 1 && dimensions <= MAX_DIMENSIONS,
                "The number of dimensions must be from 1 to " + MAX_DIMENSIONS + ".");
        require(values >= 1, "Each dimension needs at least one value.");
        require(draws >= 1, "There must be at least one draw.");
        require(exponent > 1 && Double.isFinite(exponent), "The exponent must be above 1.");
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    public List<String> columns() {
        return IntStream.rangeClosed(1, dimensions).mapToObj(d -> "d" + d).toList();
    }

    /** Draws the rows, in order. */
    public void draw(Consumer<List<String>> rows, Progress progress) {
        // Unlike its successors, Random has an algorithm that is fixed by its specification.
        Random random = new Random(seed);
        for (long row = 0; row < draws; row++) {
            if (row % (1 << 16) == 0) {
                progress.advance("Generating", (double) row / draws);
            }
            String[] fields = new String[dimensions];
            Arrays.setAll(fields, d -> "v" + rank(random));
            rows.accept(Arrays.asList(fields));
        }
    }

    /** From 1. The power law inverts the integral of the rank's density over [1, values + 1). */
    private int rank(Random random) {
        if (distribution == Distribution.UNIFORM) {
            return 1 + random.nextInt(values);
        }
        double power = 1 - 1 / (exponent - 1);
        double uniform = random.nextDouble();
        double rank = Math.abs(power) < 1e-9
                ? StrictMath.pow(values + 1.0, uniform)
                : StrictMath.pow(1 + uniform * (StrictMath.pow(values + 1.0, power) - 1), 1 / power);
        return (int) Math.max(1, Math.min(values, rank));
    }
}
