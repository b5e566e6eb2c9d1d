package diamonddicing.table.internal.rules;

import diamonddicing.table.LoadReport;
import diamonddicing.table.Option;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A filter as users see it: the rules of one kind on one column. A row counts against the first filter that it fails.
 *
 * @param conditions what it asks; each value of a list is one {@code EQUALS} or {@code DIFFERS}
 * @param options the rules that make it up
 */
public record RowFilter(Level level, Kind kind, List<Condition> conditions, List<Option> options) {
    private static final int NAMED_VALUES = 3;

    /** The first four come from conditions. The last two list values exactly, so that 007 is not 7. */
    public enum Kind {
        RANGE,
        ANY_OF,
        NONE_OF,
        CONTAINS,
        KEEP,
        EXCLUDE;

        public boolean listsValues() {
            return this == KEEP || this == EXCLUDE;
        }

        /** Whether one of its conditions is enough. */
        public boolean wantsAny() {
            return this == ANY_OF || this == KEEP;
        }
    }

    /** In the order in which they apply: the conditions, the lists to keep, and the lists to exclude. */
    static List<RowFilter> allOf(List<RuleBook.Entry> entries) {
        Map<List<Object>, RowFilter> filters = new LinkedHashMap<>();
        for (RuleBook.Entry entry : entries) {
            if (entry.rule() instanceof Condition condition) {
                add(filters, kindOf(condition.operator()), condition, entry.option());
            } else if (entry.rule() instanceof Listing listing) {
                add(filters, listing.keeps() ? Kind.KEEP : Kind.EXCLUDE, listing.asCondition(), entry.option());
            }
        }
        return filters.values().stream()
                .sorted(Comparator.comparingInt(
                        filter -> filter.kind().listsValues() ? filter.kind().ordinal() : 0))
                .toList();
    }

    private static void add(Map<List<Object>, RowFilter> filters, Kind kind, Condition condition, Option option) {
        RowFilter filter = filters.computeIfAbsent(
                List.of(condition.level(), kind),
                unused -> new RowFilter(condition.level(), kind, new ArrayList<>(), new ArrayList<>()));
        filter.conditions().add(condition);
        filter.options().add(option);
    }

    private static Kind kindOf(Condition.Operator operator) {
        return switch (operator) {
            case EQUALS -> Kind.ANY_OF;
            case DIFFERS -> Kind.NONE_OF;
            case CONTAINS -> Kind.CONTAINS;
            case BELOW, AT_MOST, ABOVE, AT_LEAST -> Kind.RANGE;
        };
    }

    /** Its column or roll-up, as a rule names it. */
    public String column() {
        return level.text();
    }

    public List<String> values() {
        return conditions.stream().map(Condition::value).toList();
    }

    /** What its rows satisfy: "rating is at least 4", "city is “Paris” or “Miami”". */
    public String words() {
        if (kind == Kind.RANGE) {
            return column() + " is "
                    + conditions.stream()
                            .map(each -> each.operator().words().substring("is ".length()) + " " + each.value())
                            .collect(Collectors.joining(" and "));
        }
        List<String> named = new ArrayList<>(
                values().stream().limit(NAMED_VALUES).map(FieldText::quoted).toList());
        if (conditions.size() > NAMED_VALUES) {
            named.add(Limits.count(conditions.size() - NAMED_VALUES, "other value"));
        }
        String last = named.remove(named.size() - 1);
        return column() + " " + conditions.get(0).operator().words() + " "
                + (named.isEmpty() ? "" : String.join(", ", named) + (kind == Kind.CONTAINS ? " and " : " or ")) + last;
    }

    public LoadReport.Reason reason() {
        return kind == Kind.EXCLUDE ? LoadReport.Reason.EXCLUDED : LoadReport.Reason.FILTERED;
    }

    /** Notes what it did, for a load report. */
    public void report(long rowsRemoved, Findings findings) {
        findings.decide(decision(rowsRemoved));
        findings.removedByFilter().put(options.get(0), rowsRemoved);
    }

    /** Its sentence in a load report. */
    public String decision(long rowsRemoved) {
        return "Kept the rows where " + words() + ", which leaves out " + Limits.count(rowsRemoved, "row") + ".";
    }

    public Optional<Long> rowsRemoved(LoadReport report) {
        return Optional.ofNullable(report.removedByFilter().get(options.get(0)));
    }
}
