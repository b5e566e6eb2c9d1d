package diamonddicing.table.internal.shape;

import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.DateOrder;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.RowFilter;
import diamonddicing.table.internal.values.DateColumn;
import diamonddicing.table.internal.values.Lookalikes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A {@link RowFilter}, ready to judge the fields of one level. Threads may share it. */
final class FieldTest {
    private final RowFilter filter;
    private final Field field;
    private final UnaryOperator<String> key;
    /** The values that it lists, by what they share with their lookalikes. */
    private final Map<String, String> listed = new LinkedHashMap<>();
    /** Finds the listed values that a field equals though they are spelled otherwise. */
    private final List<Function<String, List<String>>> equivalents = new ArrayList<>();

    private final List<Function<String, Verdict>> demands = new ArrayList<>();
    /** The bounds of a range, as they were read. */
    private final List<Object> bounds = new ArrayList<>();

    private final Buckets buckets;

    private final Set<String> matched = ConcurrentHashMap.newKeySet();

    FieldTest(RowFilter filter, Field field, RowRules rules, ColumnReaders readers) {
        this.filter = filter;
        this.field = field;
        key = Lookalikes.key(rules);
        for (Condition condition : filter.conditions()) {
            switch (filter.kind()) {
                case RANGE -> demands.add(bound(condition, readers));
                case CONTAINS -> demands.add(containing(folded(condition.value())));
                case ANY_OF, NONE_OF, KEEP, EXCLUDE -> listed.put(key.apply(condition.value()), condition.value());
            }
        }
        if (!filter.kind().listsValues()) {
            listed.values().stream()
                    .collect(Collectors.groupingBy(value -> Ordering.Basis.of(field, value, readers)))
                    .forEach((basis, values) -> Ordering.of(basis, field, readers)
                            .ifPresent(ordering -> equivalents.add(ordering.finder(values))));
        }
        buckets = findBuckets();
        if (filter.kind().listsValues()
                && field.level().isPlain()
                && filter.values().stream().anyMatch(value -> value.matches("\\d{4}-\\d\\d-\\d\\d"))) {
            // A dimension spells its days in this one way, however the rows spell them.
            Optional<DateOrder> order = readers.dateOrder(field.column());
            equivalents.add(text -> DateColumn.day(text)
                    .flatMap(day -> (day.unordered() ? order : Optional.of(DateOrder.DAY_FIRST))
                            .filter(day::fits)
                            .map(day::in))
                    .map(day -> listed.get(day.toString()))
                    .stream()
                    .toList());
        }
    }

    private Function<String, Verdict> bound(Condition condition, ColumnReaders readers) {
        Ordering.Basis basis = Ordering.Basis.of(field, condition.value(), readers);
        Optional<Ordering<?>> ordering = Ordering.of(basis, field, readers);
        bounds.add(ordering.filter(unused -> basis != Ordering.Basis.TIMES)
                .<Object>flatMap(found -> found.read(condition.value()))
                .orElse(condition.value()));
        Optional<Function<String, Verdict>> test =
                ordering.isEmpty() && !readers.kind(field.column()).isTyped() && !readers.holdsTimes(field.column())
                        ? Ordering.ofText(key)
                                .test(condition.operator(), condition.value())
                                .map(ofText -> text -> text.isEmpty() ? Verdict.FAILS : ofText.apply(text))
                        : ordering.flatMap(found -> found.test(condition.operator(), condition.value()));
        return test.orElseThrow(() -> readers.holdsTimes(field.column())
                        && !readers.kind(field.column()).isTyped()
                ? new InputException("In the condition “" + condition.text() + "”, “" + condition.value()
                        + "” is not a time such as 9:30, as those of “" + filter.column() + "” are.")
                : Shaping.incomparable(condition));
    }

    private static Function<String, Verdict> containing(String wanted) {
        return text -> Verdict.of(folded(text).contains(wanted));
    }

    /** By way of upper case, so that Straße meets STRASSE. */
    private static String folded(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    Field field() {
        return field;
    }

    /** Lists of values judge each part of a split field. Conditions come before the split, and judge it whole. */
    boolean judgesParts() {
        return field.isSplit() && (filter.kind().listsValues() || !field.level().isPlain());
    }

    /** Numbers of one bucket get one verdict. */
    Buckets buckets() {
        return buckets;
    }

    private Buckets findBuckets() {
        if (filter.kind() != RowFilter.Kind.RANGE || !field.seesSource()) {
            return Buckets.NONE;
        } else if (!field.level().isPlain()) {
            return field.buckets();
        } else if (bounds.stream().allMatch(BigDecimal.class::isInstance)) {
            return Buckets.between(bounds.stream().map(BigDecimal.class::cast).toList());
        }
        return bounds.stream().allMatch(LocalDate.class::isInstance) ? Buckets.dates(day -> day) : Buckets.NONE;
    }

    Verdict judge(String text) {
        String value = field.value(text);
        if (value == null && filter.kind() == RowFilter.Kind.RANGE) {
            return field.fault() == LoadReport.Reason.UNREADABLE_DATE ? Verdict.NOT_A_DATE : Verdict.NOT_A_NUMBER;
        }
        String shown = value == null ? text : value;
        if (demands.isEmpty()) {
            return Verdict.of(isListed(shown) == filter.kind().wantsAny());
        }
        Verdict verdict = Verdict.PASSES;
        for (int at = 0; at < demands.size() && verdict == Verdict.PASSES; at++) {
            verdict = demands.get(at).apply(shown);
        }
        return verdict;
    }

    private boolean isListed(String text) {
        String found = listed.get(key.apply(text));
        boolean any = found != null;
        if (found != null) {
            matched.add(found);
        }
        for (Function<String, List<String>> equivalent : equivalents) {
            List<String> others = equivalent.apply(text);
            matched.addAll(others);
            any |= !others.isEmpty();
        }
        return any;
    }

    /** Whether some field judged so far had this listed value. */
    boolean hasMatched(String value) {
        return matched.contains(listed.getOrDefault(key.apply(value), value));
    }
}
