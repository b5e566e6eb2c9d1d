package diamonddicing.table;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Weighing;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.work.internal.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which cube to make of a table. Columns are named as on the command line: by name without regard to case, or by
 * position from 1.
 *
 * @param measure the column or the formula for sum and max; may be empty for the other aggregators, which ignore it
 */
public record CubeSpec(List<String> dimensions, Aggregator aggregator, String measure, RowRules rules)
        implements Serializable {
    public CubeSpec {
        dimensions = List.copyOf(dimensions);
    }

    public CubeSpec withDimensions(List<String> changed) {
        return new CubeSpec(changed, aggregator, measure, rules);
    }

    public CubeSpec withWeighing(Aggregator changedAggregator, String changedMeasure) {
        return new CubeSpec(dimensions, changedAggregator, changedMeasure, rules);
    }

    public CubeSpec withRules(RowRules changed) {
        return new CubeSpec(dimensions, aggregator, measure, changed);
    }

    /** Whether its two dimensions are the ends of a network's links, directed or not. */
    @Internal
    public boolean isNetwork() {
        return isDirected() || (dimensions.size() == 2 && RowOption.NETWORK.isIn(rules));
    }

    @Internal
    public boolean isDirected() {
        return dimensions.size() == 2 && RowOption.DIRECTED.isIn(rules);
    }

    /** How many dimensions the cube has. A network has one. */
    @Internal
    public int axisCount() {
        return isNetwork() ? 1 : dimensions.size();
    }

    /** One for each dimension of the cube, but two for a directed network: out, then in. */
    @Internal
    public int caratCount() {
        return isDirected() ? 2 : axisCount();
    }

    /** The conditions are numbered: first the carats, then the requirements. */
    @Internal
    public int conditionCount() {
        return caratCount() + RowOption.REQUIRE.valuesIn(rules.options()).size();
    }

    /** In the order given, with their names as they were typed. */
    @Internal
    public List<Requirement> requirements() {
        return RowOption.REQUIRE.valuesIn(rules.options()).stream()
                .map(Requirement::parse)
                .toList();
    }

    @Internal
    public CubeSpec withRequirements(List<Requirement> changed) {
        // A slider calls this at every move, so the other rules, which may be thousands, are not looked at again.
        return withRules(new RowRules(Stream.concat(
                        rules.options().stream().filter(option -> !RowOption.REQUIRE.is(option)),
                        changed.stream().map(Requirement::option))
                .sorted(Comparator.comparing(Option::name))
                .toList()));
    }

    /** {@code index} counts the requirements alone, from 0. */
    @Internal
    public CubeSpec withThreshold(int index, Requirement.Threshold threshold) {
        List<Requirement> changed = new ArrayList<>(requirements());
        changed.set(index, changed.get(index).withThreshold(threshold));
        return withRequirements(changed);
    }

    /** Whether it sums anything, for the carats or for a requirement. */
    @Internal
    public boolean sums() {
        return aggregator == Aggregator.SUM || requirements().stream().anyMatch(each -> each.total() == Weighing.SUM);
    }

    /** The same without an unused measure, or what matters only to dicing, so that specs of one cube are equal. */
    public CubeSpec effective() {
        CubeSpec weighed = new CubeSpec(
                dimensions,
                aggregator,
                aggregator.needsMeasure() ? measure : "",
                RowOption.LARGEST_PIECE.isIn(rules) ? rules.without(RowOption.LARGEST_PIECE.on()) : rules);
        List<Requirement> required = requirements();
        return required.isEmpty()
                ? weighed
                : weighed.withRequirements(required.stream()
                        .map(each -> each.withThreshold(Requirement.Threshold.NONE))
                        .toList());
    }
}
