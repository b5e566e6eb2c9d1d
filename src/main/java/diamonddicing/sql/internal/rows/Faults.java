package diamonddicing.sql.internal.rows;

import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.advice.HeavyLosses;
import diamonddicing.table.internal.rules.Refusals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Why rows are left out. SQL marks each row with the label of its first fault, and this keeps the account. */
final class Faults {
    static final String NONE = "'none'";

    private final Map<String, Fault> byLabel = new LinkedHashMap<>();
    private final Map<String, Long> rows = new HashMap<>();

    /** {@code subject} is what has the fault, such as {@code column “price”}. */
    private record Fault(LoadReport.Reason reason, String label, String name, String subject) {}

    /** A new label, for a fault of a column. It is a literal with no text of the user's in it. */
    String add(LoadReport.Reason reason, SourceColumn column) {
        return add(reason, column.name(), "column “" + column.name() + "”");
    }

    String add(LoadReport.Reason reason, String name, String subject) {
        String label = "'" + Option.spell(reason) + " " + (byLabel.size() + 1) + "'";
        byLabel.put(label, new Fault(reason, label, name, subject));
        return label;
    }

    /** One branch of {@link #first}. */
    static Sql when(Object condition, String label) {
        return Sql.format("WHEN {0} THEN {1}", condition, label);
    }

    static Sql first(List<Sql> branches, String otherwise) {
        return branches.isEmpty()
                ? Sql.of(otherwise)
                : Sql.join("\n      ", branches).within("CASE ", " ELSE " + otherwise + " END");
    }

    /** Counts rows that have their label in the column {@code fault}, and their number in {@code n}. */
    void count(StatementRun run, Sql judged) {
        run.forEachRow(
                judged.within("SELECT fault, SUM(n) FROM ", " GROUP BY fault"),
                row -> rows.put("'" + row.getString(1).strip() + "'", row.getLong(2)));
    }

    /** Leaves out some of the rows that had no fault. */
    void leaveOut(LoadReport.Reason reason, long count) {
        rows.put(add(reason, "", ""), count);
        rows.merge(NONE, -count, Long::sum);
    }

    long rows(String label) {
        return rows.getOrDefault(label, 0L);
    }

    /** Stops where the rules say so. Rows that a database has grouped have no line to point to, so it counts them. */
    void refuse(RowRules rules) {
        if (rules.badRows() == RowRules.BadRows.STOP) {
            commonest(LoadReport.Reason.UNREADABLE_DATE).ifPresent(fault -> {
                throw Refusals.notADate(where(fault));
            });
            commonest(LoadReport.Reason.UNREADABLE_NUMBER).ifPresent(fault -> {
                throw Refusals.notANumber(where(fault), "");
            });
        }
        if (rules.negatives() == RowRules.Negatives.STOP) {
            commonest(LoadReport.Reason.NEGATIVE_MEASURE).ifPresent(fault -> {
                throw Refusals.negative(where(fault));
            });
        }
    }

    private String where(Fault fault) {
        return "In " + Limits.count(rows(fault.label()), "row") + ", " + fault.subject();
    }

    private Stream<Fault> met(LoadReport.Reason reason) {
        return byLabel.values().stream().filter(fault -> fault.reason() == reason && rows(fault.label()) > 0);
    }

    private Optional<Fault> commonest(LoadReport.Reason reason) {
        return met(reason).max(Comparator.comparingLong(fault -> rows(fault.label())));
    }

    List<LoadReport.LeftOut> leftOut() {
        return Arrays.stream(LoadReport.Reason.values())
                .map(reason -> new LoadReport.LeftOut(
                        reason,
                        met(reason).mapToLong(fault -> rows(fault.label())).sum(),
                        List.of()))
                .filter(kind -> kind.rows() > 0)
                .toList();
    }

    void warnOfHeavyLosses(Findings findings) {
        HeavyLosses.warn(
                rows(NONE),
                leftOut(),
                reason -> HeavyLosses.cause(
                        reason, commonest(reason).orElseThrow().name()),
                findings);
    }
}
