package diamonddicing.table.internal.shape;

import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.DatePart;
import diamonddicing.table.Table;
import diamonddicing.table.internal.options.DecimalMark;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.values.DateReader;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where a dimension can go: along dates, bands of numbers, and columns that determine one another, as a city does its
 * state and a key its lookup's columns. They are found in a sample of the rows.
 *
 * @param up coarser levels, the nearest first
 * @param down finer levels, the nearest first
 */
public record Levels(List<Level> up, List<Level> down) {
    private static final List<DatePart> CALENDAR =
            List.of(DatePart.DAY, DatePart.MONTH, DatePart.QUARTER, DatePart.YEAR);
    private static final Pattern PERIOD_NAME = Pattern.compile("(?i)year|quarter|month|week|day|season|period|term");
    private static final Pattern INSTANT_NAME = Pattern.compile("(?i).*(time|date|_at$|^ts$).*");
    private static final int[] BANDS = {100, 30, 12, 5};

    /** For one of a spec's dimensions, as it is named there. Levels that are dimensions already are left out. */
    public static Levels of(Table table, CubeSpec spec, String dimension, Progress progress) {
        Columns columns = new Columns(table.columns(), spec.rules(), List.of(), progress);
        Level level = columns.level("", dimension);
        RowSample sample = new RowSample(table.stored(), columns.all());
        Column column = columns.find(level.column());
        List<Level> up = new ArrayList<>();
        List<Level> down = new ArrayList<>();
        List<Level> ladder = ladder(level, sample.distinct(column));
        int place = ladder.indexOf(
                level.part().equals(Optional.of(DatePart.WEEKDAY)) ? Level.of(level.column(), DatePart.MONTH) : level);
        ladder.subList(0, place).forEach(finer -> down.add(0, finer));
        if (ladder.get(place).equals(level)) {
            up.addAll(ladder.subList(place + 1, ladder.size()));
        }
        if (place <= 1 && ladder.contains(Level.of(level.column(), DatePart.DAY))) {
            up.add(Level.of(level.column(), DatePart.WEEKDAY));
        }
        if (level.isPlain()) {
            Comparator<Column> bySize =
                    Comparator.comparingInt(other -> sample.distinct(other).size());
            columns.all().stream()
                    .filter(other -> isAbove(other, column, sample))
                    .sorted(bySize.reversed())
                    .forEach(other -> up.add(Level.of(other.name())));
            columns.all().stream()
                    .filter(other -> isAbove(column, other, sample))
                    .sorted(bySize)
                    .forEach(other -> down.add(Level.of(other.name())));
        }
        List<Level> taken = spec.dimensions().stream()
                .map(typed -> columns.level("", typed))
                .toList();
        up.removeAll(taken);
        down.removeAll(taken);
        return new Levels(List.copyOf(up), List.copyOf(down));
    }

    /** An instant seldom recurs, so it lies in one value of nearly any column. It is a level only below other times. */
    private static boolean isAbove(Column coarser, Column finer, RowSample sample) {
        return sample.isAbove(coarser, finer)
                && (!holdsTimes(finer.name(), sample.distinct(finer))
                        || coarser.source() == finer.source()
                        || PERIOD_NAME.matcher(coarser.name()).find()
                        || holdsTimes(coarser.name(), sample.distinct(coarser)));
    }

    private static boolean holdsTimes(String column, List<String> values) {
        return FirstGuess.content(values.stream()) == Catalog.Content.DATES
                || (INSTANT_NAME.matcher(column).matches()
                        && !values.isEmpty()
                        && values.stream().allMatch(DateReader::isUnixTime));
    }

    /** The roll-ups of the level's own column, from the column itself to the coarsest. */
    private static List<Level> ladder(Level level, List<String> values) {
        List<Level> ladder = new ArrayList<>(List.of(Level.of(level.column())));
        Catalog.Content content = FirstGuess.content(values.stream());
        if (level.part().isPresent() || (level.isPlain() && holdsTimes(level.column(), values))) {
            CALENDAR.forEach(part -> ladder.add(Level.of(level.column(), part)));
        } else if (level.band().isPresent()
                || (content == Catalog.Content.NUMBERS && !FirstGuess.isKey(level.column()))) {
            Stream.concat(widths(values), level.band().stream())
                    .sorted()
                    .map(width -> Level.of(level.column(), width))
                    .distinct()
                    .forEach(ladder::add);
        }
        return ladder;
    }

    private static Stream<BigDecimal> widths(List<String> values) {
        List<BigDecimal> numbers = values.stream()
                .flatMap(text -> Numbers.typed(text, DecimalMark.POINT).stream())
                .sorted()
                .toList();
        BigDecimal range = numbers.isEmpty()
                ? BigDecimal.ZERO
                : numbers.get(numbers.size() - 1).subtract(numbers.get(0));
        return Arrays.stream(BANDS)
                .filter(bands -> range.signum() > 0 && bands < numbers.size())
                .mapToObj(bands -> Histogram.roundUp(range.divide(BigDecimal.valueOf(bands), MathContext.DECIMAL64)));
    }
}
