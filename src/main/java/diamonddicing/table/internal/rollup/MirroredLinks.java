package diamonddicing.table.internal.rollup;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.CubeBuilder;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Weighing;
import diamonddicing.cube.Yardstick;
import diamonddicing.table.LoadReport;
import diamonddicing.table.internal.store.Block;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the links of an undirected network that are listed both ways with one weight, and so would count double. Each row
 * adds a hash of its weights to its link's <em>balance</em>, or takes it away if it runs the other way. The balance of
 * such a link is 0. Threads may share it.
 */
final class MirroredLinks {
    /** About so many links are looked at for advice. */
    private static final int SAMPLE_LINKS = 1 << 17;

    private final int[] sums;
    private final long sampleMask;
    private final Long2LongOpenHashMap balances = new Long2LongOpenHashMap();

    /** Of so many links, or of such a sample of them, so many are listed both ways with one weight. */
    record Count(long links, long mirrored) {}

    MirroredLinks(RowCoder coder) {
        Axes axes = coder.axes();
        sums = IntStream.range(axes.caratCount(), axes.conditionCount())
                .filter(c -> axes.yardstick(c).weighing() == Weighing.SUM && axes.needsFacts(c))
                .map(c -> c - axes.caratCount())
                .toArray();
        long rows =
                coder.table().rows().blocks().stream().mapToLong(Block::rows).sum();
        sampleMask = Long.highestOneBit(Math.max(1, rows / SAMPLE_LINKS)) - 1;
    }

    /** Whether listing a link twice would change a total of this cube. */
    static boolean matterTo(Axes axes) {
        return axes.isNetwork()
                && !axes.isDirected()
                && axes.yardsticks().stream()
                        .map(Yardstick::weighing)
                        .anyMatch(weighing -> weighing == Weighing.SUM || weighing == Weighing.ROWS);
    }

    /** Adds a block's rows to the sample, which has all the rows of the links that it has. */
    void sample(CodedRows rows) {
        for (int row = 0; row < rows.count(); row++) {
            long link = rows.cells()[row * rows.layout().stride()];
            if ((HashCommon.murmurHash3(link) & sampleMask) == 0 && rows.reason(row) == null) {
                add(link, balance(rows, row));
            }
        }
    }

    private synchronized void add(long link, long amount) {
        balances.addTo(link, amount);
    }

    synchronized Count count() {
        return new Count(
                balances.size(),
                balances.values().longStream().filter(balance -> balance == 0).count());
    }

    private long balance(CodedRows rows, int row) {
        long hash = HashCommon.murmurHash3(
                ~rows.layout().weight(rows.cells(), row * rows.layout().stride()) ^ Long.MAX_VALUE);
        for (int requirement : sums) {
            hash = HashCommon.murmurHash3(hash + rows.amounts(requirement)[row]);
        }
        return rows.isTurned(row) ? -hash : hash;
    }

    /** Looks at all the links, and returns what leaves out one of the two copies of each that is mirrored. */
    Consumer<CodedRows> reverseCopies(RowCoder coder, Progress progress) {
        try (Cube cube = balances(coder, progress)) {
            long mirrored = cube
                    .cells()
                    .scan(progress, () -> new long[1], (count, cells, length) -> {
                        for (int at = 0; at < length; at += 2) {
                            count[0] += cells[at + 1] == 0 ? 1 : 0;
                        }
                    })
                    .stream()
                    .mapToLong(count -> count[0])
                    .sum();
            // Usually all are mirrored or none is, so the smaller of the two sets takes no room.
            boolean listsMirrored = mirrored <= cube.totals().cells() / 2;
            CellSet listed =
                    CellSet.of(cube, cube.cells(), balance -> (balance == 0) == listsMirrored, coder.axes(), progress);
            return rows -> {
                for (int row = 0; row < rows.count(); row++) {
                    if (rows.isTurned(row) && rows.reason(row) == null && listed.contains(rows, row) == listsMirrored) {
                        rows.leaveOut(row, LoadReport.Reason.REVERSE_LINK);
                    }
                }
            };
        }
    }

    /** The balances may wrap around, since only their being 0 matters. */
    private Cube balances(RowCoder coder, Progress progress) {
        List<Block> blocks = coder.table().rows().blocks();
        try (CubeBuilder builder =
                new CubeBuilder(Axes.network(coder.axes().dimension(0), Aggregator.SUM, "", Scale.WHOLE))) {
            record Worker(CodedRows rows, CubeBuilder.Input input) {}
            new Workers<>(() -> new Worker(coder.newRows(), builder.newInput())).run(0, blocks.size(), (worker, b) -> {
                progress.advance("Finding the links listed both ways", (double) b / blocks.size());
                CodedRows rows = worker.rows();
                coder.code(blocks.get(b), rows);
                long[] links = new long[2 * rows.count()];
                int length = 0;
                for (int row = 0; row < rows.count(); row++) {
                    if (rows.reason(row) == null) {
                        links[length++] = rows.cells()[row * rows.layout().stride()];
                        links[length++] = balance(rows, row);
                    }
                }
                worker.input().addPacked(links, length);
            });
            return builder.build(progress);
        }
    }
}
