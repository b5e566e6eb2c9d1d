package diamonddicing.table.internal.shape;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.Refusals;
import diamonddicing.table.internal.rules.RowFilter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A {@link CubeSpec} with every name found among the columns. Making one reads no row of the table, so it serves as the
 * check before a load.
 */
final class ResolvedSpec {
    private static final String BECOMES = "=>";

    private final CubeSpec spec;
    private final Columns columns;
    private final boolean network;
    private final List<Level> dimensions;
    private final Optional<Formula> measure;
    private final List<ResolvedRequirement> requirements;
    private final List<Filter> filters = new ArrayList<>();
    private final Map<String, String> separators = new LinkedHashMap<>();
    private final Map<Level, Map<String, String>> merges = new LinkedHashMap<>();
    private final Map<Integer, Column> labels = new TreeMap<>();

    /** A filter, and what it looks at: one level, or both ends of a link. */
    record Filter(RowFilter shown, List<Level> levels) {}

    ResolvedSpec(CubeSpec spec, Columns columns) {
        this.spec = spec;
        this.columns = columns;
        network = RowOption.NETWORK.isIn(spec.rules()) || RowOption.DIRECTED.isIn(spec.rules());
        dimensions = spec.dimensions().stream()
                .map(typed -> columns.level("", typed))
                .toList();
        Refusals.checkDimensions(dimensions.stream().map(Level::text).toList(), network);
        Refusals.checkMeasure(spec);
        measure = Optional.of(spec.effective().measure())
                .filter(text -> !text.isEmpty())
                .map(text -> columns.formula("", text));
        requirements = spec.requirements().stream()
                .map(typed -> ResolvedRequirement.of(typed, dimensions, network, columns))
                .toList();
        for (RowFilter filter : RowFilter.allOf(spec.rules(), columns.names())) {
            filters.add(new Filter(
                    filter,
                    filter.kind().listsValues()
                            ? holdersOfValues(filter.column())
                            : List.of(columns.level(
                                    "In the condition “"
                                            + filter.options().get(0).value() + "”: ",
                                    filter.column()))));
        }
        assignments(RowOption.SPLIT)
                .forEach(rule -> separators.put(
                        columns.find(rule.column()).name(),
                        rule.value().replace("\\t", "\t").replace("\\n", "\n")));
        assignments(RowOption.MERGE).forEach(this::addMerge);
        assignments(RowOption.LABEL).forEach(this::addLabel);
    }

    private List<Names.Assignment> assignments(RowOption kind) {
        List<String> known = columns.known();
        return kind.valuesIn(spec.rules().options()).stream()
                .map(rule -> Names.split(known, rule))
                .toList();
    }

    /** A link has no direction, so a rule about a node holds at both its ends. */
    private List<Level> holdersOfValues(String typed) {
        if (network && columns.isNode(typed)) {
            return dimensions;
        }
        Level level = columns.level("", typed);
        return network && dimensions.contains(level) ? dimensions : List.of(level);
    }

    private void addMerge(Names.Assignment rule) {
        int arrow = rule.value().lastIndexOf(BECOMES);
        if (arrow < 0) {
            throw new InputException(
                    "A merge is a column and two values, such as country=CzechRepublic=>Czech Republic.");
        }
        for (Level level : holdersOfValues(rule.column())) {
            merges.computeIfAbsent(level, unused -> new LinkedHashMap<>())
                    .put(
                            FieldText.clean(rule.value().substring(0, arrow)),
                            FieldText.clean(rule.value().substring(arrow + BECOMES.length())));
        }
    }

    /** Names for a column that is no dimension wait until it is one again, as when a level changes. */
    private void addLabel(Names.Assignment rule) {
        Column names = columns.find(rule.value());
        List<Level> holders = holdersOfValues(rule.column());
        if (holders.size() == 1) {
            Optional.of(dimensions.indexOf(holders.get(0))).filter(d -> d >= 0).ifPresent(d -> labels.put(d, names));
            return;
        }
        int named = columns.lookUp(rule.column())
                        .filter(end -> end.name().equals(dimensions.get(1).column()))
                        .isPresent()
                ? 1
                : 0;
        labels.put(named, names);
        Column other = columns.find(dimensions.get(1 - named).column());
        if (names.lookUp() != null
                && names.source()
                        == columns.find(dimensions.get(named).column()).source()) {
            labels.putIfAbsent(1 - named, new Column(names.name(), other.source(), names.lookUp()));
        }
    }

    CubeSpec spec() {
        return spec;
    }

    RowRules rules() {
        return spec.rules();
    }

    Columns columns() {
        return columns;
    }

    boolean isNetwork() {
        return network;
    }

    List<Level> dimensions() {
        return dimensions;
    }

    Optional<Formula> measure() {
        return measure;
    }

    List<ResolvedRequirement> requirements() {
        return requirements;
    }

    /** The levels whose different values the requirements count. */
    Stream<Level> counted() {
        return requirements.stream().flatMap(each -> each.counted().stream());
    }

    /** The measure, and then those of the requirements. */
    Stream<Formula> formulas() {
        return Stream.concat(measure.stream(), requirements.stream().flatMap(each -> each.formula().stream()));
    }

    List<Column> terms(Formula formula) {
        return formula.columns().stream().map(columns::find).toList();
    }

    List<Filter> filters() {
        return filters;
    }

    /** By the name of the column that is split. */
    Map<String, String> separators() {
        return separators;
    }

    Map<Level, Map<String, String>> merges() {
        return merges;
    }

    /** By the number of the dimension. */
    Map<Integer, Column> labels() {
        return labels;
    }

    /** The source's columns that it reads, rising. */
    List<Integer> sourceColumns() {
        Stream<Column> ofLevels = Stream.concat(
                        Stream.concat(dimensions.stream(), counted()),
                        filters.stream().flatMap(filter -> filter.levels().stream()))
                .map(level -> columns.find(level.column()));
        return Stream.of(
                        ofLevels,
                        formulas().flatMap(formula -> terms(formula).stream()),
                        labels.values().stream(),
                        columns.lookups().stream().map(Columns.Attached::key))
                .flatMap(stream -> stream)
                .map(Column::source)
                .distinct()
                .sorted()
                .toList();
    }
}
