package diamonddicing.table.internal.shape;

import diamonddicing.cube.Weighing;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.Requirement;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A requirement with its names found among a table's columns.
 *
 * @param stated with its dimension, and any single column or level, spelled as the table spells them
 * @param dimension by its number in the cube, so 0 on a network
 * @param counted the level whose different values it counts
 * @param formula what it sums, or takes the largest of
 */
public record ResolvedRequirement(
        Requirement stated, int dimension, Optional<Level> counted, Optional<Formula> formula) {

    static ResolvedRequirement of(Requirement typed, List<Level> dimensions, boolean network, Columns columns) {
        String place = typed.place();
        int dimension = network ? node(place, typed) : dimension(place, typed, dimensions, columns);
        if (network && typed.total() == Weighing.DISTINCT && columns.resolver().isNode(typed.of())) {
            throw new InputException(place + "A node has one cell for each link. Write cells to count them.");
        }
        Optional<Level> counted = Optional.of(typed.of())
                .filter(unused -> typed.total() == Weighing.DISTINCT)
                .map(name -> columns.level(place, name));
        Optional<Formula> formula = Optional.of(typed.of())
                .filter(unused -> typed.total() == Weighing.SUM || typed.total() == Weighing.MAX)
                .map(text -> columns.formula(place, text));
        String per = network ? Names.NODE : dimensions.get(dimension).text();
        return new ResolvedRequirement(typed.withDimension(per), dimension, counted, formula);
    }

    private static int node(String place, Requirement typed) {
        if (!typed.dimension().equalsIgnoreCase(Names.NODE)) {
            throw new InputException(
                    place + "A network has one dimension, and a link counts at both its ends. Write “per node”.");
        }
        return 0;
    }

    /** A column stands for its one level among the dimensions. */
    private static int dimension(String place, Requirement typed, List<Level> dimensions, Columns columns) {
        Level level = columns.level(place, typed.dimension());
        int[] ofColumn = IntStream.range(0, dimensions.size())
                .filter(d -> level.isPlain() && dimensions.get(d).column().equals(level.column()))
                .toArray();
        if (!dimensions.contains(level) && ofColumn.length != 1) {
            throw new InputException(place + "“" + level.text() + "” is not one of the dimensions: "
                    + ColumnNames.list(dimensions.stream().map(Level::text).toList()) + ".");
        }
        return dimensions.contains(level) ? dimensions.indexOf(level) : ofColumn[0];
    }
}
