package diamonddicing.cube;

import diamonddicing.cube.internal.PackedTexts;
import diamonddicing.work.Heap;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A cube's dimensions and how it is weighed. It numbers the values of all dimensions in one sequence of <em>slices</em>,
 * so that whatever is known about each value fits in one flat array.
 *
 * <p>A cell has one <em>field</em> for each dimension. A network is the exception: its one dimension lists the nodes,
 * and a cell is a link whose two fields are its ends, the lower code first. A link counts towards the totals of both.
 * In a directed network a link's fields are where it starts and where it ends.
 *
 * <p>The axes also number the cube's <em>conditions</em>, by their {@link Yardstick}s: first the carats, one for each
 * dimension or for each direction, and then the requirements.
 */
public final class Axes {
    /** As text, and in the arrays of totals that are alive at once. */
    private static final long BYTES_PER_VALUE = 100;

    private final List<Dimension> dimensions;
    private final Aggregator aggregator;
    private final String measure;
    private final Scale scale;
    private final List<Yardstick> yardsticks;
    private final boolean network;
    private final Map<Integer, List<String>> labels;
    private final int[] firstSlice;

    /** {@code measure} names the column behind sum and max, and is empty otherwise. */
    public Axes(List<Dimension> dimensions, Aggregator aggregator, String measure, Scale scale) {
        this(
                dimensions,
                aggregator,
                measure,
                scale,
                IntStream.range(0, dimensions.size())
                        .mapToObj(d -> new Yardstick(
                                Yardstick.Role.CARATS, d, List.of(d), Weighing.of(aggregator), measure, scale, 0))
                        .toList(),
                Map.of());
    }

