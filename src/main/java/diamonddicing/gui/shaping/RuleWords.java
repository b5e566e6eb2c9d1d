package diamonddicing.gui.shaping;

import diamonddicing.explore.Words;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.DateOrder;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.shape.Shaping;
import java.util.stream.Collectors;

/** A rule in the few words that fit beside the dimensions. */
final class RuleWords {
    private static final int NAMED_VALUES = 3;

    private RuleWords() {}

    static String of(RowFilter filter, Edits edits) {
        boolean ofNodes = edits.spec().isNetwork()
                && filter.kind().listsValues()
                && edits.dimensions().contains(edits.level(filter.column()));
        String column = ofNodes ? Shaping.NODE : filter.column();
        if (filter.kind() == RowFilter.Kind.RANGE) {
            return Words.value(column) + " "
                    + filter.conditions().stream().map(RuleWords::bound).collect(Collectors.joining(", "));
        }
        int values = filter.conditions().size();
        if (values > NAMED_VALUES && filter.kind() != RowFilter.Kind.CONTAINS) {
            return Words.value(column)
                    + (filter.kind().wantsAny() ? " is one of " : " is none of ")
                    + Words.count(values, "value");
        }
        return Words.value(new RowFilter(column, filter.kind(), filter.conditions(), filter.options()).words());
    }

    private static String bound(Condition condition) {
        return condition.operator().symbol().replace(">=", "≥").replace("<=", "≤") + "\u00A0"
                + Words.value(condition.value());
    }

    /** Any rule but a filter. */
    static String of(Option rule, Edits edits) {
        RowOption kind = RowOption.named(rule.name()).orElseThrow();
        return Words.value(
                switch (kind) {
                    case RENAME, LOOKUP, MERGE, SPLIT, LABEL -> aboutColumn(kind, edits.parts(rule), edits);
                    case NETWORK -> "A network of undirected links";
                    case DIRECTED -> "A network of directed links";
                    case LARGEST_PIECE -> "Only the largest piece is kept";
                    case IGNORE_CASE -> "Letter case is ignored";
                    case MERGE_LOOKALIKES -> "Lookalike values are merged";
                    case DECIMAL_MARK -> "Numbers have a decimal " + rule.value();
                    case DATE_ORDER ->
                        rule.as(DateOrder.class) == DateOrder.DAY_FIRST ? "01/02 is 1 February" : "01/02 is January 2";
                    case BLANKS ->
                        rule.as(RowRules.Blanks.class) == RowRules.Blanks.KEEP
                                ? "Blank is a value of its own"
                                : "Blanks are left out";
                    case NEGATIVES -> negatives(rule.as(RowRules.Negatives.class));
                    case BAD_ROWS ->
                        rule.as(RowRules.BadRows.class) == RowRules.BadRows.SKIP
                                ? "Unreadable rows are left out"
                                : "An unreadable row stops the load";
                    default -> String.join(" ", rule.arguments());
                });
    }

    private static String negatives(RowRules.Negatives choice) {
        return switch (choice) {
            case STOP -> "A negative number stops a sum";
            case SKIP -> "Negative rows are left out";
            case NET -> "Negatives are netted in each cell";
        };
    }

    private static String aboutColumn(RowOption kind, Names.Assignment rule, Edits edits) {
        String column = edits.level(rule.column()).text();
        return switch (kind) {
            case RENAME -> rule.column() + " is called " + rule.value();
            case LOOKUP -> column + " is looked up in " + rule.value().replaceFirst("(?s).*[/\\\\]", "");
            case SPLIT -> column + " is split at “" + rule.value() + "”";
            case LABEL -> column + " is shown as " + edits.spell(rule.value()).replace(Edits.prefixOf(column), "");
            default -> {
                int arrow = rule.value().lastIndexOf(MergeDialog.BECOMES);
                yield Words.quoted(rule.value().substring(0, arrow)) + " counts as "
                        + Words.quoted(rule.value().substring(arrow + MergeDialog.BECOMES.length()));
            }
        };
    }
}
