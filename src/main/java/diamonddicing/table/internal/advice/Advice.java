package diamonddicing.table.internal.advice;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Totals;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Split;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.values.Lookalikes;
import java.util.List;

/** Looks over the columns that a question uses, once they have been rolled up. */
public final class Advice {
    private Advice() {}

    /** Tells whether it has explained why some rows are blank. */
    public static boolean onBlanks(ShapedTable table, Findings findings) {
        return FirstLines.warn(table, findings);
    }

    public static void onValues(ShapedTable table, Totals totals, long rows, Findings findings) {
        Axes axes = totals.axes();
        table.formulas().forEach(formula -> Percentages.doubt(table, formula).ifPresent(findings.warnings()::add));
        TotalValues.warn(table, axes, findings);
        axes.dimensions().forEach(dimension -> Lookalikes.warn(dimension, findings));
        boolean lists = false;
        for (int d = 0; d < axes.dimensionCount(); d++) {
            Level level = table.dimensions().get(d);
            if (level.isPlain()) {
                MissingCodes.warn(axes.dimension(d), level, findings);
                lists |= !axes.isNetwork()
                        && warnOfLists(table, level, axes.dimension(d).values(), findings);
            }
        }
        table.requirements().stream()
                .flatMap(requirement -> requirement.counted().stream())
                .filter(level -> level.isPlain() && !table.dimensions().contains(level))
                .forEach(level -> warnOfCounted(table, level, findings));
        NetworkHint.warn(table, axes, findings);
        if (!lists) {
            SingleCells.warn(totals, rows, findings);
        }
    }

    private static void warnOfCounted(ShapedTable table, Level level, Findings findings) {
        List<String> values = table.rows().blocks().stream()
                .limit(1)
                .flatMap(block -> Samples.of(block, table.column(level), block.rows()).stream())
                .flatMap(field -> ShapedTable.values(field).stream())
                .distinct()
                .sorted()
                .toList();
        MissingCodes.warn(new Dimension(level.text(), values), level, findings);
        warnOfLists(table, level, values, findings);
    }

    private static boolean warnOfLists(ShapedTable table, Level level, List<String> values, Findings findings) {
        return table.book().about(Split.class, level.column()).isEmpty()
                && ListFields.warn(level.column(), values, findings);
    }
}