    private Axes(
            List<Dimension> dimensions,
            Aggregator aggregator,
            String measure,
            Scale scale,
            List<Yardstick> yardsticks,
            Map<Integer, List<String>> labels) {
        this.yardsticks = List.copyOf(yardsticks);
        network = yardsticks.stream().anyMatch(yardstick -> yardstick.fields().contains(dimensions.size()));
        this.labels = Map.copyOf(labels);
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

    /** The axes of an undirected network. Its links are stored once each, and none joins a node to itself. */
    public static Axes network(Dimension nodes, Aggregator aggregator, String measure, Scale scale) {
        Yardstick links =
                new Yardstick(Yardstick.Role.CARATS, 0, List.of(0, 1), Weighing.of(aggregator), measure, scale, 0);
        return new Axes(List.of(nodes), aggregator, measure, scale, List.of(links), Map.of());
    }

    /** The axes of a network in which a link and its reverse are two cells. */
    @Internal
    public static Axes directed(Dimension nodes, Aggregator aggregator, String measure, Scale scale) {
        Weighing weighing = Weighing.of(aggregator);
        List<Yardstick> directions = List.of(
                new Yardstick(Yardstick.Role.OUT, 0, List.of(0), weighing, measure, scale, 0),
                new Yardstick(Yardstick.Role.IN, 0, List.of(1), weighing, measure, scale, 0));
        return new Axes(List.of(nodes), aggregator, measure, scale, directions, Map.of());
    }

    /** The same axes with one more requirement. */
    @Internal
    public Axes requiring(int dimension, Weighing weighing, String subject, Scale units, long whole) {
        List<Yardstick> all = new ArrayList<>(yardsticks);
        all.add(new Yardstick(
                Yardstick.Role.REQUIREMENT, dimension, fieldsOf(dimension), weighing, subject, units, whole));
        return new Axes(dimensions, aggregator, measure, scale, all, labels);
    }

    /** The same axes with the carats' yardsticks alone. */
    @Internal
    public Axes withoutRequirements() {
        return new Axes(dimensions, aggregator, measure, scale, yardsticks.subList(0, caratCount()), labels);
    }

    /** The same axes with another whole for each requirement, by condition number. */
    @Internal
    public Axes withWholes(IntToLongFunction wholes) {
        List<Yardstick> all = IntStream.range(0, yardsticks.size())
                .mapToObj(c -> c < caratCount() ? yardstick(c) : yardstick(c).withWhole(wholes.applyAsLong(c)))
                .toList();
        return new Axes(dimensions, aggregator, measure, scale, all, labels);
    }

    /** The same yardsticks over other values, which have no labels. */
    @Internal
    public Axes withDimensions(List<Dimension> others) {
        return new Axes(others, aggregator, measure, scale, yardsticks, Map.of());
    }

    /** By condition number. */
    @Internal
    public List<Yardstick> yardsticks() {
        return yardsticks;
    }

    @Internal
    public Yardstick yardstick(int condition) {
        return yardsticks.get(condition);
    }

    @Internal
    public int conditionCount() {
        return yardsticks.size();
    }

    /** How many of the conditions are carats. The requirements follow them. */
    @Internal
    public int caratCount() {
        return isDirected() ? 2 : dimensions.size();
    }

    @Internal
    public int[] conditionsOf(int dimension) {
        return IntStream.range(0, yardsticks.size())
                .filter(c -> yardstick(c).dimension() == dimension)
                .toArray();
    }

    /** The fields of a cell that hold a dimension's values. */
    @Internal
    public List<Integer> fieldsOf(int dimension) {
        return network ? List.of(0, 1) : List.of(dimension);
    }

    /** Whether a condition totals something that the cube's own cells do not tell: see {@link Cube#facts}. */
    @Internal
    public boolean needsFacts(int condition) {
        Yardstick yardstick = yardstick(condition);
        if (yardstick.weighing() == Weighing.DISTINCT) {
            // Each of a value's cells has another value of the only other dimension, which counts unless it is blank.
            return dimensions.size() != 2
                    || !dimension(1 - yardstick.dimension()).name().equals(yardstick.subject())
                    || dimension(1 - yardstick.dimension()).codeOf("") >= 0;
        }
        return yardstick.weighing() != Weighing.CELLS
                && !(yardstick.weighing() == Weighing.of(aggregator)
                        && yardstick.subject().equals(measure)
                        && yardstick.scale().equals(scale));
    }

    @Internal
    public boolean isDirected() {
        return network && !yardstick(0).isPlain();
    }

    public boolean isNetwork() {
        return network;
    }

    /** How many codes a cell has. */
    @Internal
    public int fieldCount() {
        return network ? 2 : dimensions.size();
    }

    @Internal
    public int dimensionOfField(int field) {
        return network ? 0 : field;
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

    /** The same axes, with a name to show for each value of one dimension, in code order. An empty name is none. */
    @Internal
    public Axes withLabels(int dimension, List<String> names) {
        List<String> values = dimension(dimension).values();
        if (names.size() != values.size()) {
            throw new IllegalArgumentException(names.size() + " labels were given for " + values.size() + " values");
        }
        Map<Integer, List<String>> all = new HashMap<>(labels);
        all.put(
                dimension,
                IntStream.range(0, names.size())
                        .mapToObj(code -> names.get(code).isEmpty() ? values.get(code) : names.get(code))
                        .toList());
        return new Axes(dimensions, aggregator, measure, scale, yardsticks, all);
    }

    public boolean hasLabels(int dimension) {
        return labels.containsKey(dimension);
    }

    /** What to show for each value of a dimension, in code order. Two values may share a label. */
    public List<String> labels(int dimension) {
        return labels.getOrDefault(dimension, dimension(dimension).values());
    }

    /** What to show for a value: its label, or the value itself if it has none. */
    public String labelOf(int slice) {
        int dimension = dimensionOf(slice);
        return labels(dimension).get(slice - firstSlice[dimension]);
    }

    /** The same axes with only some of their slices, which keep their order and their labels. */
    Axes restrictedTo(IntPredicate kept) {
        List<Dimension> narrower = new ArrayList<>();
        Map<Integer, List<String>> keptLabels = new HashMap<>();
        for (int d = 0; d < dimensions.size(); d++) {
            int first = firstSlice(d);
            IntPredicate keepsCode = code -> kept.test(first + code);
            narrower.add(new Dimension(
                    dimension(d).name(), PackedTexts.select(dimension(d).values(), keepsCode)));
            if (hasLabels(d)) {
                keptLabels.put(d, PackedTexts.select(labels(d), keepsCode));
            }
        }
        return new Axes(narrower, aggregator, measure, scale, yardsticks, keptLabels);
    }
}
