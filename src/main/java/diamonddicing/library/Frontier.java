package diamonddicing.library;

import java.math.BigDecimal;
import java.util.List;

/**
 * The highest pairs of carats that leave something.
 *
 * @param first the name of the first free dimension, or {@code out} in a directed network
 * @param corners with the first carats falling and the second rising
 */
public record Frontier(String first, String second, List<Corner> corners) {
    /** A non-empty diamond whose carats can rise in neither dimension. */
    public record Corner(BigDecimal first, BigDecimal second, long cells) {}

    public Frontier {
        corners = List.copyOf(corners);
    }
}
