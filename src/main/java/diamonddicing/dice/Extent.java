package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Totals;
import java.util.stream.IntStream;

/**
 * What the κ search needs to know about a set of cells.
 *
 * @param values for each dimension, how many values have a cell
 * @param smallest for each dimension, the smallest total of those values
 * @param largest for each dimension, the largest
 */
public record Extent(
        Aggregator aggregator, long cells, long largestCell, long[] values, long[] smallest, long[] largest) {
    public static Extent of(Totals totals) {
        int dimensions = totals.axes().dimensionCount();
        return new Extent(
                totals.axes().aggregator(),
                totals.cells(),
                totals.largestCell(),
                IntStream.range(0, dimensions)
                        .mapToLong(d -> totals.present(d).count())
                        .toArray(),
                IntStream.range(0, dimensions).mapToLong(totals::smallest).toArray(),
                IntStream.range(0, dimensions).mapToLong(totals::largest).toArray());
    }

    /** Whether these cells already have the carats, and so are their own diamond. */
    boolean has(long[] carats) {
        return IntStream.range(0, carats.length).allMatch(d -> smallest[d] >= carats[d]);
    }
}
