package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.advice.Advice;
import diamonddicing.table.internal.advice.HeavyLosses;
import diamonddicing.table.internal.advice.NetworkHint;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.NumberReader;
import diamonddicing.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Writes the report of a roll-up: the account of its rows, what was decided, and what is in doubt. */
final class Reports {
    private Reports() {}

    static LoadReport of(RowCoder coder, Cube cube, RowLedger ledger, Progress progress) {
        progress.checkCancelled();
        ShapedTable table = coder.table();
        StoredTable.Reading reading = table.source().reading();
        List<LoadReport.LeftOut> leftOut = Stream.concat(Stream.of(reading.malformed()), ledger.leftOut().stream())
                .filter(kind -> kind.rows() > 0)
                .toList();
        Findings findings = coder.findings();
        boolean blanksExplained = Advice.onBlanks(table, findings);
        Advice.onValues(table, cube.totals(), ledger.used(), findings);
        if (!RowOption.BOTH_WAYS.isIn(coder.rules())) {
            MirroredLinks.Count mirrors = ledger.mirrors();
            NetworkHint.bothWays(mirrors.links(), mirrors.mirrored(), findings);
        }
        if (!(blanksExplained && isMostly(LoadReport.Reason.BLANK_DIMENSION, leftOut))
                && !(isMostly(LoadReport.Reason.SELF_LINK, leftOut) && isFullTable(cube.axes(), table))) {
            HeavyLosses.warn(ledger.used(), leftOut, reason -> cause(reason, coder, ledger), findings);
        }
        return new LoadReport(
                ledger.used(),
                leftOut,
                Stream.concat(reading.decisions().stream(), findings.decisions().stream())
                        .distinct()
                        .toList(),
                Stream.concat(reading.warnings().stream(), findings.warnings().stream())
                        .distinct()
                        .toList(),
                findings.removedByFilter());
    }

    /** Among the rows that no filter removes. */
    private static boolean isMostly(LoadReport.Reason reason, List<LoadReport.LeftOut> leftOut) {
        return leftOut.stream()
                .filter(kind -> HeavyLosses.isUnasked(kind.reason()))
                .max(Comparator.comparingLong(LoadReport.LeftOut::rows))
                .filter(kind -> kind.reason() == reason)
                .isPresent();
    }

    /** A table of all nodes against all has their links to themselves on its diagonal. */
    private static boolean isFullTable(Axes axes, ShapedTable table) {
        long nodes = axes.dimension(0).size();
        return table.source().rowCount() == nodes * nodes;
    }

    private static Notice cause(LoadReport.Reason reason, RowCoder coder, RowLedger ledger) {
        if (reason == LoadReport.Reason.MALFORMED) {
            Notice first = coder.table().source().reading().firstFault();
            return new Notice(HeavyLosses.cause(reason, "").message() + " " + first.message(), first.fixes());
        }
        RowLedger.Place place = ledger.first(reason).orElseThrow();
        return HeavyLosses.cause(
                reason,
                switch (reason) {
                    case BLANK_DIMENSION -> coder.table().blankDimension(place.block(), place.row());
                    case MISSING_MEASURE ->
                        FirstFault.term(coder, place, NumberReader.Kind.MISSING).column();
                    case UNREADABLE_NUMBER, UNREADABLE_DATE ->
                        FirstFault.unreadable(coder, place, reason).column();
                    default -> "";
                });
    }
}
