package diamonddicing.library;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * A connected part of a diamond, which shares no value with the rest.
 *
 * @param values by the name of their dimension
 */
public record Piece(long cells, BigDecimal total, Map<String, List<String>> values) {}
