package diamonddicing.cube;

import diamonddicing.work.Heap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A cube's dimensions and how it is weighed. It numbers the values of all dimensions in one sequence of <em>slices</em>,
 * so that whatever is known about each value fits in one flat array.
 */
public final class Axes {
    /** As text, in dictionaries, and in the arrays of totals that are alive at once. */
    private static final long BYTES_PER_VALUE = 200;

    private final List<Dimension> dimensions;
    private final Aggregator aggregator;
    private final String measure;
    private final Scale scale;
    private final int[] firstSlice;

    /** {@code measure} names the column behind sum and max, and is empty otherwise. */
    public Axes(List<Dimension> dimensions, Aggregator aggregator, String measure, Scale scale) {
        this.dimensions = List.copyOf(dimensions);
        this.aggregator = aggregator;
        this.measure = measure;
        this.scale = scale;
        firstSlice = new int[dimensions.size() + 1];
        for (int d = 0; d < dimensions.size(); d++) {
            firstSlice[d + 1] =
                    Math.addExact(firstSlice[d], dimensions.get(d).values().size());
        }
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    public Dimension dimension(int dimension) {
        return dimensions.get(dimension);
    }

    public int dimensionCount() {
        return dimensions.size();
    }

    public Aggregator aggregator() {
        return aggregator;
    }

    public String measure() {
        return measure;
    }

    public Scale scale() {
        return scale;
    }

    public int sliceCount() {
        return firstSlice[dimensions.size()];
    }

    /** The slice of a dimension's code 0. Its other values follow, up to {@link #endSlice}. */
    public int firstSlice(int dimension) {
        return firstSlice[dimension];
    }

    public int endSlice(int dimension) {
        return firstSlice[dimension + 1];
    }

    public IntStream slices(int dimension) {
        return IntStream.range(firstSlice(dimension), endSlice(dimension));
    }

    /** What one copy of the cells may take of the heap, once the values have had their part. */
    public long heapShare() {
        return Heap.shareBeside(BYTES_PER_VALUE * sliceCount());
    }

    public int dimensionOf(int slice) {
        int dimension = 0;
        while (slice >= firstSlice[dimension + 1]) {
            dimension++;
        }
        return dimension;
    }

    public String valueOf(int slice) {
        int dimension = dimensionOf(slice);
        return dimensions.get(dimension).values().get(slice - firstSlice[dimension]);
    }
}
