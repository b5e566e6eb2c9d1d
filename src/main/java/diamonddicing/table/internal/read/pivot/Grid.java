package diamonddicing.table.internal.read.pivot;

import diamonddicing.table.ColumnNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What each column of a cross-table holds.
 *
 * @param labels the columns that name a row, before its numbers
 * @param notes the other columns that describe it, such as a taxonomy after the counts
 */
record Grid(List<Integer> labels, List<Integer> numbers, List<Integer> notes) {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\s*-\\s*(\\d{1,9})");

    /** The numbers are in the columns from {@code first} to just before {@code end}. */
    static Grid of(int corner, int first, int end, int width) {
        return new Grid(range(corner, first), range(first, end), range(end, width));
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    /** From the user's list of the columns that hold no numbers. Blank columns before the corner hold nothing. */
    static Grid typed(String typed, List<String> names, int corner) {
        Set<Integer> listed = columnsIn(typed, names);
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

    /** Names, positions and ranges of positions, with commas between. The result is in the table's order. */
    static Set<Integer> columnsIn(String typed, List<String> names) {
        Set<Integer> columns = new TreeSet<>();
        List<String> parts = List.of(typed.split(",", -1));
        for (int from = 0, to; from < parts.size(); from = to) {
            // A name may hold commas itself.
            to = parts.size();
            while (to > from + 1
                    && ColumnNames.lookUp(names, String.join(",", parts.subList(from, to)))
                            .isEmpty()) {
                to--;
            }
            String part = String.join(",", parts.subList(from, to)).strip();
            Matcher range = RANGE.matcher(part);
            if (range.matches() && !names.contains(part)) {
                int one = ColumnNames.find(names, "column " + range.group(1));
                int other = ColumnNames.find(names, "column " + range.group(2));
                columns.addAll(range(Math.min(one, other), Math.max(one, other) + 1));
            } else {
                columns.add(ColumnNames.find(names, part));
            }
        }
        return columns;
    }

    /** The columns that hold no numbers, as {@link #typed} takes them. */
    String spelled(List<String> names) {
        List<Integer> all = Stream.concat(labels.stream(), notes.stream()).toList();
        List<String> parts = new ArrayList<>();
        for (int from = 0, to; from < all.size(); from = to) {
            to = from + 1;
            while (to < all.size() && all.get(to) == all.get(to - 1) + 1) {
                to++;
            }
            String place = all.get(from) + 1 + (to > from + 1 ? "-" + (all.get(to - 1) + 1) : "");
            // A column may be named by a number, and a name wins over a position.
            parts.add(to == from + 1 && names.contains(place) ? place + "-" + place : place);
        }
        return String.join(",", parts);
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
