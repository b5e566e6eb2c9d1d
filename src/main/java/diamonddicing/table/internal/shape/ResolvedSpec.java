package diamonddicing.table.internal.shape;

import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.Percent;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Labelling;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Merge;
import diamonddicing.table.internal.rules.Refusals;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.rules.RuleBook;
import diamonddicing.table.internal.rules.Split;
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
    private final CubeSpec spec;
    private final Columns columns;
    private final RuleBook book;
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
        dimensions = spec.dimensions().stream()
                .map(typed -> columns.level("", typed))
                .toList();
        Refusals.checkDimensions(
                dimensions.stream().map(Level::text).toList(),
                RowOption.NETWORK.isIn(spec.rules()) || RowOption.DIRECTED.isIn(spec.rules()));
        Refusals.checkMeasure(spec);
        measure = Optional.of(spec.effective().measure())
                .filter(text -> !text.isEmpty())
                .map(text -> columns.formula("", text));
        book = new RuleBook(spec, columns.resolver());
        requirements = book.all(Requirement.class).stream()
                .map(typed -> ResolvedRequirement.of(typed, dimensions, spec.isNetwork(), columns))
                .toList();
        for (RowFilter filter : book.filters()) {
            String place = "In the condition “" + filter.options().get(0).value() + "”: ";
            filters.add(new Filter(
                    filter,
                    filter.kind().listsValues()
                            ? holders(filter.level())
                            : List.of(columns.checked(place, filter.level()))));
        }
        book.all(Split.class)
                .forEach(split -> separators.put(columns.find(split.column()).name(), split.between()));
        for (Merge merge : book.all(Merge.class)) {
            holders(merge.level())
                    .forEach(level -> merges.computeIfAbsent(level, unused -> new LinkedHashMap<>())
                            .put(merge.from(), merge.to()));
        }
        book.all(Labelling.class).forEach(this::addLabel);
    }

    private List<Level> holders(Level level) {
        return book.holders(level).stream()
                .map(each -> columns.checked("", each))
                .toList();
    }

    /** Names for a column that is no dimension wait until it is one again, as when a level changes. */
    private void addLabel(Labelling label) {
        Column names = columns.find(label.column());
        List<Level> holders = holders(label.level());
        if (holders.size() == 1) {
            Optional.of(dimensions.indexOf(holders.get(0))).filter(d -> d >= 0).ifPresent(d -> labels.put(d, names));
            return;
        }
        int named = label.level().column().equals(dimensions.get(1).column()) ? 1 : 0;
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

    RuleBook book() {
        return book;
    }

    RowRules rules() {
        return spec.rules();
    }

    Columns columns() {
        return columns;
    }

    boolean isNetwork() {
        return spec.isNetwork();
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

    boolean readsHundredths() {
        return RowOption.PERCENT.choiceIn(rules().options(), Percent.class).equals(Optional.of(Percent.HUNDREDTHS));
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

    /** Those of the dimensions, the filters and the distinct counts. */
    Stream<Column> columnsOfValues() {
        return Stream.of(dimensions.stream(), counted(), filters.stream().flatMap(filter -> filter.levels().stream()))
                .flatMap(levels -> levels)
                .map(level -> columns.find(level.column()));
    }

    /** The source's columns that it reads, rising. */
    List<Integer> sourceColumns() {
        return Stream.of(
                        columnsOfValues(),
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
