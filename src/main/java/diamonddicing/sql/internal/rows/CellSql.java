package diamonddicing.sql.internal.rows;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Weighing;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.ResolvedRequirement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The queries that lead from a user's rows to cells. Rows are sifted by the filters, weighed, and grouped. The groups
 * are then respelled and judged, and those without a fault are rolled up.
 */
final class CellSql {
    private final SqlDialect dialect;
    private final Choice choice;
    private final CubeSpec spec;
    private final Filters filters;
    private final Measures measures;
    private final List<Key> fields = new ArrayList<>();
    private final Map<Level, Key> counted = new LinkedHashMap<>();
    private final List<Sql> respelled = new ArrayList<>();
    private final Sql fault;

    CellSql(StatementRun run, Choice choice, Filters filters, Measures measures, Faults faults) {
        this.choice = choice;
        this.filters = filters;
        this.measures = measures;
        dialect = run.dialect();
        spec = choice.spec();
        List<Sql> branches = new ArrayList<>();
        if (!filters.isEmpty()) {
            branches.add(Faults.when("sifted <> " + Faults.NONE, "sifted"));
        }
        List<SourceColumn> columns = choice.dimensions();
        // A number cannot hold a blank that is to be kept, and a link's ends must be of one type.
        boolean skipsBlanks = spec.rules().blanks() == RowRules.Blanks.SKIP;
        boolean numbers =
                skipsBlanks && (!spec.isNetwork() || columns.stream().allMatch(end -> end.kind() == ColumnKind.WHOLE));
        for (SourceColumn column : columns) {
            Key key = Key.of(run, choice.source(), Stage.column(fields.size()), column, numbers);
            fields.add(key);
            if (skipsBlanks) {
                branches.add(Faults.when(key.isBlank(dialect), faults.add(LoadReport.Reason.BLANK_DIMENSION, column)));
            }
        }
        if (spec.isNetwork()) {
            branches.add(Faults.when(
                    Stage.column(0) + " = " + Stage.column(1),
                    faults.add(LoadReport.Reason.SELF_LINK, columns.get(0))));
        }
        fault = Faults.first(branches, measures.isEmpty() ? Faults.NONE : "fault");
        choice.outline().requirements().stream()
                .flatMap(requirement -> requirement.counted().stream())
                .filter(level -> fieldOf(level).isEmpty())
                .distinct()
                .forEach(level -> counted.put(level, Key.counted(run, choice, "x" + (counted.size() + 1), level)));
    }

    /** The field that holds a level's values. A link's ends do not, since they may change places. */
    private Optional<Key> fieldOf(Level level) {
        int field = spec.isNetwork() ? -1 : choice.outline().dimensions().indexOf(level);
        return field < 0 ? Optional.empty() : Optional.of(fields.get(field));
    }

    private List<Key> keys() {
        return Stream.concat(fields.stream(), counted.values().stream()).toList();
    }

    private static String names(Collection<Key> keys) {
        return keys.stream().map(Key::name).collect(Collectors.joining(", "));
    }

    /** The columns, beside the keys, that keep groups apart. Each has a comma before it. */
    private String marks() {
        return (filters.isEmpty() ? "" : ", sifted") + (measures.isEmpty() ? "" : ", fault");
    }

    /** Every row, with its keys, marks and weights, and with the source's own columns if they are wanted. */
    private Sql rows(List<SourceColumn> own) {
        List<Sql> selected = new ArrayList<>();
        keys().forEach(key -> selected.add(Sql.of(key.sql() + " AS " + key.name())));
        own.forEach(column -> selected.add(Sql.of(column.sql() + " AS " + alias(column))));
        if (!filters.isEmpty()) {
            selected.add(filters.fault().within("", " AS sifted"));
        }
        measures.all().forEach(measure -> selected.addAll(measure.inputs()));
        Sql sifted = Sql.join(",\n    ", selected)
                .within("SELECT ", "\n  FROM " + choice.source().sql());
        return measures.weigh(
                sifted, names(keys()) + aliases(own) + (filters.isEmpty() ? "" : ", sifted"), !filters.isEmpty());
    }

    private static String alias(SourceColumn column) {
        return "c" + (column.place() + 1);
    }

    private static String aliases(List<SourceColumn> columns) {
        return columns.stream().map(column -> ", " + alias(column)).collect(Collectors.joining());
    }

    /** The one query that copies from the user's table. It keeps a count of every row, so that all are accounted for. */
    Sql groups() {
        Sql rows = rows(List.of());
        if (!filters.isEmpty()) {
            // The rows that a filter removes make one group, whatever their values.
            String blanked = keys().stream()
                    .map(key -> "CASE WHEN sifted = " + Faults.NONE + " THEN " + key.name() + " END AS " + key.name())
                    .collect(Collectors.joining(", "));
            rows = rows.within("SELECT " + blanked + marks() + measures.each(Weights::column) + "\n  FROM (", ") f");
        }
        String grouped = names(keys()) + marks();
        return rows.within(
                "SELECT " + grouped + measures.each(Weights::total) + ", " + dialect.countRows() + " AS n\n  FROM (",
                ") r GROUP BY " + grouped + dialect.unsorted());
    }

    /** Looks at the values in the table of {@link #groups}. The queries below need it done. */
    void respell(StatementRun run, String groups) {
        while (respelled.size() < keys().size()) {
            List<Key> together =
                    spec.isNetwork() && respelled.isEmpty() ? fields : List.of(keys().get(respelled.size()));
            Map<String, SourceColumn> columns = new LinkedHashMap<>();
            together.forEach(key -> columns.put(key.name(), key.column()));
            respelled.addAll(
                    together.get(0).isNumber()
                            ? columns.keySet().stream().map(key -> Sql.of(key)).toList()
                            : Spellings.respelled(run, choice.source(), groups, columns, spec.rules()));
        }
    }

