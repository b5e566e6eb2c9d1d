package diamonddicing.sql.internal.algorithm;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.Extent;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Adds up the slices of a set of cells by every yardstick, with GROUP BY. */
public final class TotalsSql {
    /** Spark numbers its grouping sets in one long. */
    private static final int MAX_GROUPING_SETS = 64;

    private final StatementRun run;
    private final SqlDialect dialect;
    private final Axes axes;
    private final Weighing own;
    private final List<String> made = new ArrayList<>();

    /** Queries for a number and three figures. 0 is the cells, then come the dimensions, the conditions and the facts. */
    private final List<String> summaries = new ArrayList<>();

    private TotalsSql(StatementRun run, Axes axes) {
        this.run = run;
        this.axes = axes;
        dialect = run.dialect();
        own = Weighing.of(axes.aggregator());
    }

    public static Stage of(StatementRun run, Axes axes, CellTables tables) {
        return of(run, axes, tables, tables.cells());
    }

    /** {@code rows} is what to select the table's cells from. */
    static Stage of(StatementRun run, Axes axes, CellTables tables, String rows) {
        return new TotalsSql(run, axes).stage(tables, rows);
    }

    /** The aggregate of a column w by a weighing. */
    public static String total(Weighing weighing, SqlDialect dialect) {
        return switch (weighing) {
            case CELLS -> dialect.countRows();
            case ROWS, SUM -> dialect.whole("SUM(w)");
            case MAX -> "MAX(w)";
            case DISTINCT -> dialect.countRows().replace("*", "DISTINCT w");
        };
    }

    private Stage stage(CellTables tables, String rows) {
        int dimensions = axes.dimensionCount();
        summaries.add("SELECT 0, " + dialect.countRows() + ", " + total(own, dialect) + ", "
                + (own == Weighing.CELLS ? "1" : "MAX(w)") + " FROM " + rows);
        List<Stage.Slices> byDimension =
                dialect == SqlDialect.SPARK && dimensions > 1 && dimensions <= MAX_GROUPING_SETS
                        ? inOneTable(rows)
                        : IntStream.range(0, dimensions)
                                .mapToObj(d -> slices(1 + d, d, axes.fieldsOf(d), rows, own, total(own, dialect)))
                                .toList();
        List<Stage.Slices> byCondition = IntStream.range(0, axes.conditionCount())
                .mapToObj(c -> axes.yardstick(c).isPlain()
                        ? byDimension.get(axes.yardstick(c).dimension())
                        : ofCondition(c, tables, rows))
                .toList();
        List<String> facts = tables.factTables();
        int firstFacts = 1 + dimensions + axes.conditionCount();
        for (int t = 0; t < facts.size(); t++) {
            summaries.add("SELECT " + (firstFacts + t) + ", " + dialect.countRows() + ", 0, 0 FROM " + facts.get(t));
        }
        long[][] found = new long[firstFacts + facts.size()][3];
        run.forEachRow(Sql.of(String.join("\n  UNION ALL ", summaries)), row -> {
            long[] figures = found[row.getInt(1)];
            for (int i = 0; i < figures.length; i++) {
                figures[i] = row.getLong(i + 2);
            }
        });
        Map<String, Long> factRows = new HashMap<>();
        IntStream.range(0, facts.size()).forEach(t -> factRows.put(facts.get(t), found[firstFacts + t][0]));
        return new Stage(tables, byDimension, byCondition, made, factRows, extent(found));
    }

    private int numberOf(int condition) {
        Yardstick yardstick = axes.yardstick(condition);
        return 1 + (yardstick.isPlain() ? yardstick.dimension() : axes.dimensionCount() + condition);
    }

