package diamonddicing.table;

import diamonddicing.work.internal.Internal;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * Accounts for every row: those read are those used plus those left out.
 *
 * @param decisions what was detected or decided, a sentence each
 * @param removedByFilter the rows that each filter left out, by the first of its rules
 */
public record LoadReport(
        long rowsUsed,
        List<LeftOut> leftOut,
        List<String> decisions,
        List<Notice> warnings,
        @Internal Map<Option, Long> removedByFilter)
        implements Serializable {
    @Internal
    public LoadReport {
        leftOut = List.copyOf(leftOut);
        decisions = List.copyOf(decisions);
        warnings = List.copyOf(warnings);
        removedByFilter = Map.copyOf(removedByFilter);
    }

    public LoadReport(long rowsUsed, List<LeftOut> leftOut, List<String> decisions, List<Notice> warnings) {
        this(rowsUsed, leftOut, decisions, warnings, Map.of());
    }

    /** Why a row is not in the cube. A row with several faults counts under the first that applies. */
    public enum Reason {
        MALFORMED("malformed"),
        FILTERED("filtered out"),
        EXCLUDED("excluded value"),
        BLANK_DIMENSION("blank dimension"),
        UNREADABLE_DATE("unreadable date"),
        SELF_LINK("link from a node to itself"),
        MISSING_MEASURE("missing measure"),
        UNREADABLE_NUMBER("unreadable number"),
        NEGATIVE_MEASURE("negative measure"),
        NEGATIVE_CELL("cell nets below zero"),
        REVERSE_LINK("link already listed the other way");

        private final String words;

        Reason(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** The rows left out for one reason, with the first few of them. */
    public record LeftOut(Reason reason, long rows, List<Example> examples) implements Serializable {
        public static final int EXAMPLES = 3;

        public LeftOut {
            examples = List.copyOf(examples);
        }
    }

    /** A row, and the line of the file where it starts. */
    public record Example(long line, String text) implements Serializable {}

    public long rowsLeftOut() {
        return leftOut.stream().mapToLong(LeftOut::rows).sum();
    }

    public long rowsRead() {
        return rowsUsed + rowsLeftOut();
    }
}
