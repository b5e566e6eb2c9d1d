package diamonddicing.sql.internal.rows;

import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.BothWays;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.Outline;
import diamonddicing.work.Progress;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The columns that a cube needs of a table. Each comes under the name that the rules give it. */
public record Choice(SourceTable source, CubeSpec spec, Outline outline) {
    private static final Set<RowOption> ON_GROUPS = EnumSet.of(
            RowOption.RENAME,
            RowOption.WHERE,
            RowOption.KEEP,
            RowOption.EXCLUDE,
            RowOption.NETWORK,
            RowOption.DIRECTED,
            RowOption.REQUIRE,
            RowOption.LARGEST_PIECE,
            RowOption.DATE_ORDER,
            RowOption.BLANKS,
            RowOption.NEGATIVES,
            RowOption.BAD_ROWS);

    public static Choice of(SourceTable source, CubeSpec spec, Progress progress) {
        return new Choice(source, spec, new Outline(spec, source.names(), progress));
    }

    /** Whether a rule needs no more than a database's groups tell. A label, for one, depends on which row comes first. */
    public static boolean worksOnGroups(Option rule) {
        return ON_GROUPS.stream().anyMatch(kind -> kind.is(rule))
                || rule.equals(RowOption.BOTH_WAYS.of(BothWays.TWICE));
    }

    /** Those of its dimensions, filters, measure, labels and lookups. */
    public List<SourceColumn> columns() {
        return outline.sourceColumns().stream().map(this::at).toList();
    }

    SourceColumn at(int place) {
        return source.columns().get(place).renamed(outline.name(place));
    }

    SourceColumn column(String typed) {
        return at(outline.source(typed));
    }

    public List<SourceColumn> dimensions() {
        return outline.dimensions().stream()
                .map(Level::column)
                .map(this::column)
                .toList();
    }

    /** Those that tell rows apart: the dimensions', the filters', and those whose values are counted. */
    public List<SourceColumn> keys() {
        Stream<SourceColumn> filtered = Stream.concat(
                        outline.filters().stream().flatMap(filter -> filter.levels().stream()),
                        outline.requirements().stream().flatMap(requirement -> requirement.counted().stream()))
                .map(level -> column(level.column()));
        return Stream.concat(dimensions().stream(), filtered).distinct().toList();
    }

    /** The measure, where it is one column and no formula. */
    public Optional<SourceColumn> plainMeasure() {
        return outline.measure().flatMap(this::plain);
    }

    Optional<SourceColumn> plain(Formula formula) {
        return Optional.of(formula)
                .filter(Formula.Term.class::isInstance)
                .map(term -> column(term.columns().get(0)));
    }

    /** Tells how the columns are read, where a file's would leave no choice. */
    public void describe(Findings findings) {
        columns().stream()
                .filter(column -> column.kind() == ColumnKind.ZONED)
                .forEach(column -> findings.decide(
                        "“" + column.name() + "” holds moments, whose dates and times are read in UTC."));
    }
}
