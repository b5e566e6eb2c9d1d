package diamonddicing.table.internal.shape;

import diamonddicing.table.Catalog;
import diamonddicing.table.DatePart;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.DateOrder;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Condition.Operator;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.values.DateColumn;
import diamonddicing.table.internal.values.DateReader;
import diamonddicing.table.internal.values.DateText;
import diamonddicing.table.internal.values.FieldKind;
import diamonddicing.table.internal.values.NumberColumn;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Counts the rows of a column of numbers or dates in bins of one width. */
public final class Histogram {
    private static final int MOST_BINS = 40;
    private static final int[] ROUND_STEPS = {1, 2, 5, 10};

    /** The rows from one value to under another. Both are spelled as a condition takes them. */
    public record Bin(String from, String to, long rows) {
        /** How much of it lies within some bounds. A bound that cannot be read is passed over. */
        public Cover within(List<Condition> bounds) {
            return bounds.stream()
                    .map(this::within)
                    .min(Comparator.naturalOrder())
                    .orElse(Cover.ALL);
        }

        private Cover within(Condition bound) {
            Optional<BigDecimal> start = Numbers.read(from, DecimalMark.POINT);
            if (start.isEmpty()) {
                return days(bound).orElse(Cover.ALL);
            }
            return Numbers.typed(bound.value(), DecimalMark.POINT)
                    .map(value ->
                            cover(bound.operator(), start.get().compareTo(value), new BigDecimal(to).compareTo(value)))
                    .orElse(Cover.ALL);
        }

        /** A year, a month or a day as a bound stands for all of itself, so "up to June" ends where July starts. */
        private Optional<Cover> days(Condition bound) {
            Optional<DateText> date = FieldKind.isYear(bound.value())
                    ? DateText.parse(bound.value() + "-01")
                    : DateText.parse(bound.value());
            return date.map(typed -> {
                LocalDate first =
                        typed.in(typed.fits(DateOrder.DAY_FIRST) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST);
                LocalDate next = FieldKind.isYear(bound.value())
                        ? first.plusYears(1)
                        : typed.hasDay() ? first.plusDays(1) : first.plusMonths(1);
                Operator operator = bound.operator();
                LocalDate edge = operator == Operator.AT_MOST || operator == Operator.ABOVE ? next : first;
                return cover(
                        isLower(operator) ? Operator.AT_LEAST : Operator.BELOW,
                        LocalDate.parse(from).compareTo(edge),
                        LocalDate.parse(to).compareTo(edge));
            });
        }

        private static boolean isLower(Operator operator) {
            return operator == Operator.AT_LEAST || operator == Operator.ABOVE;
        }

        /** {@code start} and {@code end} tell how the bin's edges compare with the bound. */
        private static Cover cover(Operator operator, int start, int end) {
            boolean lower = isLower(operator);
            if (lower ? end <= 0 : !operator.accepts(start)) {
                return Cover.NONE;
            }
            return (lower ? operator.accepts(start) : end <= 0) ? Cover.ALL : Cover.SOME;
        }
    }

    /** How much of a bin a range takes. */
    public enum Cover {
        NONE,
        SOME,
        ALL
    }

    private BigDecimal least = BigDecimal.ZERO;
    private BigDecimal most = BigDecimal.ZERO;
    private int decimals;
    private boolean any;

    private Histogram() {}

    /** Of a table's first column, some of whose distinct texts are given. */
    static List<Bin> of(
            StoredTable table, Catalog.Content content, List<String> texts, RowRules rules, Progress progress) {
        if (content == Catalog.Content.NUMBERS) {
            DecimalMark mark = NumberColumn.mark(table, "", 0, null, rules, new Findings(), progress);
            return new Histogram()
                    .count(
                            table,
                            text -> Numbers.read(text, mark),
                            number -> number.stripTrailingZeros().toPlainString(),
                            progress);
        }
        if (content == Catalog.Content.DATES) {
            DateReader dates = DateColumn.reader(
                    table.columns().get(0),
                    texts.stream().map(DateReader::withoutTime).distinct().toList(),
                    DatePart.MONTH,
                    rules,
                    new Findings(),
                    progress);
            return new Histogram()
                    .count(
                            table,
                            text -> dates.read(text).map(date -> BigDecimal.valueOf(date.toEpochDay())),
                            day -> LocalDate.ofEpochDay(day.longValueExact()).toString(),
                            progress);
        }
        return List.of();
    }

    /** The least of 1, 2 or 5 times a power of ten that is at least this much, which must be above 0. */
    public static BigDecimal roundUp(BigDecimal amount) {
        int power = amount.precision() - amount.scale() - 1;
        return Arrays.stream(ROUND_STEPS)
                .mapToObj(step -> BigDecimal.valueOf(step, -power))
                .filter(round -> round.compareTo(amount) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private List<Bin> count(
            StoredTable table,
            Function<String, Optional<BigDecimal>> reader,
            Function<BigDecimal, String> speller,
            Progress progress) {
        Facet.forEachValue(table, (text, rows) -> reader.apply(text).ifPresent(this::reach), progress);
        if (!any) {
            return List.of();
        }
        BigDecimal width = roundUp(most.subtract(least)
                .divide(BigDecimal.valueOf(MOST_BINS), MathContext.DECIMAL64)
                .max(BigDecimal.valueOf(1, decimals)));
        BigDecimal start = least.divide(width, 0, RoundingMode.FLOOR).multiply(width);
        ToIntFunction<BigDecimal> binOf = number ->
                number.subtract(start).divide(width, 0, RoundingMode.FLOOR).intValueExact();
        long[] counts = new long[binOf.applyAsInt(most) + 1];
        Facet.forEachValue(
                table,
                (text, rows) -> reader.apply(text).ifPresent(number -> counts[binOf.applyAsInt(number)] += rows),
                progress);
        IntFunction<String> edge = bin -> speller.apply(start.add(width.multiply(BigDecimal.valueOf(bin))));
        return IntStream.range(0, counts.length)
                .mapToObj(bin -> new Bin(edge.apply(bin), edge.apply(bin + 1), counts[bin]))
                .toList();
    }

    private void reach(BigDecimal number) {
        least = any ? least.min(number) : number;
        most = any ? most.max(number) : number;
        decimals = Math.max(decimals, number.scale());
        any = true;
    }
}
