package diamonddicing.sql.internal.rows;

import diamonddicing.cube.Aggregator;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import java.util.ArrayList;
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
    private final List<SourceColumn> fields;
    private final Filters filters;
    private final Optional<Weights> weights;
    private final List<String> keys = new ArrayList<>();
    private final List<Sql> respelled = new ArrayList<>();
    private final Sql fault;

    CellSql(StatementRun run, Choice choice, Filters filters, Optional<Weights> weights, Faults faults) {
        this.choice = choice;
        this.filters = filters;
        this.weights = weights;
        dialect = run.dialect();
        spec = choice.spec();
        fields = choice.dimensions();
        List<Sql> branches = new ArrayList<>();
        if (!filters.isEmpty()) {
            branches.add(Faults.when("sifted <> " + Faults.NONE, "sifted"));
        }
        for (int f = 0; f < fields.size(); f++) {
            keys.add(staysNumber(f) ? fields.get(f).sql() : Spellings.trimmed(run, choice.source(), fields.get(f)));
            if (spec.rules().blanks() == RowRules.Blanks.SKIP) {
                branches.add(Faults.when(
                        Stage.column(f) + (staysNumber(f) ? " IS NULL" : " = " + dialect.blank()),
                        faults.add(LoadReport.Reason.BLANK_DIMENSION, fields.get(f))));
            }
        }
        if (choice.outline().isNetwork()) {
            branches.add(Faults.when(
                    Stage.column(0) + " = " + Stage.column(1), faults.add(LoadReport.Reason.SELF_LINK, fields.get(0))));
        }
        fault = Faults.first(branches, weights.isPresent() ? "fault" : Faults.NONE);
    }

    /** The fields of a cell that share their values with this one: itself, or both ends of a link. */
    private List<Integer> sameDimension(int field) {
        return choice.outline().isNetwork() ? List.of(0, 1) : List.of(field);
    }

    /** Whole numbers are much quicker to group than their text, but cannot hold a blank that is to be kept. */
    private boolean staysNumber(int field) {
        return !dialect.isGeneric()
                && spec.rules().blanks() == RowRules.Blanks.SKIP
                && sameDimension(field).stream().allMatch(f -> fields.get(f).kind() == ColumnKind.WHOLE);
    }

    /** The columns, beside the fields, that keep groups apart. Each has a comma before it. */
    private String marks() {
        return (filters.isEmpty() ? "" : ", sifted") + (weights.isPresent() ? ", fault" : "");
    }

    /** Every row, with its fields, marks and weight, and with the source's own columns if they are wanted. */
    private Sql rows(List<SourceColumn> own) {
        List<Sql> selected = new ArrayList<>();
        IntStream.range(0, fields.size()).forEach(f -> selected.add(Sql.of(keys.get(f) + " AS " + Stage.column(f))));
        own.forEach(column -> selected.add(Sql.of(column.sql() + " AS " + alias(column))));
        if (!filters.isEmpty()) {
            selected.add(filters.fault().within("", " AS sifted"));
        }
        weights.ifPresent(measure -> selected.addAll(measure.inputs()));
        Sql sifted = Sql.join(",\n    ", selected)
                .within("SELECT ", "\n  FROM " + choice.source().sql());
        String carried = Stage.columns(fields.size()) + aliases(own) + (filters.isEmpty() ? "" : ", sifted");
        return weights.map(measure -> measure.weigh(sifted, carried, !filters.isEmpty()))
                .orElse(sifted);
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
            String blanked = IntStream.range(0, fields.size())
                    .mapToObj(Stage::column)
                    .map(key -> "CASE WHEN sifted = " + Faults.NONE + " THEN " + key + " END AS " + key)
                    .collect(Collectors.joining(", "));
            rows = rows.within(
                    "SELECT " + blanked + marks() + (weights.isPresent() ? ", w" : "") + "\n  FROM (", ") f");
        }
        String grouped = Stage.columns(fields.size()) + marks();
        return rows.within(
                "SELECT " + grouped + (weights.isPresent() ? ", " + weight() : "") + ", " + dialect.countRows()
                        + " AS n\n  FROM (",
                ") r GROUP BY " + grouped + dialect.unsorted());
    }

    /** Looks at the values in the table of {@link #groups}. The queries below need it done. */
    void respell(StatementRun run, String groups) {
        while (respelled.size() < fields.size()) {
            int first = respelled.size();
            Map<String, SourceColumn> columns = new LinkedHashMap<>();
            sameDimension(first).forEach(f -> columns.put(Stage.column(f), fields.get(f)));
            respelled.addAll(
                    staysNumber(first)
                            ? columns.keySet().stream().map(key -> Sql.of(key)).toList()
                            : Spellings.respelled(run, choice.source(), groups, columns, spec.rules()));
        }
    }

    /** The groups as a table called {@code j}, each with its cell, its first fault, and {@code w} and {@code n}. */
    Sql judged(String groups) {
        return judged(Sql.of(groups), weights.isPresent() ? ", w, n" : ", n");
    }

    private Sql judged(Sql from, String carried) {
        List<Sql> spelled = IntStream.range(0, fields.size())
                .mapToObj(f -> respelled.get(f).within("", " AS " + Stage.column(f)))
                .toList();
        Sql cell = choice.outline().isNetwork()
                ? Sql.format(
                        "CASE WHEN {0} < {1} THEN {0} ELSE {1} END AS {0}, CASE WHEN {0} < {1} THEN {1} ELSE {0} END AS {1}",
                        Stage.column(0), Stage.column(1))
                : Sql.of(Stage.columns(fields.size()));
        return Sql.format(
                "(SELECT {0}{1},\n    {2} AS fault\n  FROM (SELECT {3}{1}{4} FROM {5}) s) j",
                cell, carried, fault, Sql.join(", ", spelled), marks(), from);
    }

    Sql cells(String groups) {
        String cell = Stage.columns(fields.size());
        return judged(groups)
                .within(
                        "SELECT " + cell + (spec.aggregator() == Aggregator.COUNT ? "" : ", " + weight())
                                + (nets() ? ", SUM(n) AS n" : "") + " FROM ",
                        "\n  WHERE fault = " + Faults.NONE + " GROUP BY " + cell
                                + (nets() ? " HAVING SUM(j.w) >= 0" : "") + dialect.unsorted());
    }

    /** Those of {@link #cells}. */
    String columns() {
        return Stage.columns(fields.size()) + (spec.aggregator() == Aggregator.COUNT ? "" : ", w");
    }

    private String weight() {
        return (spec.aggregator() == Aggregator.MAX
                        ? "MAX(w)"
                        : dialect.whole(spec.aggregator() == Aggregator.SUM ? "SUM(w)" : "SUM(n)"))
                + " AS w";
    }

    /** Whether cells that add up to less than zero are left out. The others then have their number of rows in {@code n}. */
    boolean nets() {
        return spec.aggregator() == Aggregator.SUM && spec.rules().negatives() == RowRules.Negatives.NET;
    }

    Sql retainedRows(String cells, List<String> valuesByField) {
        List<SourceColumn> own = choice.source().columns();
        List<String> names =
                IntStream.range(0, fields.size()).mapToObj(Stage::column).toList();
        String inCube = names.stream()
                .map(key -> "c." + key + " = j." + key)
                .collect(Collectors.joining(" AND ", "EXISTS (SELECT 1 FROM " + cells + " c WHERE ", ")"));
        Stream<String> tests = Stream.concat(
                IntStream.range(0, fields.size())
                        .mapToObj(f -> "j." + names.get(f) + " IN (" + valuesByField.get(f) + ")"),
                Stream.of(inCube).filter(unused -> nets()));
        return judged(rows(own).within("(", ") r"), aliases(own))
                .within(
                        own.stream()
                                .map(column -> "j." + alias(column) + " AS " + column.sql())
                                .collect(Collectors.joining(", ", "SELECT ", "\n  FROM ")),
                        tests.collect(Collectors.joining(" AND ", "\n  WHERE j.fault = " + Faults.NONE + " AND ", "")));
    }
}
