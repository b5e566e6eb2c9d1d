package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.advice.Percentages;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.Lookalikes;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.stream.Stream;

/** Writes the report of a roll-up: the account of its rows, what was decided, and what is in doubt. */
final class Reports {
    private Reports() {}

    static LoadReport of(RowCoder coder, Cube cube, RowLedger ledger, Progress progress) {
        progress.checkCancelled();
        ShapedTable table = coder.table();
        Axes axes = cube.axes();
        StoredTable.Reading reading = table.source().reading();
        List<LoadReport.LeftOut> leftOut = Stream.concat(Stream.of(reading.malformed()), ledger.leftOut().stream())
                .filter(kind -> kind.rows() > 0)
                .toList();
        Findings findings = coder.findings();
        table.formulas().forEach(formula -> Percentages.doubt(table, formula).ifPresent(findings.warnings()::add));
        TotalValues.warn(table, axes, findings);
        axes.dimensions().forEach(dimension -> Lookalikes.warn(dimension, findings));
        List<Notice> ofReading = reading.warnings().stream()
                .filter(warning -> !NetworkHint.isOffered(warning) || (!axes.isNetwork() && axes.dimensionCount() == 2))
                .toList();
        if (ofReading.stream().noneMatch(NetworkHint::isOffered)) {
            NetworkHint.warn(axes, findings);
        }
        HeavyLosses.warn(ledger.used(), leftOut, reason -> HeavyLosses.cause(reason, coder, ledger), findings);
        return new LoadReport(
                ledger.used(),
                leftOut,
                Stream.concat(reading.decisions().stream(), findings.decisions().stream())
                        .distinct()
                        .toList(),
                Stream.concat(ofReading.stream(), findings.warnings().stream())
                        .distinct()
                        .toList(),
                findings.removedByFilter());
    }
}
