package diamonddicing.sql.internal.rows;

import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.LoadReport;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.shape.Outline;
import diamonddicing.table.internal.shape.ShapingWords;
import java.util.ArrayList;
import java.util.List;

/** All of a question's filters, as one expression on a row of the user's table. */
final class Filters {
    private final List<Applied> applied = new ArrayList<>();
    private final Sql fault;

    /** A filter, at the one column or the two ends that it looks at, and the label of the rows that it removes. */
    private record Applied(RowFilter filter, List<ColumnFilter> ends, String label) {}

    Filters(StatementRun run, Choice choice, Faults faults, Findings findings) {
        List<Sql> removals = new ArrayList<>();
        List<Sql> unreadable = new ArrayList<>();
        for (Outline.Filter asked : choice.outline().filters()) {
            RowFilter filter = asked.shown();
            run.announce("Finding where " + filter.words());
            List<ColumnFilter> ends = asked.levels().stream()
                    .map(level -> new ColumnFilter(run, choice, filter, level, findings))
                    .toList();
            String label = faults.add(filter.reason(), ends.get(0).column());
            applied.add(new Applied(filter, ends, label));
            for (ColumnFilter end : ends) {
                end.leavesOut(filter.reason()).ifPresent(test -> removals.add(Faults.when(test, label)));
                for (LoadReport.Reason reason :
                        List.of(LoadReport.Reason.UNREADABLE_NUMBER, LoadReport.Reason.UNREADABLE_DATE)) {
                    end.leavesOut(reason)
                            .ifPresent(test -> unreadable.add(0, Faults.when(test, faults.add(reason, end.column()))));
                }
            }
        }
        // As in a file, a field that cannot be read counts only in a row that no filter removes, and the last one wins.
        removals.addAll(unreadable);
        fault = Faults.first(removals, Faults.NONE);
    }

    /** Whether no row is left out by them. */
    boolean isEmpty() {
        return fault.text().equals(Faults.NONE);
    }

    /** The label of the first filter that a row fails. */
    Sql fault() {
        return fault;
    }

    /** Call it once the faults are counted. */
    void describe(Faults faults, Findings findings) {
        for (Applied each : applied) {
            RowFilter filter = each.filter();
            filter.report(faults.rows(each.label()), findings);
            if (filter.kind() != RowFilter.Kind.RANGE && filter.kind() != RowFilter.Kind.CONTAINS) {
                List<String> unmatched = filter.values().stream()
                        .filter(value -> each.ends().stream().noneMatch(end -> end.hasMatched(value)))
                        .toList();
                ShapingWords.unmatched(filter, unmatched, findings);
            }
        }
    }
}
