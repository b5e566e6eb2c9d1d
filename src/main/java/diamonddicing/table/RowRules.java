package diamonddicing.table;

import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Requirement;
import diamonddicing.table.internal.rules.Rule;
import diamonddicing.work.internal.Internal;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which rows count, and how their text is read, when a table is rolled up. */
public record RowRules(List<Option> options) implements Serializable {
    public static final RowRules DEFAULT = new RowRules(List.of());

    /** What becomes of a row with a blank dimension. */
    public enum Blanks {
        SKIP,
        KEEP
    }

    /** What becomes of a negative measure in a sum. */
    public enum Negatives {
        STOP,
        SKIP,
        NET
    }

    /** What becomes of a malformed row or an unreadable number. */
    public enum BadRows {
        STOP,
        SKIP
    }

    public RowRules {
        options = List.copyOf(options);
    }

    /** Adds a choice, in place of an earlier one that it contradicts. Filters and exclusions add up. */
    public RowRules with(Option option) {
        return withAll(List.of(option));
    }

    @Internal
    public RowRules withAll(List<Option> added) {
        Map<Object, Option> bySubject = new LinkedHashMap<>();
        options.forEach(old -> bySubject.put(Rule.subjectOf(old), old));
        boolean directed = added.stream().anyMatch(RowOption.DIRECTED::is);
        for (Option option : added) {
            RowOption kind = RowOption.kindOf(option);
            kind.check(option);
            if (kind == RowOption.REQUIRE) {
                Requirement.parse(option.value());
            }
            if (kind != RowOption.NETWORK || !directed) {
                Object subject = Rule.subjectOf(option);
                bySubject.remove(subject);
                bySubject.put(subject, option);
            }
        }
        return new RowRules(bySubject.values().stream()
                .sorted(Comparator.comparing(Option::name))
                .toList());
    }

    public RowRules without(Option option) {
        return withoutAll(List.of(option));
    }

    @Internal
    public RowRules withoutAll(Collection<Option> removed) {
        Set<Option> gone = Set.copyOf(removed);
        return new RowRules(options.stream().filter(old -> !gone.contains(old)).toList());
    }

    public boolean ignoreCase() {
        return RowOption.IGNORE_CASE.isIn(this);
    }

    /** The rule that leaves out the rows with this value. */
    public static Option excluding(String dimension, String value) {
        return RowOption.EXCLUDE.of(dimension, value);
    }

    /**
     * Whether a rule leaves out one value.
     *
     * @deprecated {@link #exclusions} lists those rules
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // Its body is internal, so no caller may copy it.
    public static boolean isExclusion(Option rule) {
        return RowOption.EXCLUDE.is(rule);
    }

    public boolean mergeLookalikes() {
        return RowOption.MERGE_LOOKALIKES.isIn(this);
    }

    public Blanks blanks() {
        return RowOption.BLANKS.choiceIn(options, Blanks.class).orElse(Blanks.SKIP);
    }

    public Negatives negatives() {
        return RowOption.NEGATIVES.choiceIn(options, Negatives.class).orElse(Negatives.STOP);
    }

    public BadRows badRows() {
        return RowOption.BAD_ROWS.choiceIn(options, BadRows.class).orElse(BadRows.STOP);
    }

    /** Each is {@code column=value}. */
    public List<String> exclusions() {
        return RowOption.EXCLUDE.valuesIn(options);
    }
}
