package diamonddicing.sql.internal.algorithm;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The tables of a set of cells. Each has the columns d1, d2… for a cell's fields.
 *
 * @param cells with the weight in w, unless cells are only counted
 * @param facts by condition number, for the requirements that the cells cannot tell. In w is what a cell gives to the
 *     requirement, or one of its distinct values. Conditions may share a table
 */
public record CellTables(String cells, Map<Integer, String> facts) {
    /** The columns of a cube's table of cells. */
    public static String columns(Axes axes) {
        return Stage.columns(axes.fieldCount()) + (axes.aggregator() == Aggregator.COUNT ? "" : ", w");
    }

    List<String> factTables() {
        return new TreeMap<>(facts).values().stream().distinct().toList();
    }

    List<String> all() {
        return Stream.concat(Stream.of(cells), factTables().stream()).toList();
    }

    /** Other cells, with a copy of each table of facts. */
    CellTables with(String otherCells, UnaryOperator<String> copier) {
        Map<String, String> copies = new HashMap<>();
        factTables().forEach(table -> copies.put(table, copier.apply(table)));
        Map<Integer, String> copied = new HashMap<>(facts);
        copied.replaceAll((condition, table) -> requireNonNull(copies.get(table)));
        return new CellTables(otherCells, copied);
    }
}
