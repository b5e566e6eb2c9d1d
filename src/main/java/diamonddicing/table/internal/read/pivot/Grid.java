package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.internal.options.ColumnList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each column of a cross-table holds.
 *
 * @param labels the columns that name a row, before its numbers
 * @param notes the other columns that describe it, such as a taxonomy after the counts
 */
record Grid(List<Integer> labels, List<Integer> numbers, List<Integer> notes) {
    /** The numbers are in the columns from {@code first} to just before {@code end}. */
    static Grid of(int corner, int first, int end, int width) {
        return new Grid(range(corner, first), range(first, end), range(end, width));
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    /** From the user's list of the columns that hold no numbers. Blank columns before the corner hold nothing. */
    static Grid typed(String typed, List<String> names, int corner) {
        Set<Integer> listed = new TreeSet<>(ColumnList.parse(typed, names));
        List<Integer> numbers = IntStream.range(corner, names.size())
                .filter(column -> !listed.contains(column))
                .boxed()
                .toList();
        int first = numbers.isEmpty() || listed.stream().allMatch(column -> column > numbers.get(0))
                ? names.size()
                : numbers.get(0);
        return new Grid(
                listed.stream().filter(column -> column < first).toList(),
                numbers,
                listed.stream().filter(column -> column > first).toList());
    }

    /** The columns that hold no numbers, as {@link #typed} takes them. */
    String spelled(List<String> names) {
        return ColumnList.spell(Stream.concat(labels.stream(), notes.stream()).toList(), names);
    }

    /** The same, with the first and the last few columns of numbers taken for labels and notes. */
    Grid narrowed(int first, int last) {
        int end = numbers.size() - last;
        return new Grid(
                Stream.concat(labels.stream(), numbers.subList(0, first).stream())
                        .toList(),
                numbers.subList(first, end),
                Stream.concat(numbers.subList(end, numbers.size()).stream(), notes.stream())
                        .toList());
    }
}