    private Stage.Slices ofCondition(int condition, CellTables tables, String rows) {
        Yardstick yardstick = axes.yardstick(condition);
        String facts = tables.facts().get(condition);
        // Distinct values need no facts where each cell is one.
        Weighing weighing =
                facts == null && yardstick.weighing() == Weighing.DISTINCT ? Weighing.CELLS : yardstick.weighing();
        String total = total(weighing, dialect);
        if (weighing == Weighing.MAX && yardstick.nothing() == 0) {
            total = "CASE WHEN " + total + " < 0 THEN 0 ELSE " + total + " END";
        }
        return slices(
                numberOf(condition),
                yardstick.dimension(),
                yardstick.fields(),
                facts == null ? rows : facts,
                weighing,
                total);
    }

    private Stage.Slices slices(
            int number, int dimension, List<Integer> fields, String rows, Weighing weighing, String total) {
        String column = Stage.column(fields.get(0));
        String from = fields.size() == 1 ? rows : stacked(fields, rows, weighing == Weighing.CELLS ? "" : ", w");
        List<String> copies = new ArrayList<>(List.of(create("SELECT " + column + ", " + total + " AS total FROM "
                + from + " GROUP BY " + column + dialect.unsorted())));
        while (dialect == SqlDialect.MARIADB
                && copies.size() < axes.fieldsOf(dimension).size()) {
            copies.add(create("SELECT * FROM " + copies.get(0)));
        }
        summaries.add("SELECT " + number + range(copies.get(0)));
        return new Stage.Slices(column, copies);
    }

    /** On a cluster every statement is dear. Each row here has one dimension's value, and NULL for the others. */
    private List<Stage.Slices> inOneTable(String rows) {
        List<String> columns = IntStream.range(0, axes.dimensionCount())
                .mapToObj(Stage::column)
                .toList();
        String number = IntStream.range(0, columns.size())
                .mapToObj(d -> " WHEN " + columns.get(d) + " IS NOT NULL THEN " + (d + 1))
                .collect(Collectors.joining("", "CASE", " END"));
        String table = create("SELECT " + String.join(", ", columns) + ", " + number + " AS dimension, "
                + total(own, dialect) + " AS total FROM " + rows + "\n  GROUP BY GROUPING SETS (("
                + String.join("), (", columns) + "))");
        summaries.add("SELECT dimension" + range(table) + " GROUP BY dimension");
        return IntStream.range(0, columns.size())
                .mapToObj(d -> new Stage.Slices(
                        columns.get(d), List.of("(SELECT * FROM " + table + " WHERE dimension = " + (d + 1) + ") t")))
                .toList();
    }

    /** Each cell once for each of two fields, as a link counts towards both its ends. */
    private String stacked(List<Integer> fields, String rows, String weight) {
        return Sql.format(
                        dialect == SqlDialect.MARIADB
                                ? "(SELECT CASE WHEN side = 1 THEN {0} ELSE {1} END AS {0}{2} FROM (SELECT 1 AS side UNION ALL SELECT 2) sides, {3}) ends"
                                : "(SELECT {0}{2} FROM {3} UNION ALL SELECT {1}{2} FROM {3}) ends",
                        Stage.column(fields.get(0)),
                        Stage.column(fields.get(1)),
                        weight,
                        rows)
                .text();
    }

    private String create(String select) {
        String table = run.create("totals", Sql.of(select));
        made.add(table);
        return table;
    }

    private String range(String totals) {
        return ", " + dialect.countRows() + ", MIN(total), MAX(total) FROM " + totals;
    }

    private Extent extent(long[][] found) {
        long[] values = IntStream.range(0, axes.dimensionCount())
                .mapToLong(d -> found[1 + d][0])
                .toArray();
        long[] smallest = new long[axes.conditionCount()];
        long[] largest = new long[smallest.length];
        long cells = found[0][0];
        for (int c = 0; cells > 0 && c < smallest.length; c++) {
            Yardstick yardstick = axes.yardstick(c);
            long[] range = found[numberOf(c)];
            smallest[c] = range[0] < values[yardstick.dimension()] ? yardstick.nothing() : range[1];
            largest[c] = range[0] == 0 ? yardstick.nothing() : range[2];
        }
        return new Extent(
                axes.aggregator(), cells, cells == 0 ? 0 : found[0][2], values, smallest, largest, found[0][1]);
    }
}
