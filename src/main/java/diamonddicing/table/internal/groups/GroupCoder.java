package diamonddicing.table.internal.groups;

import diamonddicing.table.DatePart;
import diamonddicing.table.InputException;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rollup.DimensionCoder;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.table.internal.store.ByteDictionary;
import diamonddicing.table.internal.store.ColumnChunk;
import diamonddicing.table.internal.values.Lookalikes;
import diamonddicing.table.internal.values.NaturalOrder;
import diamonddicing.work.Progress;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Sorts shaped rows into groups by one column or level. Its values are spelled as a dimension's would be, but a blank is a
 * group too, and a field that is split is in a group for each of its values. Threads may share it.
 */
final class GroupCoder {
    private static final int GLANCED_BLOCKS = 6;

    private final Level level;
    private final int column;
    private final int most;
    private final DimensionCoder coder;
    private final List<String> groups;
    private final int[][] groupsOfField;

    /** Refuses a column with far more than {@code most} values. Some may be those of rows that are left out. */
    GroupCoder(ShapedTable table, Level level, RowRules rules, int most, Progress progress) {
        this.level = level;
        this.most = most;
        column = table.column(level);
        List<ColumnChunk> chunks = table.rows().blocks().stream()
                .map(block -> block.columns().get(column))
                .toList();
        UnaryOperator<String> key = Lookalikes.key(rules);
        glance(chunks, key);
        coder = new DimensionCoder(
                level.text(),
                chunks,
                rules.with(RowOption.BLANKS.of("keep")),
                table.rows().spill(),
                progress);
        List<String> fields = coder.dimension().values();
        Map<String, String> spellings = new HashMap<>();
        for (String field : fields) {
            ShapedTable.values(field).forEach(value -> spellings.putIfAbsent(key.apply(value), value));
            requireAtMost(spellings.size() / 2);
        }
        groups = spellings.values().stream().sorted(order(level)).toList();
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.range(0, groups.size()).forEach(group -> numbers.put(key.apply(groups.get(group)), group));
        groupsOfField = fields.stream()
                .map(field -> ShapedTable.values(field).stream()
                        .map(key)
                        .distinct()
                        .mapToInt(value -> numbers.getOrDefault(value, 0))
                        .toArray())
                .toArray(int[][]::new);
        refuseIfUnreadable();
    }

    /** Listing millions of ids takes seconds, and a few blocks show at once that there are too many. */
    private void glance(List<ColumnChunk> chunks, UnaryOperator<String> key) {
        if (chunks.size() <= GLANCED_BLOCKS) {
            return;
        }
        Set<String> seen = new HashSet<>();
        for (ColumnChunk chunk : chunks.subList(0, GLANCED_BLOCKS)) {
            ColumnChunk.Entries entries = chunk.entries();
            for (int entry = 0; entry < entries.count(); entry++) {
                ShapedTable.values(FieldText.clean(entries.string(entry))).forEach(value -> seen.add(key.apply(value)));
            }
            requireAtMost(seen.size() / 2);
        }
    }

    void requireAtMost(int count) {
        if (count > most) {
            throw new InputException("“" + level.text() + "” has more than " + Limits.number(most)
                    + " values, the limit on groups. Choose another column, put dates in longer periods (as in date:year)"
                    + " or numbers in wider bands (as in price:100), or filter the rows.");
        }
    }

    private void refuseIfUnreadable() {
        if (groups.contains(ShapedTable.UNREADABLE) && groups.stream().allMatch(group -> rank(group) > 0)) {
            throw new InputException("“" + level.column() + "” holds no "
                    + (level.part().isPresent() ? "dates" : "numbers") + ", so it cannot be taken as "
                    + level.text() + ".");
        }
    }

    /** Numbers and bands by size, dates and weekdays by time, and other texts as people expect. Blanks come last. */
    private static Comparator<String> order(Level level) {
        Comparator<String> byValue = NaturalOrder::compare;
        if (level.band().isPresent()) {
            byValue = Comparator.comparing((String band) -> band.split(" ", 2)[0], byValue);
        } else if (level.part().equals(Optional.of(DatePart.WEEKDAY))) {
            byValue = Comparator.comparingLong(day -> Arrays.stream(DayOfWeek.values())
                    .takeWhile(each -> !each.name().equalsIgnoreCase(day))
                    .count());
        }
        return Comparator.comparingInt(GroupCoder::rank)
                .thenComparing(byValue)
                .thenComparing(Comparator.naturalOrder());
    }

    private static int rank(String group) {
        return group.isEmpty() ? 1 : group.equals(ShapedTable.UNREADABLE) ? 2 : 0;
    }

    Level level() {
        return level;
    }

    int count() {
        return groups.size();
    }

    String name(int group) {
        return groups.get(group).equals(ShapedTable.UNREADABLE) ? GroupedRows.UNREADABLE : groups.get(group);
    }

    /** The groups of each row of a block. One thread reuses it block after block. */
    static final class Fields {
        private final int[] codeOfEntry;
        private final char[] entryOfRow;
        private final byte[] buffer;
        private int[][] groupsOfField = {};

        Fields(ShapedTable table) {
            int capacity =
                    table.rows().blocks().stream().mapToInt(Block::rows).max().orElse(0);
            codeOfEntry = new int[capacity];
            entryOfRow = new char[capacity];
            buffer = new byte[capacity * Character.BYTES + ByteDictionary.PADDING];
        }

        void read(GroupCoder by, Block block) {
            ColumnChunk chunk = block.columns().get(by.column);
            by.coder.code(chunk, codeOfEntry);
            chunk.readCodes(block.rows(), entryOfRow, buffer);
            groupsOfField = by.groupsOfField;
        }

        int capacity() {
            return entryOfRow.length;
        }

        int[] groupsOf(int row) {
            return groupsOfField[codeOfEntry[entryOfRow[row]]];
        }
    }
}
