package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.internal.read.layout.HeaderNames;
import diamonddicing.table.internal.read.layout.Zeros;
import diamonddicing.table.internal.values.TotalLabels;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows the look of a table of counts, such as genes by samples, and of the numbers beside them that are no counts. */
final class CountMatrix {
    private static final int FEWEST_COLUMNS = 3;
    private static final int TELLING_COLUMNS = 5;
    private static final int COLUMNS_TRIED = 100;
    private static final int MOST_NOTES = 8;
    private static final int SHARED_LETTERS = 3;

    /** Counts are sparse if one in this many is 0 or blank. */
    private static final int SPARSE = 10;

    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern FEATURE = Pattern.compile(
            "(?i)#?\\s*(otu|asv|feature|gene|transcript|taxon|clade)[ _.]?(id|name)?|(consensus ?)?lineage|taxonomy");
    private static final Pattern NOTE = Pattern.compile(
            "(?i)(\\w+[ _.]?)?length|len|start|end|stop|strand|chr(om(osome)?)?|pos(ition)?|size|gc|confidence|num(otus|asvs)|base_?mean|\\w*id");

    private final List<String> names;
    private final TableSample sample;

    CountMatrix(List<String> names, TableSample sample) {
        this.names = names;
        this.sample = sample;
    }

    /** Whether the numbers are sparse counts under like names, each row with a label of its own. */
    boolean isLikely(Grid grid) {
        List<Integer> counts = counts(grid.numbers());
        boolean named = Stream.concat(grid.labels().stream(), grid.notes().stream())
                .anyMatch(column -> FEATURE.matcher(names.get(column)).matches());
        boolean alike = counts.size() >= TELLING_COLUMNS
                && 2 * grid.numbers().size() > names.size()
                && likeness(counts).isPresent();
        return counts.size() >= FEWEST_COLUMNS
                && !HeaderNames.isMadeUp(names, counts.get(0))
                && (named || alike)
                && grid.labels().stream().anyMatch(sample::isDistinct)
                && isSparse(counts)
                && fields(counts).noneMatch(field -> field.matches("-[\\d.].*"));
    }

    /** The grid without the columns at either end of its numbers that describe a row, as a gene's length does. */
    Grid withoutNotes(Grid grid) {
        List<Integer> all = grid.numbers();
        int most = Math.min(MOST_NOTES, all.size() - FEWEST_COLUMNS);
        for (int notes = most; notes > 0; notes--) {
            for (int first = notes; first >= 0; first--) {
                int end = all.size() - (notes - first);
                List<Integer> counts = counts(all.subList(first, end));
                if (Stream.concat(all.subList(0, first).stream(), all.subList(end, all.size()).stream())
                        .allMatch(column -> isNote(column, counts))) {
                    return grid.narrowed(first, notes - first);
                }
            }
        }
        return grid;
    }

    private List<Integer> counts(List<Integer> numbers) {
        return numbers.stream()
                .filter(column -> !TotalLabels.isMargin(names.get(column)))
                .limit(COLUMNS_TRIED)
                .toList();
    }

    /** Two signs must agree, of: a note's name, a name unlike the counts', and numbers unlike theirs. */
    private boolean isNote(int column, List<Integer> counts) {
        String name = names.get(column);
        if (TotalLabels.isMargin(name) || counts.size() < FEWEST_COLUMNS) {
            return false;
        }
        boolean known = NOTE.matcher(name).matches()
                && counts.stream()
                        .noneMatch(count -> NOTE.matcher(names.get(count)).matches());
        boolean stranger = likeness(counts).filter(like -> !like.test(name)).isPresent();
        if (known == stranger) {
            return known;
        }
        List<String> own = sample.column(column);
        return own.size() > 2
                && (own.stream().distinct().count() == 1
                        ? known || !isAbsent(own.get(0))
                        : own.stream().noneMatch(CountMatrix::isAbsent)
                                && isSparse(counts)
                                && (known
                                        || counts.stream()
                                                .allMatch(count -> sample.column(count).stream()
                                                        .anyMatch(CountMatrix::isAbsent))));
    }

    /** What the names have in common: all but their digits, or their start, or their end. */
    private Optional<Predicate<String>> likeness(List<Integer> columns) {
        String first = names.get(columns.get(0));
        List<Predicate<String>> ways = List.of(
                name -> shape(name).equals(shape(first)),
                name -> name.regionMatches(0, first, 0, SHARED_LETTERS),
                name -> name.regionMatches(
                        name.length() - SHARED_LETTERS, first, first.length() - SHARED_LETTERS, SHARED_LETTERS));
        return ways.stream()
                .filter(way -> columns.stream().map(names::get).allMatch(way))
                .reduce(Predicate::or);
    }

    private static String shape(String name) {
        return DIGITS.matcher(name).replaceAll("0");
    }

    private boolean isSparse(List<Integer> columns) {
        return SPARSE * fields(columns).filter(CountMatrix::isAbsent).count()
                >= fields(columns).count();
    }

    private Stream<String> fields(List<Integer> columns) {
        return columns.stream().map(sample::column).flatMap(List::stream);
    }

    private static boolean isAbsent(String field) {
        return field.isEmpty() || Zeros.isZero(field);
    }
}
