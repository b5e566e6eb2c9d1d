package diamonddicing.table.internal.options;

import diamonddicing.table.ColumnNames;
import diamonddicing.table.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Several columns in one option: names, positions and ranges of positions, with commas between, as in {@code 1-6,taxonomy}. */
public final class ColumnList {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\s*-\\s*(\\d{1,9})");

    private ColumnList() {}

    /** The columns from 0, in the table's order. */
    public static List<Integer> parse(String typed, List<String> names) {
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
                int one = place(range.group(1), names);
                int other = place(range.group(2), names);
                IntStream.rangeClosed(Math.min(one, other), Math.max(one, other))
                        .forEach(columns::add);
            } else {
                columns.add(ColumnNames.find(names, part));
            }
        }
        return List.copyOf(columns);
    }

    private static int place(String position, List<String> names) {
        int column = Integer.parseInt(position) - 1;
        if (column < 0 || column >= names.size()) {
            throw new InputException(
                    "There is no column " + position + ". They are numbered from 1 to " + names.size() + ".");
        }
        return column;
    }

    /** The columns are from 0, in the table's order. */
    public static String spell(List<Integer> columns, List<String> names) {
        List<String> parts = new ArrayList<>();
        for (int from = 0, to; from < columns.size(); from = to) {
            to = from + 1;
            while (to < columns.size() && columns.get(to) == columns.get(to - 1) + 1) {
                to++;
            }
            String first = String.valueOf(columns.get(from) + 1);
            // A column may be named by a number, and a name wins over a position.
            parts.add(to == from + 1 && !names.contains(first) ? first : first + "-" + (columns.get(to - 1) + 1));
        }
        return String.join(",", parts);
    }
}