    /** The groups as a table called {@code j}, each with its keys, its first fault, its weights and {@code n}. */
    Sql judged(String groups) {
        return judged(Sql.of(groups), measures.each(Weights::column) + ", n");
    }

    private Sql judged(Sql from, String carried) {
        List<Key> keys = keys();
        List<Sql> spelled = IntStream.range(0, keys.size())
                .mapToObj(k -> respelled.get(k).within("", " AS " + keys.get(k).name()))
                .toList();
        Sql cell = spec.isNetwork() && !spec.isDirected()
                ? Sql.format(
                        "CASE WHEN {0} < {1} THEN {0} ELSE {1} END AS {0}, CASE WHEN {0} < {1} THEN {1} ELSE {0} END AS {1},"
                                + " CASE WHEN {0} < {1} THEN 1 ELSE -1 END AS way",
                        Stage.column(0), Stage.column(1))
                : Sql.of(names(fields));
        return Sql.format(
                "(SELECT {0}{6}{1},\n    {2} AS fault\n  FROM (SELECT {3}{1}{4} FROM {5}) s) j",
                cell,
                carried,
                fault,
                Sql.join(", ", spelled),
                marks(),
                from,
                counted.isEmpty() ? "" : ", " + names(counted.values()));
    }

    /** Each cell with all its weights, and with its number of rows in {@code n} if that will be needed. */
    Sql cells(String groups) {
        String rows = ", " + dialect.whole("SUM(n)") + " AS ";
        String netted = measures.all().stream()
                .filter(Weights::sums)
                .map(sum -> "COALESCE(SUM(j." + sum.column() + "), 0) >= 0")
                .collect(Collectors.joining(" AND ", " HAVING ", ""));
        return judged(groups)
                .within(
                        "SELECT " + names(fields) + (spec.aggregator() == Aggregator.ROWS ? rows + "w" : "")
                                + measures.each(Weights::total) + (nets() || countsRows() ? rows + "n" : "") + " FROM ",
                        "\n  WHERE fault = " + Faults.NONE + " GROUP BY " + names(fields) + (nets() ? netted : "")
                                + dialect.unsorted());
    }

    /** What each of the {@link #cells} gives to a requirement, as {@link CellTables} describes it. */
    Sql facts(ResolvedRequirement requirement, String groups, String cells) {
        if (requirement.counted().isEmpty()) {
            String amount = measures.of(requirement).map(Weights::column).orElse("n");
            return Sql.format("SELECT {0}, {1} AS w FROM {2} WHERE {1} IS NOT NULL", names(fields), amount, cells);
        }
        Level level = requirement.counted().get();
        Key key = fieldOf(level).orElseGet(() -> requireNonNull(counted.get(level)));
        return judged(groups)
                .within(
                        "SELECT DISTINCT " + names(fields) + ", " + key.name() + " AS w FROM ",
                        "\n  WHERE NOT (" + key.isBlank(dialect) + ") AND " + isUsed(cells));
    }

    /** Whether a link that is listed both ways would add to a total twice, and the user has not said what to do. */
    boolean mayCountDouble() {
        return spec.isNetwork()
                && !spec.isDirected()
                && !RowOption.BOTH_WAYS.isIn(spec.rules())
                && (spec.sums() || countsRows() || spec.aggregator() == Aggregator.ROWS);
    }

    private boolean countsRows() {
        return spec.requirements().stream().anyMatch(each -> each.total() == Weighing.ROWS);
    }

    /** The number of links, and of those that have as many rows and the same sums in both directions. */
    Sql mirroredLinks(String groups, String cells) {
        String balanced = Stream.concat(
                        Stream.of("n"),
                        measures.all().stream().filter(Weights::sums).map(Weights::column))
                .map(amount -> "SUM(way * COALESCE(" + amount + ", 0)) = 0")
                .collect(Collectors.joining(" AND "));
        return judged(groups)
                .within(
                        "SELECT " + dialect.countRows() + ", SUM(mirrored) FROM (SELECT CASE WHEN " + balanced
                                + " THEN 1 ELSE 0 END AS mirrored FROM ",
                        "\n  WHERE " + isUsed(cells) + " GROUP BY " + names(fields) + ") links");
    }

    /** Whether cells that add up to less than zero are left out. */
    boolean nets() {
        return spec.sums() && spec.rules().negatives() == RowRules.Negatives.NET;
    }

    /** The condition that a row of {@code j} is in the cube. */
    private String isUsed(String cells) {
        String inCube = fields.stream()
                .map(key -> "c." + key.name() + " = j." + key.name())
                .collect(Collectors.joining(" AND ", " AND EXISTS (SELECT 1 FROM " + cells + " c WHERE ", ")"));
        return "j.fault = " + Faults.NONE + (nets() ? inCube : "");
    }

    Sql retainedRows(String cells, List<String> valuesByField) {
        List<SourceColumn> own = choice.source().columns();
        return judged(rows(own).within("(", ") r"), aliases(own))
                .within(
                        own.stream()
                                .map(column -> "j." + alias(column) + " AS " + column.sql())
                                .collect(Collectors.joining(", ", "SELECT ", "\n  FROM ")),
                        IntStream.range(0, fields.size())
                                .mapToObj(f -> " AND j." + fields.get(f).name() + " IN (" + valuesByField.get(f) + ")")
                                .collect(Collectors.joining("", "\n  WHERE " + isUsed(cells), "")));
    }
}
