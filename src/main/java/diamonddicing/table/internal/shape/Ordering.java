package diamonddicing.table.internal.shape;

import diamonddicing.table.DatePart;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.DateOrder;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.values.DateReader;
import diamonddicing.table.internal.values.DateText;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.NumberText;
import diamonddicing.table.internal.values.TimeOfDay;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Turns fields, and the value of a condition, into things that compare: numbers, days, times, or plain text. */
final class Ordering<T extends Comparable<? super T>> {
    private final Function<String, Optional<T>> ofField;
    private final Function<String, Optional<T>> ofValue;
    private final Verdict unreadable;

    private Ordering(Function<String, Optional<T>> ofField, Function<String, Optional<T>> ofValue, Verdict unreadable) {
        this.ofField = ofField;
        this.ofValue = ofValue;
        this.unreadable = unreadable;
    }

    /** What a field and a condition's value are compared as. */
    enum Basis {
        /** The level's own bands or parts of dates. */
        LEVEL,
        YEARS,
        MONTHS,
        DAYS,
        TIMES,
        NUMBERS,
        TEXT;

        /** By what the value is, where the column bears it out. */
        static Basis of(Field field, String value, ColumnReaders readers) {
            if (!field.level().isPlain()) {
                return LEVEL;
            }
            FieldKind kind = readers.kind(field.column());
            if (kind == FieldKind.NUMBER && value.chars().allMatch(Character::isDigit) && !value.isEmpty()) {
                return NUMBERS;
            }
            if (kind == FieldKind.DATE && FieldKind.isYear(value)) {
                return YEARS;
            }
            if (TimeOfDay.seconds(value).isPresent() && readers.holdsTimes(field.column())) {
                return TIMES;
            }
            return DateText.parse(value)
                    .map(date -> date.hasDay() ? DAYS : MONTHS)
                    .orElseGet(() -> NumberText.isNumber(value) ? NUMBERS : TEXT);
        }
    }

    /** Empty where only text is compared. */
    static Optional<Ordering<?>> of(Basis basis, Field field, ColumnReaders readers) {
        Column column = field.column();
        return switch (basis) {
            case LEVEL -> Optional.of(ofLevel(field.level(), column, readers));
            case YEARS -> Optional.of(ofDates(column, DatePart.YEAR, readers));
            case MONTHS -> Optional.of(ofDates(column, DatePart.MONTH, readers));
            case DAYS -> Optional.of(ofDates(column, DatePart.DAY, readers));
            case TIMES -> Optional.of(new Ordering<>(TimeOfDay::secondsIn, TimeOfDay::seconds, Verdict.NOT_A_DATE));
            case NUMBERS -> {
                DecimalMark mark = readers.mark(column);
                yield Optional.of(new Ordering<>(
                        text -> Numbers.read(text, mark), text -> Numbers.typed(text, mark), Verdict.NOT_A_NUMBER));
            }
            case TEXT -> Optional.empty();
        };
    }

    private static Ordering<?> ofLevel(Level level, Column column, ColumnReaders readers) {
        Function<String, Optional<BigDecimal>> start =
                text -> Numbers.typed(Field.startOfBand(text), DecimalMark.POINT);
        return level.part()
                .filter(part -> part != DatePart.YEAR)
                .<Ordering<?>>map(part -> ofDatePart(part, column, readers))
                .orElseGet(() -> new Ordering<>(start, start, Verdict.NOT_A_NUMBER));
    }

    static Ordering<String> ofText(UnaryOperator<String> key) {
        return new Ordering<>(
                text -> Optional.of(key.apply(text)), text -> Optional.of(key.apply(text)), Verdict.FAILS);
    }

    private static Ordering<LocalDate> ofDates(Column column, DatePart part, ColumnReaders readers) {
        DateReader reader = readers.dates(column, part, new Findings());
        UnaryOperator<LocalDate> start = date ->
                part == DatePart.DAY ? date : part == DatePart.MONTH ? date.withDayOfMonth(1) : date.withDayOfYear(1);
        return new Ordering<>(
                text -> reader.read(text).map(start),
                text -> part == DatePart.YEAR
                        ? Optional.of(LocalDate.of(Integer.parseInt(text), 1, 1))
                        : typedDate(text, readers.dateOrder(column)),
                Verdict.NOT_A_DATE);
    }

    private static Ordering<?> ofDatePart(DatePart part, Column column, ColumnReaders readers) {
        if (part == DatePart.WEEKDAY) {
            Function<String, Optional<DayOfWeek>> day = text -> Arrays.stream(DayOfWeek.values())
                    .filter(each -> each.name().equalsIgnoreCase(text))
                    .findFirst();
            return new Ordering<>(day, day, Verdict.NOT_A_DATE);
        }
        // These parts are spelled so that text order is time order.
        return new Ordering<String>(
                Optional::of,
                text -> part == DatePart.QUARTER && text.matches("(?i)\\d{4}-q[1-4]")
                        ? Optional.of(text.toUpperCase(Locale.ROOT))
                        : typedDate(text, readers.dateOrder(column)).map(part::of),
                Verdict.NOT_A_DATE);
    }

    private static Optional<LocalDate> typedDate(String text, Optional<DateOrder> ofColumn) {
        if (!DateReader.withoutTime(text).equals(text)) {
            throw new InputException("Dates compare by the day, so “" + text + "” cannot have a time of day.");
        }
        return DateText.parse(text).map(date -> {
            List<LocalDate> readings = Arrays.stream(DateOrder.values())
                    .filter(date::fits)
                    .map(date::in)
                    .distinct()
                    .toList();
            return readings.size() == 1
                    ? readings.get(0)
                    : date.in(ofColumn.or(() -> Optional.of(DateOrder.DAY_FIRST).filter(unused -> date.dotted()))
                            .orElseThrow(() -> new InputException(
                                    "“" + text + "” could have the day or the month first. Write it as "
                                            + readings.get(0) + " or " + readings.get(1) + ".")));
        });
    }

    /** A condition's value as this ordering reads it: a number, a day, or else. */
    Optional<?> read(String value) {
        return ofValue.apply(value);
    }

    /** Finds those of some values that a field equals, in one step however many they are. */
    Function<String, List<String>> finder(List<String> values) {
        Map<T, List<String>> byReading = new TreeMap<>();
        values.forEach(value -> ofValue.apply(value)
                .ifPresent(read -> byReading
                        .computeIfAbsent(read, unused -> new ArrayList<>())
                        .add(value)));
        return text -> ofField.apply(text).map(byReading::get).orElse(List.of());
    }

    /** Empty if the condition's value is not of this ordering's kind. */
    Optional<Function<String, Verdict>> test(Condition.Operator operator, String value) {
        return ofValue.apply(value)
                .map(bound -> text -> ofField.apply(text)
                        .map(read -> Verdict.of(operator.accepts(read.compareTo(bound))))
                        .orElseGet(() -> DateReader.isMissing(text) ? Verdict.FAILS : unreadable));
    }
}
