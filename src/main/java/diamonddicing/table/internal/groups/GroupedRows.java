package diamonddicing.table.internal.groups;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Totals;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Table;
import diamonddicing.table.internal.rollup.CodedRows;
import diamonddicing.table.internal.rollup.RetainedRows;
import diamonddicing.table.internal.rollup.RowCoder;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.shape.ShapedBlock;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The rows that a cube uses, in groups by some further columns or levels. Making it reads those columns once. After that,
 * counting the rows of any diamond takes one pass over their codes. The table must stay open while it is in use.
 */
public final class GroupedRows implements AutoCloseable {
    /** The group of the rows whose field is not the date or the number that the level needs. */
    public static final String UNREADABLE = "(unreadable)";

    private final RowCoder coder;
    private final List<GroupCoder> columns;

    /** Some used rows, and those of them that are in the diamond. Totals are in the units of {@link #scale}. */
    public record Group(String value, long rows, long keptRows, long total, long keptTotal) {}

    /** All the used rows as one group, and for each level its groups that have any, in its order. */
    public record Counts(Group all, List<List<Group>> byLevel) {}

    private GroupedRows(RowCoder coder, List<GroupCoder> columns) {
        this.coder = coder;
        this.columns = columns;
    }

    /** Refuses a level with more than {@code mostGroups} values. */
    public static GroupedRows of(Table table, CubeSpec spec, List<String> levels, int mostGroups, Progress progress) {
        RowCoder coder = RowCoder.of(table.stored(), spec, new ShapedTable.Further(levels, List.of()), progress);
        try {
            return new GroupedRows(
                    coder,
                    levels.stream()
                            .map(coder.table()::level)
                            .map(level -> new GroupCoder(coder.table(), level, spec.rules(), mostGroups, progress))
                            .toList());
        } catch (RuntimeException | Error e) {
            coder.close();
            throw e;
        }
    }

    /** As the table spells them. */
    public List<Level> levels() {
        return columns.stream().map(GroupCoder::level).toList();
    }

    public Scale scale() {
        return coder.axes().scale();
    }

    /** {@code kept} is the totals of a diamond of the cube. A row whose dimensions are split counts once in a group. */
    public Counts count(Totals kept, Progress progress) {
        RetainedRows retained = new RetainedRows(coder, kept);
        List<ShapedBlock> blocks = coder.table().blocks();
        Workers<Counter> workers = new Workers<>(() -> new Counter(retained));
        workers.run(0, blocks.size(), (counter, b) -> {
            progress.advance("Counting the rows", (double) b / blocks.size());
            for (ShapedBlock.Piece piece : blocks.get(b).pieces()) {
                counter.add(b, piece);
            }
        });
        Counter sum = workers.states().get(0);
        workers.states().stream().skip(1).forEach(sum::add);
        List<List<Group>> byLevel = new ArrayList<>();
        for (int c = 0; c < columns.size(); c++) {
            GroupCoder column = columns.get(c);
            GroupTally tally = sum.tallies.get(c);
            byLevel.add(IntStream.range(0, column.count())
                    .mapToObj(group -> tally.group(group, column.name(group)))
                    .filter(group -> group.rows() > 0)
                    .toList());
            column.requireAtMost(byLevel.get(c).size());
        }
        return new Counts(sum.all.group(0, ""), byLevel);
    }

    /** One thread's counts. */
    private final class Counter {
        private final RetainedRows retained;
        private final CodedRows rows = coder.newRows();
        private final GroupCoder.Fields fields = new GroupCoder.Fields(coder.table());
        private final boolean[] isKept = new boolean[fields.capacity()];
        private final long[] origins = new long[coder.table().multipliesRows() ? fields.capacity() : 0];
        private final Aggregator aggregator = coder.axes().aggregator();
        private final GroupTally all = new GroupTally(1, aggregator);
        private final List<GroupTally> tallies = columns.stream()
                .map(column -> new GroupTally(column.count(), aggregator))
                .toList();

        Counter(RetainedRows retained) {
            this.retained = retained;
        }

        void add(int block, ShapedBlock.Piece piece) {
            coder.code(piece.rows(), rows);
            IntUnaryOperator sourceRows = piece.sourceRows();
            for (int row = 0; origins.length > 0 && row < rows.count(); row++) {
                origins[row] = (long) (block + 1) << Integer.SIZE | sourceRows.applyAsInt(row);
            }
            for (int row = 0; row < rows.count(); row++) {
                if (rows.reason(row) == null) {
                    isKept[row] = retained.retains(rows, row);
                    put(all, 0, row);
                }
            }
            for (int c = 0; c < columns.size(); c++) {
                fields.read(columns.get(c), piece.rows());
                addGroups(tallies.get(c));
            }
        }

        private void addGroups(GroupTally tally) {
            for (int row = 0; row < rows.count(); row++) {
                if (rows.reason(row) == null) {
                    for (int group : fields.groupsOf(row)) {
                        put(tally, group, row);
                    }
                }
            }
        }

        private void put(GroupTally tally, int group, int row) {
            long weight = rows.layout().weight(rows.cells(), row * rows.layout().stride());
            if (origins.length == 0) {
                tally.add(group, isKept[row], rows.repeats(row), weight);
            } else {
                tally.addOnce(origins[row], group, isKept[row], rows.repeats(row), weight);
            }
        }

        void add(Counter other) {
            all.add(other.all);
            IntStream.range(0, tallies.size()).forEach(c -> tallies.get(c).add(other.tallies.get(c)));
        }
    }

    @Override
    public void close() {
        coder.close();
    }
}
