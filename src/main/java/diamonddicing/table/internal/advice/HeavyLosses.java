package diamonddicing.table.internal.advice;

import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The last net under a misread file: a warning when many rows are left out for reasons that the user did not ask for. */
public final class HeavyLosses {
    private static final int ONE_IN = 5;
    private static final Set<LoadReport.Reason> ASKED_FOR = Set.of(
            LoadReport.Reason.FILTERED,
            LoadReport.Reason.EXCLUDED,
            LoadReport.Reason.NEGATIVE_MEASURE,
            LoadReport.Reason.NEGATIVE_CELL,
            LoadReport.Reason.REVERSE_LINK);

    private HeavyLosses() {}

    public static boolean isUnasked(LoadReport.Reason reason) {
        return !ASKED_FOR.contains(reason);
    }

    /** {@code cause} tells what is behind the commonest reason. The share is of the rows that the filters let through. */
    public static void warn(
            long used, List<LoadReport.LeftOut> leftOut, Function<LoadReport.Reason, Notice> cause, Findings findings) {
        List<LoadReport.LeftOut> unasked =
                leftOut.stream().filter(kind -> isUnasked(kind.reason())).toList();
        long lost = unasked.stream().mapToLong(LoadReport.LeftOut::rows).sum();
        if (lost * ONE_IN > used + lost) {
            Notice likely = cause.apply(Collections.max(unasked, Comparator.comparingLong(LoadReport.LeftOut::rows))
                    .reason());
            long read =
                    used + leftOut.stream().mapToLong(LoadReport.LeftOut::rows).sum();
            String all = read == used + lost
                    ? Limits.count(read, "row")
                    : "the " + Limits.count(used + lost, "row") + " that your rules keep, of " + Limits.number(read)
                            + " read,";
            findings.warn(
                    Limits.number(lost) + " of " + all + (lost == 1 ? " is" : " are") + " left out, more than a fifth. "
                            + likely.message(),
                    likely.fixes().toArray(Notice.Fix[]::new));
        }
    }

    /** The likely cause, given the column that is at fault in the first such row. */
    public static Notice cause(LoadReport.Reason reason, String column) {
        String name = "“" + column + "”";
        return new Notice(
                switch (reason) {
                    case BLANK_DIMENSION -> name + " is blank in them, so the diamond covers the other rows only.";
                    case MISSING_MEASURE -> name + " has no number in them, so totals cover the other rows only.";
                    case UNREADABLE_NUMBER ->
                        name
                                + " holds something else than numbers in them. It may be the wrong column, or have another decimal mark.";
                    case UNREADABLE_DATE ->
                        name
                                + " holds something else than dates in them. It may be the wrong column, or mix the orders of day and month.";
                    case SELF_LINK -> "They link a node to itself, so the two columns may not be the ends of links.";
                    default -> "They do not fit the columns, so the file may have another separator or layout.";
                });
    }
}
