package diamonddicing.table.internal.shape;

import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.values.DateReader;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.Lookalikes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives the value that a text has at one {@link Level}, after any merges. Threads may share it. */
final class Field {
    private static final String UP_TO = " to under ";

    private final Level level;
    private final Column column;
    private final @Nullable String separator;
    private final UnaryOperator<String> mergeBefore;
    private final UnaryOperator<String> mergeAfter;
    private final boolean merges;
    private final @Nullable DateReader dates;
    private final DecimalMark mark;
    private final Buckets buckets;
    /** Names are few, and making one costs more than finding it. */
    private final Map<Object, String> names = new ConcurrentHashMap<>();

    Field(Level level, ResolvedSpec question, ColumnReaders readers, Findings findings) {
        this.level = level;
        column = question.columns().find(level.column());
        separator = question.separators().get(column.name());
        Map<String, String> before = question.merges().getOrDefault(Level.of(level.column()), Map.of());
        Map<String, String> after =
                level.isPlain() ? Map.of() : question.merges().getOrDefault(level, Map.of());
        merges = !before.isEmpty() || !after.isEmpty();
        mergeBefore = merging(before, question.rules());
        mergeAfter = merging(after, question.rules());
        dates = level.part().map(part -> readers.dates(column, part, findings)).orElse(null);
        mark = level.band().isPresent() ? readers.mark(column) : DecimalMark.POINT;
        buckets = level.part()
                .map(part -> Buckets.dates(part::of))
                .or(() -> level.band().map(Buckets::bands))
                .filter(unused -> seesSource())
                .orElse(Buckets.NONE);
    }

    /** Follows a chain of merges to its end. */
    private static UnaryOperator<String> merging(Map<String, String> merges, RowRules rules) {
        UnaryOperator<String> key = Lookalikes.key(rules);
        Map<String, String> next = new HashMap<>();
        merges.forEach((from, to) -> next.put(key.apply(from), to));
        Map<String, String> targets = new HashMap<>();
        for (String from : merges.keySet()) {
            String end = from;
            for (int hops = 0; !next.getOrDefault(key.apply(end), end).equals(end); hops++) {
                if (hops > merges.size()) {
                    throw new InputException("The merges of “" + from + "” go round in a circle. Remove one of them.");
                }
                end = next.getOrDefault(key.apply(end), end);
            }
            targets.put(key.apply(from), end);
        }
        return targets.isEmpty() ? text -> text : text -> targets.getOrDefault(key.apply(text), text);
    }

    /** The distinct values that a text lists. One that lists none is a blank. */
    static List<String> parts(String text, @Nullable String separator) {
        if (separator == null) {
            return List.of(text);
        }
        Set<String> parts = new LinkedHashSet<>();
        for (int from = 0, to; from <= text.length(); from = to + separator.length()) {
            to = text.indexOf(separator, from);
            to = to < 0 ? text.length() : to;
            parts.add(FieldText.clean(text.substring(from, to)));
        }
        parts.remove("");
        return parts.isEmpty() ? List.of("") : List.copyOf(parts);
    }

    /** Merges come before the split, and apply again to each value that the field lists. */
    List<String> parts(String text) {
        if (!merges) {
            return parts(text, separator);
        }
        List<String> parts = parts(mergeBefore.apply(text), separator).stream()
                .flatMap(part -> parts(mergeBefore.apply(part), separator).stream())
                .filter(part -> !part.isEmpty())
                .distinct()
                .toList();
        return parts.isEmpty() ? List.of("") : parts;
    }

    Level level() {
        return level;
    }

    Column column() {
        return column;
    }

    boolean isSplit() {
        return separator != null;
    }

    /** Whether its values are the source's texts, so that a block's entries serve as they are. */
    boolean isAsStored() {
        return level.isPlain() && seesSource();
    }

    /** Whether it is given the source's texts, one for each row. */
    boolean seesSource() {
        return column.lookUp() == null && separator == null && !merges;
    }

    /** Numbers of one bucket have one {@link #value}. */
    Buckets buckets() {
        return buckets;
    }

    /** Blank if it is missing, and null if it is not the date or the number that the level needs. */
    @Nullable
    String value(String text) {
        String merged = mergeBefore.apply(text);
        if (level.isPlain()) {
            return merged;
        }
        String rolled = dates == null ? band(merged) : datePart(dates, merged);
        return rolled == null ? null : mergeAfter.apply(rolled);
    }

    LoadReport.Reason fault() {
        return dates == null ? LoadReport.Reason.UNREADABLE_NUMBER : LoadReport.Reason.UNREADABLE_DATE;
    }

    private @Nullable String datePart(DateReader reader, String text) {
        LocalDate date = reader.read(text).orElse(null);
        if (date == null) {
            return DateReader.isMissing(text) ? "" : null;
        }
        String known = names.get(date);
        return known != null
                ? known
                : names.computeIfAbsent(
                        date, unused -> level.part().orElseThrow().of(date));
    }

    private @Nullable String band(String text) {
        BigDecimal number = Numbers.read(text, mark).orElse(null);
        if (number == null) {
            return FieldKind.isNothing(text) ? "" : null;
        }
        BigDecimal width = level.band().orElseThrow();
        BigDecimal index = number.divide(width, 0, RoundingMode.FLOOR);
        String known = names.get(index);
        return known != null
                ? known
                : names.computeIfAbsent(index, unused -> {
                    BigDecimal start = index.multiply(width);
                    return plain(start) + UP_TO + plain(start.add(width));
                });
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** The number at which a band starts, from its name. Any other text comes back as it is. */
    static String startOfBand(String name) {
        return name.contains(UP_TO) ? name.substring(0, name.indexOf(UP_TO)) : name;
    }
}
