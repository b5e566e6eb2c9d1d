package diamonddicing.sql.internal.algorithm;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.Extent;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.session.StatementRun;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of cells in scratch tables.
 *
 * @param byDimension the cube's own totals, for every value that has a cell
 * @param byCondition each condition's totals. A value whose cells give it nothing may be missing
 * @param totalsTables the tables behind those
 * @param factRows the number of rows in each table of facts
 */
public record Stage(
        CellTables tables,
        List<Slices> byDimension,
        List<Slices> byCondition,
        List<String> totalsTables,
        Map<String, Long> factRows,
        Extent extent) {
    /**
     * Values, in {@code column}, and their totals, in {@code total}.
     *
     * @param sources what to select them from. MySQL cannot name a temporary table twice in one statement, so there a
     *     link's two ends have a copy each
     */
    public record Slices(String column, List<String> sources) {
        /** A query for the values, to test one field of a cell against. */
        public String values(int field) {
            return "SELECT " + column + " FROM " + sources.get(field % sources.size());
        }

        public String valuesAs(String name) {
            return "SELECT " + column + " AS " + name + " FROM " + sources.get(0);
        }

        String withTotals() {
            return "SELECT " + column + ", total FROM " + sources.get(0);
        }
    }

    public static String column(int field) {
        return "d" + (field + 1);
    }

    public static String columns(int fields) {
        return IntStream.range(0, fields).mapToObj(Stage::column).collect(Collectors.joining(", "));
    }

    static Stage empty(Axes axes) {
        long[] zeros = new long[axes.conditionCount()];
        Extent nothing = new Extent(axes.aggregator(), 0, 0, new long[axes.dimensionCount()], zeros, zeros, 0);
        return new Stage(new CellTables("", Map.of()), List.of(), List.of(), List.of(), Map.of(), nothing);
    }

    public String cells() {
        return tables.cells();
    }

    public long count() {
        return extent.cells();
    }

    public List<String> allTables() {
        return Stream.concat(totalsTables.stream(), tables.all().stream()).toList();
    }

    /** Finds the slice of the value that is first in a row. */
    public interface SliceFinder {
        int of(int dimension, ResultSet row) throws SQLException;
    }

    /** Reads all its totals, for the values that the axes list. Those must be the values of {@code listed}, or more. */
    public Totals totals(StatementRun run, Axes axes, Stage listed, SliceFinder finder) {
        long[] own = new long[axes.sliceCount()];
        Arrays.fill(own, Totals.ABSENT);
        for (int d = 0; listed.count() > 0 && d < axes.dimensionCount(); d++) {
            read(run, byDimension.get(d), d, listed, finder, own);
        }
        Totals totals = new Totals(axes, own, count(), extent.total(), extent.largestCell());
        for (int c = 0; c < axes.conditionCount(); c++) {
            Yardstick yardstick = axes.yardstick(c);
            if (!yardstick.isPlain()) {
                long[] bySlice = new long[own.length];
                Arrays.fill(bySlice, yardstick.nothing());
                if (listed.count() > 0) {
                    read(run, byCondition.get(c), yardstick.dimension(), listed, finder, bySlice);
                }
                totals = totals.with(c, bySlice);
            }
        }
        return totals;
    }

    private void read(StatementRun run, Slices slices, int dimension, Stage listed, SliceFinder finder, long[] into) {
        String among = listed.cells().equals(cells())
                ? ""
                : " WHERE " + slices.column() + " IN ("
                        + listed.byDimension().get(dimension).values(0) + ")";
        run.forEachRow(Sql.of(slices.withTotals() + among), row -> into[finder.of(dimension, row)] = row.getLong(2));
    }
}
