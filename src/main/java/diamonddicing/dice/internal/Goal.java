package diamonddicing.dice.internal;

import diamonddicing.cube.Aggregator;
import java.math.BigDecimal;

/** How large a diamond must be. Diamonds only shrink as carats rise, so the highest carats that reach a goal can be sought. */
public sealed interface Goal {
    /** Anything at all, which κ is the highest carats to leave. */
    Goal ANY = new Values(0, 1);

    /**
     * Whether a diamond that is not empty reaches it.
     *
     * @param values how many values each dimension retains
     * @param amount the diamond's {@link #amount}
     * @param whole the cube's
     */
    boolean isReached(long[] values, long amount, long whole);

    /** What a share is taken of: the total, or the cells where that is a maximum. */
    static long amount(Aggregator aggregator, long cells, long total) {
        return aggregator == Aggregator.MAX ? cells : total;
    }

    /** At least so many values of one dimension. */
    record Values(int dimension, long count) implements Goal {
        @Override
        public boolean isReached(long[] values, long amount, long whole) {
            return values[dimension] >= count;
        }
    }

    /** At least this share of the whole cube. */
    record Share(BigDecimal percent) implements Goal {
        @Override
        public boolean isReached(long[] values, long amount, long whole) {
            if (whole < 0) {
                throw new IllegalArgumentException("This engine does not tell its totals, so it cannot keep a share");
            }
            return BigDecimal.valueOf(amount)
                            .scaleByPowerOfTen(2)
                            .compareTo(percent.multiply(BigDecimal.valueOf(whole)))
                    >= 0;
        }
    }
}
