package diamonddicing.library;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * The rows used that have one value in a column, and those of them that are in a diamond.
 *
 * @param total of the cube's measure, if it has one
 */
public record Group(
        String value, long rows, long keptRows, Optional<BigDecimal> total, Optional<BigDecimal> keptTotal) {}
