package diamonddicing.table;

import java.text.Normalizer;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a column from what a user typed. */
public final class ColumnNames {
    private static final int LISTED = 20;

    private ColumnNames() {}

    /** An exact name wins, then a name in another letter case, then a position from 1. */
    public static OptionalInt lookUp(List<String> columns, String typed) {
        String name = Normalizer.normalize(typed.strip(), Normalizer.Form.NFC);
        if (columns.contains(name)) {
            return OptionalInt.of(columns.indexOf(name));
        }
        return IntStream.range(0, 2 * columns.size())
                .filter(i -> i < columns.size()
                        ? columns.get(i).equalsIgnoreCase(name)
                        : name.equals(String.valueOf(i - columns.size() + 1)))
                .map(i -> i % columns.size())
                .findFirst();
    }

    /** Like {@link #lookUp}, but fails with a message that lists the columns. */
    public static int find(List<String> columns, String typed) {
        return lookUp(columns, typed)
                .orElseThrow(() -> new InputException(
                        "There is no column “" + typed + "”. The columns are: " + list(columns) + "."));
    }

    public static String list(List<String> names) {
        String more = names.size() > LISTED ? ", and " + (names.size() - LISTED) + " more" : "";
        return names.stream().limit(LISTED).collect(Collectors.joining(", ")) + more;
    }
}
