package diamonddicing.table.internal.groups;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Page;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RollUp;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.rollup.CodedRows;
import diamonddicing.table.internal.rollup.CubeMaker;
import diamonddicing.table.internal.rollup.RowCoder;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Rewriting;
import diamonddicing.table.internal.shape.ShapedTable;
import diamonddicing.table.internal.store.Block;
import diamonddicing.work.Heap;
import diamonddicing.work.Progress;
import diamonddicing.work.Spill;
import diamonddicing.work.Workers;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cube for each value of a column or level, from its rows alone. One pass deals the coded rows out to their groups, in
 * pages that go to disk past a share of the heap. The cubes are then made one at a time.
 */
public final class GroupCubes implements AutoCloseable {
    /** What one thread holds of all groups together, in longs, before it stores them as pages. */
    private static final int WAITING_LONGS = 1 << 19;

    private static final int LONGEST_PAGE = 1 << 15;

    private final Table table;
    private final CubeSpec spec;
    private final RowCoder coder;
    private final GroupCoder by;
    private final Axes axes;
    private final Spill spill = new Spill(Heap.share());
    private final List<List<Page>> pages;

    private GroupCubes(Table table, CubeSpec spec, RowCoder coder, GroupCoder by, Axes axes) {
        this.table = table;
        this.spec = spec;
        this.coder = coder;
        this.by = by;
        this.axes = axes;
        pages = Stream.<List<Page>>generate(ArrayList::new).limit(by.count()).toList();
    }

    /** Refuses a level with more than {@code mostGroups} values. The table must stay open while this is in use. */
    public static GroupCubes of(Table table, CubeSpec spec, String level, int mostGroups, Progress progress) {
        RowCoder coder =
                RowCoder.of(table.stored(), spec, new ShapedTable.Further(List.of(level), List.of()), progress);
        GroupCubes cubes = null;
        try {
            GroupCoder by =
                    new GroupCoder(coder.table(), coder.table().level(level), spec.rules(), mostGroups, progress);
            cubes = new GroupCubes(table, spec, coder, by, coder.labelledAxes(progress));
            if (!cubes.judgesRowsTogether()) {
                cubes.deal(progress);
            }
            by.requireAtMost(cubes.groups().length);
            return cubes;
        } catch (RuntimeException | Error e) {
            if (cubes != null) {
                cubes.spill.close();
            }
            coder.close();
            throw e;
        }
    }

    /** As the table spells it. */
    public Level level() {
        return by.level();
    }

    /** Whether a row counts or not by the other rows of its cell, so that each group needs a roll-up of its own. */
    private boolean judgesRowsTogether() {
        return coder.table().countsMirrorsOnce()
                || (spec.rules().negatives() == RowRules.Negatives.NET && coder.sums());
    }

    private int[] groups() {
        return IntStream.range(0, by.count())
                .filter(group -> judgesRowsTogether() || !pages.get(group).isEmpty())
                .toArray();
    }

    private void deal(Progress progress) {
        List<Block> blocks = coder.table().rows().blocks();
        Workers<Dealer> workers = new Workers<>(Dealer::new);
        workers.run(0, blocks.size(), (dealer, b) -> {
            progress.advance("Dealing the rows to their groups", (double) b / blocks.size());
            dealer.add(blocks.get(b));
        });
        workers.states().forEach(dealer -> IntStream.range(0, by.count()).forEach(dealer::store));
    }

    /** One thread's rows on their way to the pages. */
    private final class Dealer {
        private final CodedRows rows = coder.newRows();
        private final GroupCoder.Fields fields = new GroupCoder.Fields(coder.table());
        private final int step = coder.recordLength();
        private final int pageLongs =
                step * (1 + Math.min(LONGEST_PAGE, WAITING_LONGS / Math.max(1, by.count())) / step);
        private final long[][] waiting = new long[by.count()][0];
        private final int[] lengths = new int[by.count()];

        void add(Block block) {
            coder.code(block, rows);
            fields.read(by, block);
            for (int row = 0; row < rows.count(); row++) {
                if (rows.reason(row) == null) {
                    for (int group : fields.groupsOf(row)) {
                        put(row, group);
                    }
                }
            }
        }

        private void put(int row, int group) {
            if (lengths[group] == pageLongs) {
                store(group);
            } else if (lengths[group] + step > waiting[group].length) {
                waiting[group] = LongArrays.grow(waiting[group], lengths[group] + step);
            }
            rows.copyRecord(row, waiting[group], lengths[group]);
            lengths[group] += step;
        }

        void store(int group) {
            if (lengths[group] > 0) {
                Page page = Page.store(waiting[group], lengths[group], spill);
                synchronized (pages) {
                    pages.get(group).add(page);
                }
                lengths[group] = 0;
            }
        }
    }

    /** Hands over each value that has a used row, in the column's order, with its cube. The visitor closes the cube. */
    public void forEach(Progress progress, BiConsumer<String, RollUp> visitor) {
        int[] groups = groups();
        for (int at = 0; at < groups.length; at++) {
            progress.advance("Dicing each group", (double) at / groups.length);
            String name = by.name(groups[at]);
            Progress quiet = quietly(progress);
            RollUp rollUp = judgesRowsTogether() ? rollUpAlone(name, quiet) : fromPages(pages.get(groups[at]), quiet);
            if (rollUp.cube().cells().count() > 0) {
                visitor.accept(name, rollUp);
            } else {
                rollUp.cube().close();
            }
        }
    }

    /** For one group's work, whose own stages would hide how many groups are done. */
    public static Progress quietly(Progress progress) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    private RollUp fromPages(List<Page> records, Progress progress) {
        record Feeder(CubeMaker.Feed feed, long[] buffer) {}
        int longest = records.stream().mapToInt(Page::length).max().orElse(0);
        try (CubeMaker maker = new CubeMaker(coder, axes)) {
            new Workers<>(() -> new Feeder(maker.newFeed(), new long[longest])).run(0, records.size(), (feeder, p) -> {
                progress.checkCancelled();
                Page page = records.get(p);
                feeder.feed().addRecords(page.open(feeder.buffer()), page.length());
            });
            long used = records.stream().mapToLong(Page::length).sum() / coder.recordLength();
            return new RollUp(maker.build(progress), new LoadReport(used, List.of(), List.of(), List.of()));
        }
    }

    private RollUp rollUpAlone(String value, Progress progress) {
        return RollUp.of(
                table, Rewriting.of(spec, coder.table().names()).keepingOnly(level(), List.of(value)), progress);
    }

    @Override
    public void close() {
        spill.close();
        coder.close();
    }
}
