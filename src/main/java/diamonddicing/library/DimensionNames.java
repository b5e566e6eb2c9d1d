package diamonddicing.library;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.RuleBook;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds a dimension by its name, or by its column, whether as that was typed or as the table has it.
 *
 * @param columns the table's, which are asked for last because that may read the file
 */
record DimensionNames(CubeSpec spec, Axes axes, Supplier<List<String>> columns) {
    int dimension(String typed) {
        List<String> names = axes.dimensions().stream().map(Dimension::name).toList();
        int field = names.contains(typed) ? names.indexOf(typed) : indexIgnoringCase(names, typed);
        field = field >= 0 ? field : field(typed);
        if (field < 0) {
            throw new InputException("“" + typed + "” is not one of the dimensions: " + ColumnNames.list(names) + ".");
        }
        return axes.dimensionOfField(field);
    }

    /** The number of some carats. A directed link goes out of the first column and into the second, so these serve too. */
    int carats(String typed) {
        if (!spec.isDirected()) {
            return dimension(typed);
        }
        int named = indexIgnoringCase(List.of("out", "in"), typed);
        int direction = named >= 0 ? named : field(typed);
        if (direction < 0) {
            throw new InputException("A directed network has the carats “out” and “in”, not “" + typed + "”.");
        }
        return direction;
    }

    private int field(String typed) {
        int field = indexIgnoringCase(spec.dimensions(), typed);
        if (field >= 0) {
            return field;
        }
        RuleBook book = RuleBook.of(spec, columns.get());
        return book.dimensions().indexOf(book.names().level(typed));
    }

    private static int indexIgnoringCase(List<String> names, String typed) {
        return IntStream.range(0, names.size())
                .filter(each -> names.get(each).equalsIgnoreCase(typed.strip()))
                .findFirst()
                .orElse(-1);
    }
}
