package diamonddicing.gui.shaping;

import diamonddicing.explore.Words;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.RowFilter;
import java.util.stream.Collectors;

/** A filter in the few words that fit beside the dimensions. */
final class FilterWords {
    private static final int NAMED_VALUES = 3;

    private FilterWords() {}

    static String of(RowFilter filter, Edits edits) {
        Level level = filter.kind().listsValues()
                        && edits.book().holders(filter.level()).size() > 1
                ? Level.of(Names.NODE)
                : filter.level();
        String column = level.text();
        if (filter.kind() == RowFilter.Kind.RANGE) {
            return Words.value(column) + " "
                    + filter.conditions().stream().map(FilterWords::bound).collect(Collectors.joining(", "));
        }
        int values = filter.conditions().size();
        if (values > NAMED_VALUES && filter.kind() != RowFilter.Kind.CONTAINS) {
            return Words.value(column)
                    + (filter.kind().wantsAny() ? " is one of " : " is none of ")
                    + Words.count(values, "value");
        }
        return Words.value(new RowFilter(level, filter.kind(), filter.conditions(), filter.options()).words());
    }

    private static String bound(Condition condition) {
        return condition.operator().symbol().replace(">=", "≥").replace("<=", "≤") + "\u00A0"
                + Words.value(condition.value());
    }
}
