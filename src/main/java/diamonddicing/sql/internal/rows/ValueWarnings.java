package diamonddicing.sql.internal.rows;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Extent;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.dialect.ColumnKind;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.advice.ListFields;
import diamonddicing.table.internal.advice.MissingCodes;
import diamonddicing.table.internal.advice.NetworkHint;
import diamonddicing.table.internal.advice.SingleCells;
import diamonddicing.table.internal.advice.TotalValues;
import diamonddicing.table.internal.values.Lookalikes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The warnings about a cube's values, for cells that stay in the database. The values are fetched, and meet the checks
 * that a file's do. Of a very large dimension, only the first come, and those that the database finds suspect.
 */
record ValueWarnings(StatementRun run, Choice choice, Axes axes, Stage cube) {
    private static final int MOST_VALUES = 100_000;

    void warn(long rowsUsed, Findings findings) {
        boolean mayBeLinks = axes.conditionCount() == 2
                && axes.dimensionCount() == 2
                && NetworkHint.mayBeEnds(
                        axes.dimension(0).name(), axes.dimension(1).name());
        List<Dimension> seen = new ArrayList<>();
        boolean lists = false;
        for (int d = 0; d < axes.dimensionCount(); d++) {
            boolean words =
                    axes.fieldsOf(d).stream().map(choice.dimensions()::get).anyMatch(ValueWarnings::mayHoldWords);
            long size = cube.extent().values()[d];
            String name = axes.dimension(d).name();
            String values = cube.byDimension().get(d).valuesAs("v");
            seen.add(
                    new Dimension(name, words || mayBeLinks || size == cube.count() ? first(values) : List.of(), size));
            if (words) {
                Dimension dimension = new Dimension(name, withSuspects(values, seen.get(d)));
                TotalValues.warn(name, dimension.values().stream(), findings);
                Lookalikes.warn(dimension, findings);
                MissingCodes.warn(dimension, choice.outline().dimensions().get(d), findings);
                lists |= !axes.isNetwork() && ListFields.warn(name, dimension.values(), findings);
            }
        }
        warnOfCounted(findings);
        if (mayBeLinks) {
            NetworkHint.ask(seen.get(0), seen.get(1), this::firstCells, findings);
        }
        if (!lists) {
            Extent extent = cube.extent();
            SingleCells.warn(
                    new Totals(
                            axes.withDimensions(seen),
                            new long[0],
                            extent.cells(),
                            extent.total(),
                            extent.largestCell()),
                    rowsUsed,
                    findings);
        }
    }

    private void warnOfCounted(Findings findings) {
        new TreeMap<>(cube.tables().facts())
                .forEach((c, facts) -> choice.outline()
                        .requirements()
                        .get(c - axes.caratCount())
                        .counted()
                        .filter(level -> level.isPlain()
                                && !choice.outline().dimensions().contains(level))
                        .filter(level -> mayHoldWords(choice.column(level.column())))
                        .ifPresent(level -> {
                            List<String> values = first("SELECT DISTINCT w AS v FROM " + facts);
                            MissingCodes.warn(new Dimension(level.text(), values), level, findings);
                            ListFields.warn(level.column(), values, findings);
                        }));
    }

    /** A float may be NaN. */
    private static boolean mayHoldWords(SourceColumn column) {
        return column.kind() == ColumnKind.TEXT
                || column.kind() == ColumnKind.OTHER
                || column.kind() == ColumnKind.FLOAT;
    }

    private Collection<List<String>> firstCells() {
        return run.firstRows("SELECT " + Stage.columns(2) + " FROM " + cube.cells(), NetworkHint.SAMPLE_PAIRS).stream()
                .map(cell -> cell.stream().map(SqlDialect::unstored).toList())
                .toList();
    }

    private Stream<String> fetch(String select) {
        return run.firstRows(select, MOST_VALUES).stream().flatMap(List::stream).map(SqlDialect::unstored);
    }

    private List<String> first(String values) {
        return fetch(values + " ORDER BY v").distinct().sorted().toList();
    }

    private List<String> withSuspects(String values, Dimension first) {
        if (first.size() == first.values().size()) {
            return first.values();
        }
        String suspects = "SELECT MIN(v) AS low, MAX(v) AS high FROM (" + values
                + ") s GROUP BY LOWER(REPLACE(REPLACE(v, '.', ''), ' ', ''))"
                + " HAVING COUNT(*) > 1 OR LOWER(MIN(v)) LIKE '%total%' ORDER BY low";
        return Stream.concat(first.values().stream(), fetch(suspects))
                .distinct()
                .sorted()
                .toList();
    }
}
