package diamonddicing.table.internal.advice;

import diamonddicing.table.Notice;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.StoredTable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fields that stand on a group's first line only, as an order's status does in a shop's export of order lines. */
final class FirstLines {
    private static final int SAMPLE_ROWS = 3000;
    private static final int MOST_KEYS = 60;
    private static final int FEWEST_GROUPS = 2;
    /** Unless so many of its fields are followed by a blank, the other columns are not even read. */
    private static final double FEWEST_BREAKS = 0.02;

    private final List<String> names;
    private final Block block;

    private FirstLines(StoredTable table) {
        names = table.columns();
        block = table.blocks().get(0);
    }

    /** Tells whether it warned. */
    static boolean warn(ShapedTable table, Findings findings) {
        if (table.source().blocks().isEmpty() || table.source().reading().repeatsColumn() >= 0) {
            return false;
        }
        Optional<Notice> doubt =
                new FirstLines(table.source()).doubt(table.sourceColumnsOfValues(), table.sourceNames());
        doubt.ifPresent(findings.warnings()::add);
        return doubt.isPresent();
    }

    private List<String> fields(int column) {
        return Samples.of(block, column, SAMPLE_ROWS);
    }

    private Optional<Notice> doubt(List<Integer> used, List<String> shown) {
        for (int column : used.stream().filter(each -> breaksOff(fields(each))).toList()) {
            for (int key = 0; key < Math.min(MOST_KEYS, names.size()); key++) {
                Optional<int[]> groups = key == column ? Optional.empty() : groups(key);
                if (groups.filter(starts -> isOnFirstLines(fields(column), starts))
                        .isPresent()) {
                    return Optional.of(new Notice(
                            "“" + shown.get(column) + "” is filled in only on the first line of each “" + shown.get(key)
                                    + "”, so the other lines count as blank. Does it hold for them too?",
                            fix(used, key, groups.get())));
                }
            }
        }
        return Optional.empty();
    }

    /** It replaces any earlier such fix, so it also names the columns in use that are filled in already. */
    private Notice.Fix fix(List<Integer> used, int key, int[] starts) {
        String columns = used.stream()
                .filter(column -> column == key ? fields(key).contains("") : isOfWholeGroups(fields(column), starts))
                .map(this::name)
                .collect(Collectors.joining(","));
        return ReadingOption.FILL_DOWN.fix("Copy it to the other lines", columns + " per " + name(key));
    }

    private String name(int column) {
        return names.get(column).contains(",") ? String.valueOf(column + 1) : names.get(column);
    }

    private static boolean breaksOff(List<String> fields) {
        long filled = fields.stream().filter(field -> !field.isEmpty()).count();
        long breaks = IntStream.range(1, fields.size())
                .filter(row -> fields.get(row).isEmpty() && !fields.get(row - 1).isEmpty())
                .count();
        return breaks >= Math.max(FEWEST_GROUPS, FEWEST_BREAKS * filled);
    }

    /**
     * For each row, the row on which its group starts, if the column's values come in one run each. The table's first
     * column may itself stand on first lines only.
     */
    private Optional<int[]> groups(int key) {
        List<String> fields = fields(key);
        Set<String> seen = new HashSet<>();
        int[] starts = new int[fields.size()];
        for (int row = 0; row < starts.length; row++) {
            String field = fields.get(row);
            if (row > 0 && (field.equals(fields.get(starts[row - 1])) || (field.isEmpty() && key == 0))) {
                starts[row] = starts[row - 1];
            } else if (!field.isEmpty() && seen.add(field)) {
                starts[row] = row;
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(starts);
    }

    /** No later line has it, and most groups with later lines have it on their first. */
    private static boolean isOnFirstLines(List<String> fields, int[] starts) {
        int[] later = IntStream.range(0, starts.length)
                .filter(row -> starts[row] != row)
                .toArray();
        int[] groups = Arrays.stream(later).map(row -> starts[row]).distinct().toArray();
        long filled =
                Arrays.stream(groups).filter(row -> !fields.get(row).isEmpty()).count();
        return Arrays.stream(later).allMatch(row -> fields.get(row).isEmpty())
                && filled >= FEWEST_GROUPS
                && 2 * filled > groups.length;
    }

    private static boolean isOfWholeGroups(List<String> fields, int[] starts) {
        return IntStream.range(0, starts.length)
                        .allMatch(row -> starts[row] == row || fields.get(row).isEmpty())
                || IntStream.range(0, starts.length)
                        .allMatch(row -> fields.get(row).equals(fields.get(starts[row])));
    }
}
