package diamonddicing.cube;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Turns exact decimals into the whole units that engines count in. With 1 decimal, 7.4 is 74 units. */
public record Scale(int decimals) {
    public static final Scale WHOLE = new Scale(0);

    /** No total may pass this many units, so sums and differences of two totals cannot overflow. */
    public static final long MAX_UNITS = (1L << 62) - 2;

    public BigDecimal toDecimal(long units) {
        BigDecimal decimal = BigDecimal.valueOf(units, decimals);
        return decimals < 0 ? decimal.setScale(0) : decimal;
    }

    /** The fewest units that reach {@code amount}. Amounts beyond every total are clamped, and stay beyond. */
    public long atLeast(BigDecimal amount) {
        if (amount.abs().compareTo(toDecimal(MAX_UNITS)) > 0) {
            return amount.signum() * (MAX_UNITS + 1);
        }
        if (amount.abs().compareTo(toDecimal(1)) < 0) {
            return Math.max(0, amount.signum());
        }
        return amount.setScale(decimals, RoundingMode.CEILING).unscaledValue().longValueExact();
    }
}
