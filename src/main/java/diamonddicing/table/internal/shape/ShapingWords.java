package diamonddicing.table.internal.shape;

import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Merge;
import diamonddicing.table.internal.rules.RowFilter;
import java.util.List;

/** What a report says of the shaping, in the same words for a file and for a database. */
public final class ShapingWords {
    private static final int MOST_WARNINGS = 3;

    private ShapingWords() {}

    /** Warns of the values in a filter that no row has. */
    public static void unmatched(RowFilter filter, List<String> lacking, Findings findings) {
        // Leaving out blanks is a precaution, and all is well if there are none.
        List<String> values = lacking.stream()
                .filter(value -> !value.isEmpty() || filter.kind().wantsAny())
                .toList();
        String verb = filter.kind().wantsAny() ? "keep" : "exclude";
        values.stream()
                .limit(MOST_WARNINGS)
                .forEach(value -> findings.warn("“" + filter.column() + "” has no "
                        + (value.isEmpty() ? "blank" : "value “" + value + "”") + " to " + verb + "."));
        if (values.size() > MOST_WARNINGS) {
            findings.warn("“" + filter.column() + "” lacks " + Limits.number(values.size() - MOST_WARNINGS)
                    + " more of the values to " + verb + ".");
        }
    }

    public static String formula(String text) {
        return "The measure is " + text + ", worked out exactly for each row.";
    }

    public static String network(String oneEnd, String otherEnd) {
        return "“" + oneEnd + "” and “" + otherEnd
                + "” are the ends of a network's links. A link and its reverse are one, and a link from a node to itself is left out.";
    }

    public static String directed(String from, String to) {
        return "A row is a link from “" + from + "” to “" + to
                + "”. A link and its reverse are two, and a link from a node to itself is left out.";
    }

    /** All but the filters and the lookups, which come with counts. */
    static void describe(ResolvedSpec question, Findings findings) {
        question.columns().describeRenaming(findings);
        question.merges()
                .forEach((level, merges) -> merges.forEach((from, to) ->
                        findings.decide("In “" + level.text() + "”, " + new Merge(level, from, to).words() + ".")));
        question.separators()
                .forEach((column, separator) -> findings.decide(
                        question.dimensions().stream()
                                        .anyMatch(level -> level.column().equals(column))
                                ? "“" + column + "” is split at “" + separator
                                        + "”. A row counts once for each value that it lists, with its whole measure."
                                : question.counted()
                                                .anyMatch(
                                                        level -> level.column().equals(column))
                                        ? "“" + column + "” is split at “" + separator
                                                + "” to count its different values."
                                        : "“" + column + "” is no dimension, so splitting it at “" + separator
                                                + "” counts no row twice."));
        question.dimensions()
                .forEach(level -> level.band()
                        .ifPresent(width -> findings.decide("“" + level.column() + "” is cut into bands of "
                                + width.toPlainString() + ", from 0.")));
        question.measure()
                .filter(formula -> !(formula instanceof Formula.Term))
                .ifPresent(formula -> findings.decide(formula(question.spec().measure())));
        if (question.formulas().findAny().isPresent() && question.readsHundredths()) {
            findings.decide("In a measure, 10% counts as 0.1.");
        }
        if (question.isNetwork()) {
            String from = question.dimensions().get(0).text();
            String to = question.dimensions().get(1).text();
            findings.decide(question.spec().isDirected() ? directed(from, to) : network(from, to));
        }
        question.labels()
                .forEach((d, names) -> findings.decide("“"
                        + question.dimensions().get(d).text() + "” is shown by the names in “" + names.name() + "”."));
    }
}
