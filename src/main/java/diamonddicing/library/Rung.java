package diamonddicing.library;

import java.math.BigDecimal;
import java.util.List;

/**
 * One of the distinct diamonds that rising carats give.
 *
 * @param carats the highest that give it
 * @param values how many values each dimension retains
 */
public record Rung(BigDecimal carats, long cells, BigDecimal total, List<Long> values) {
    public Rung {
        values = List.copyOf(values);
    }
}
