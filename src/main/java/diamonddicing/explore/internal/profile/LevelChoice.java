package diamonddicing.explore.internal.profile;

import diamonddicing.table.DatePart;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.FirstGuess;
import diamonddicing.table.internal.shape.Histogram;
import diamonddicing.table.internal.values.DateColumn;
import diamonddicing.table.internal.values.DateReader;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.NumberColumn;
import diamonddicing.table.internal.values.NumberReader;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses bands for a column of numbers, and periods for one of dates, that give about a dozen bars. */
final class LevelChoice {
    /** So few numbers or days, such as ratings, are shown as they are. */
    private static final int FEW = 12;

    private static final int FIELDS_FOR_KIND = 100;
    private static final int NUMBERS = 4_000;
    private static final int SERIAL_GAP = 10;

    /** Bands are fitted to the numbers between these percentiles, so that an outlier does not widen them. */
    private static final int OUTER_PERCENT = 5;

    private static final int DAYS_FOR_YEARS = 4 * 365;
    private static final int DAYS_FOR_QUARTERS = 550;
    private static final int DAYS_FOR_MONTHS = 45;

    private LevelChoice() {}

    /** {@code fields} has a text for each sampled row. It refuses dates whose order of day and month is open. */
    static Level of(String column, List<String> distinct, Stream<String> fields, RowRules rules) {
        if (distinct.size() <= FEW) {
            return Level.of(column);
        }
        FieldKind kind = FieldKind.ofMost(distinct.subList(0, Math.min(FIELDS_FOR_KIND, distinct.size())));
        boolean unixTimes = kind == FieldKind.NUMBER
                && column.matches("(?i).*(time|date).*")
                && distinct.stream().allMatch(text -> text.isEmpty() || DateReader.isUnixTime(text));
        if (kind == FieldKind.DATE || unixTimes) {
            return Level.of(column, period(column, distinct, rules));
        }
        return kind == FieldKind.NUMBER
                        && (!FirstGuess.isKey(column) || distinct.stream().allMatch(FieldKind::isYear))
                ? width(distinct, fields.toList())
                        .map(band -> Level.of(column, band))
                        .orElse(Level.of(column))
                : Level.of(column);
    }

    /** Whether these are whole numbers that fill a good part of their range, as ids do and amounts seldom. */
    static boolean areSerialNumbers(List<String> distinct) {
        List<String> given =
                distinct.stream().filter(text -> !FieldKind.isNothing(text)).toList();
        if (given.isEmpty() || !given.stream().allMatch(text -> text.matches("\\d{1,15}"))) {
            return false;
        }
        LongSummaryStatistics numbers =
                given.stream().mapToLong(Long::parseLong).summaryStatistics();
        return numbers.getMax() - numbers.getMin() <= SERIAL_GAP * numbers.getCount();
    }

    private static DatePart period(String column, List<String> distinct, RowRules rules) {
        List<String> days =
                distinct.stream().map(DateReader::withoutTime).distinct().toList();
        DateReader reader = DateColumn.reader(
                column,
                DateReader.isUnixTime(days.get(days.size() - 1)) ? List.of() : days,
                DatePart.MONTH,
                rules,
                new Findings(),
                Progress.NONE);
        LongSummaryStatistics seen = days.stream()
                .flatMap(text -> reader.read(text).stream())
                .mapToLong(LocalDate::toEpochDay)
                .summaryStatistics();
        long span = seen.getCount() == 0 ? DAYS_FOR_YEARS : seen.getMax() - seen.getMin();
        if (span >= DAYS_FOR_QUARTERS) {
            return span >= DAYS_FOR_YEARS ? DatePart.YEAR : DatePart.QUARTER;
        }
        return span >= DAYS_FOR_MONTHS ? DatePart.MONTH : DatePart.DAY;
    }

    private static Optional<BigDecimal> width(List<String> distinct, List<String> fields) {
        boolean commas = distinct.stream().anyMatch(text -> text.matches("[^.]*\\d,(\\d{1,2}|\\d{4,})\\D*"));
        NumberReader reader = new NumberReader(commas ? DecimalMark.COMMA : DecimalMark.POINT);
        int stride = 1 + fields.size() / NUMBERS;
        List<BigDecimal> numbers = Stream.iterate(0, row -> row < fields.size(), row -> row + stride)
                .filter(row -> NumberColumn.read(reader, fields.get(row)) == NumberReader.Kind.NUMBER)
                .map(row -> reader.value())
                .sorted()
                .toList();
        if (numbers.isEmpty()) {
            return Optional.empty();
        }
        int outer = numbers.size() * OUTER_PERCENT / 100;
        BigDecimal inner = numbers.get(numbers.size() - 1 - outer).subtract(numbers.get(outer));
        BigDecimal all = numbers.get(numbers.size() - 1).subtract(numbers.get(0));
        int decimals = numbers.stream()
                .mapToInt(number -> number.stripTrailingZeros().scale())
                .max()
                .orElse(0);
        return Optional.of(inner.signum() > 0 ? inner : all)
                .filter(range -> range.signum() > 0)
                .map(range -> range.divide(BigDecimal.valueOf(FEW), MathContext.DECIMAL64))
                .map(width -> Histogram.roundUp(width.max(BigDecimal.valueOf(1, decimals))));
    }
}
