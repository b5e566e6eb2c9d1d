package diamonddicing.sql.internal.stream;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Weighing;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.rows.Choice;
import diamonddicing.sql.internal.rows.SourceColumn;
import diamonddicing.sql.internal.rows.SourceTable;
import diamonddicing.sql.internal.session.Session;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rows that the database groups before it sends them, each with the number of rows that it stands for.
 *
 * @param keys the columns that keep groups apart
 */
record Grouping(List<SourceColumn> keys, Optional<Measure> measure) {
    private static final int TRIAL_ROWS = 50_000;
    private static final int LONG_DIGITS = 19;

    /** DuckDB hands over a row about this many times faster than it makes a new group. */
    private static final int ROWS_PER_GROUP = 4;

    /** A column to aggregate, and whether its negative numbers are added up rather than left out. */
    record Measure(SourceColumn column, Aggregator aggregator, boolean nets) {}

    /** Present where groups are sure to give the cube that the rows would. A formula of sums is no sum of formulas. */
    static Optional<Grouping> of(Choice choice, SqlDialect dialect) {
        CubeSpec spec = choice.spec();
        List<SourceColumn> keys = own(choice, choice.keys());
        Optional<SourceColumn> measure =
                own(choice, choice.plainMeasure().stream().toList()).stream().findFirst();
        boolean exact = measure.filter(column -> column.decimals() >= 0 && !keys.contains(column))
                .isPresent();
        boolean ruled = spec.rules().options().stream()
                .allMatch(rule -> Choice.worksOnGroups(rule) || RowOption.MERGE.is(rule));
        boolean oneMeasure = choice.outline().requirements().stream()
                .allMatch(each -> each.formula().isEmpty()
                        || (each.stated().total() == Weighing.of(spec.aggregator())
                                && each.formula().equals(choice.outline().measure())));
        if (dialect.isGeneric() || !ruled || !oneMeasure || (spec.aggregator().needsMeasure() && !exact)) {
            return Optional.empty();
        }
        boolean nets = spec.rules().negatives() == RowRules.Negatives.NET;
        return Optional.of(new Grouping(keys, measure.map(column -> new Measure(column, spec.aggregator(), nets))));
    }

    /** Under the table's own names, which no rule changes. */
    static List<SourceColumn> own(Choice choice, List<SourceColumn> columns) {
        return columns.stream()
                .map(column -> choice.source().columns().get(column.place()))
                .toList();
    }

    boolean serves(Grouping wanted) {
        return keys.containsAll(wanted.keys) && (wanted.measure.isEmpty() || wanted.measure.equals(measure));
    }

    /** A server's rows cross a network, so it always groups. DuckDB does if the first rows often repeat. */
    boolean pays(Session session, SourceTable source, Progress progress) {
        if (session.dialect() != SqlDialect.DUCKDB) {
            return true;
        }
        String cell = Stage.columns(keys.size());
        Sql trial =
                Sql.of("SELECT COUNT(*), SUM(n) FROM (SELECT COUNT(*) AS n FROM (SELECT " + selected(session.dialect())
                        + " FROM " + source.sql() + " LIMIT " + TRIAL_ROWS + ") GROUP BY " + cell + ")");
        return session.query(
                trial, 0, progress, row -> row.next() && row.getLong(1) * ROWS_PER_GROUP <= row.getLong(2));
    }

    private String selected(SqlDialect dialect) {
        return IntStream.range(0, keys.size())
                .mapToObj(d -> keys.get(d).fetched(dialect) + " AS " + Stage.column(d))
                .collect(Collectors.joining(", "));
    }

    /** The keys, any measure, and the number of rows. Rows that the rules may treat differently stay apart. */
    Sql query(SqlDialect dialect, SourceTable source) {
        String cell = Stage.columns(keys.size());
        if (measure.isEmpty()) {
            return Sql.format(
                    "SELECT {0}, COUNT(*) FROM (SELECT {1} FROM {2}) r GROUP BY {0}{3}",
                    cell, selected(dialect), source.sql(), dialect.unsorted());
        }
        Measure wanted = measure.get();
        // Spark adds whole numbers in 64 bits, where the others widen them.
        String number = dialect == SqlDialect.SPARK && wanted.column().kind() == ColumnKind.WHOLE
                ? dialect.decimal(wanted.column().sql(), LONG_DIGITS, 0)
                : wanted.column().sql();
        // Negative numbers that will not be added up come as one of them, which a message can then show.
        String total = wanted.aggregator() == Aggregator.SUM && !wanted.nets()
                ? "CASE WHEN MIN(m) < 0 THEN MIN(m) ELSE SUM(m) END"
                : wanted.aggregator() + "(m)";
        // SIGN also sets apart NULL, and PostgreSQL's NaN.
        return Sql.format(
                "SELECT {0}, {1}, COUNT(*) FROM (SELECT {2}, {3} AS m, SIGN({3}) AS side FROM {4}) r GROUP BY {0}, side{5}",
                cell,
                dialect.text(total, ColumnKind.DECIMAL),
                selected(dialect),
                number,
                source.sql(),
                dialect.unsorted());
    }
}
