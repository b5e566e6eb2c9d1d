package diamonddicing.cube;

import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Rolls rows up into a cube by an external sort, with no object per cell. What does not fit in the heap goes to disk.
 *
 * <p>The caller sees to it that no sum of weights can pass {@link Scale#MAX_UNITS}.
 */
public final class CubeBuilder implements AutoCloseable {
    /** With its array's header, a batch stays under 4 MB. Just over, it would take twice that of the heap's regions. */
    private static final int BATCH_LONGS = (1 << 19) - Cells.PAGE_CELLS;

    private final Axes axes;
    private final CellLayout layout;
    private final ExternalSort cells;

    /** By the number of the first condition that reads them. */
    private final Map<Integer, ExternalSort> facts = new TreeMap<>();

    public CubeBuilder(Axes axes) {
        this(axes, axes.heapShare(), BATCH_LONGS);
    }

    CubeBuilder(Axes axes, long heapBytes, int batchLongs) {
        this.axes = axes;
        layout = new CellLayout(axes);
        int[] withFacts = IntStream.range(0, axes.conditionCount())
                .filter(c -> axes.needsFacts(c) && firstSharing(c) == c)
                .toArray();
        int sorts = 1 + withFacts.length;
        cells = new ExternalSort(layout, axes.aggregator(), heapBytes / sorts, batchLongs / sorts);
        for (int c : withFacts) {
            facts.put(
                    c,
                    new ExternalSort(
                            CellLayout.ofFacts(axes, c),
                            axes.yardstick(c).weighing().aggregator(),
                            heapBytes / sorts,
                            batchLongs / sorts));
        }
    }

    /** One table of facts serves a sum on every dimension, but distinct values are sorted for one dimension. */
    private int firstSharing(int condition) {
        Yardstick wanted = axes.yardstick(condition);
        return IntStream.range(axes.caratCount(), condition)
                .filter(c -> {
                    Yardstick other = axes.yardstick(c);
                    return other.weighing() == wanted.weighing()
                            && other.subject().equals(wanted.subject())
                            && other.scale().equals(wanted.scale())
                            && (other.weighing() != Weighing.DISTINCT || other.dimension() == wanted.dimension());
                })
                .findFirst()
                .orElse(condition);
    }

    /** Whether it uses the facts that are added for a condition. It ignores those that it can get otherwise. */
    @Internal
    public boolean takesFacts(int condition) {
        return facts.containsKey(condition);
    }

    public CellLayout layout() {
        return layout;
    }

    /** A way in for one thread's rows. */
    public Input newInput() {
        return new Input();
    }

    /** Takes one thread's rows. */
    public final class Input {
        private final ExternalSort.Feed feed = cells.newFeed();
        private final Map<Integer, FactPacker> packers = new HashMap<>();
        private final long[] oneRow = new long[layout.stride()];
        private final boolean ordersEnds = axes.yardsticks().stream()
                .anyMatch(yardstick -> yardstick.isPlain() && yardstick.fields().size() > 1);

        private Input() {
            facts.forEach((c, sort) -> packers.put(c, new FactPacker(axes, axes.yardstick(c), layout, sort.newFeed())));
        }

        /**
         * Adds one row. Its weight is ignored when the cube counts cells.
         *
         * @param codes one for each dimension, or a link's two ends, in either order unless it is directed
         * @throws IllegalArgumentException if the codes are not those of a cell, or link a node to itself
         */
        public void add(int[] codes, long weight) {
            pack(codes);
            if (layout.weighted()) {
                oneRow[layout.keyWords()] = weight;
            }
            addPacked(oneRow, oneRow.length);
        }

        /**
         * Adds what a row gives to one requirement. The row's cell must be added too.
         *
         * @param amount in the requirement's units; for distinct values, the number of one, from 0 to under the yardstick's whole
         */
        @Internal
        public void addFact(int condition, int[] codes, long amount) {
            Yardstick yardstick = axes.yardstick(condition);
            if (yardstick.weighing() == Weighing.DISTINCT && (amount < 0 || amount >= yardstick.whole())) {
                throw new IllegalArgumentException("“" + yardstick.subject() + "” has no value number " + amount);
            }
            pack(codes);
            addFacts(condition, oneRow, 1, new long[] {amount});
        }

        /** The same for so many packed rows, unchecked. An amount of {@link Totals#ABSENT} adds nothing. */
        @Internal
        public void addFacts(int condition, long[] rows, int count, long[] amounts) {
            FactPacker packer = packers.get(condition);
            if (packer != null) {
                packer.add(rows, count, amounts);
            }
        }

        private void pack(int[] codes) {
            check(codes);
            Arrays.fill(oneRow, 0);
            boolean reversed = ordersEnds && codes[0] > codes[1];
            for (int field = 0; field < codes.length; field++) {
                layout.putCode(oneRow, 0, field, codes[reversed ? 1 - field : field]);
            }
        }

        private void check(int[] codes) {
            if (codes.length != axes.fieldCount()) {
                throw new IllegalArgumentException(
                        "A cell of this cube has " + axes.fieldCount() + " codes, not " + codes.length);
            }
            for (int field = 0; field < codes.length; field++) {
                Dimension dimension = axes.dimension(axes.dimensionOfField(field));
                if (codes[field] < 0 || codes[field] >= dimension.values().size()) {
                    throw new IllegalArgumentException("“" + dimension.name() + "” has "
                            + dimension.values().size() + " values, so none has the code " + codes[field]);
                }
            }
            if (axes.isNetwork() && codes[0] == codes[1]) {
                throw new IllegalArgumentException("A link cannot join “" + axes.valueOf(codes[0]) + "” to itself");
            }
        }

        /**
         * Adds the rows that are packed, in the builder's layout, in the first {@code count} longs. Their codes are not
         * checked, and an undirected link must have its lower end first.
         */
        public void addPacked(long[] rows, int count) {
            if (count % layout.stride() != 0) {
                throw new IllegalArgumentException(count + " longs are not whole cells of " + layout.stride());
            }
            feed.add(rows, count);
        }
    }

    /** Finishes the cube, once all input has been added. Values that no cell has are not in it. */
    public Cube build(Progress progress) {
        List<Cells> made = new ArrayList<>();
        try {
            ExternalSort.Sorted<Tally> sorted = cells.finish(() -> new Tally(axes, layout), Tally::add, progress);
            made.add(sorted.cells());
            Map<Integer, Cells> tables = new HashMap<>();
            for (int c = 0; c < axes.conditionCount(); c++) {
                ExternalSort sort = facts.get(c);
                if (sort != null) {
                    tables.put(
                            c,
                            sort.finish(Object::new, (unused, page, length) -> {}, progress)
                                    .cells());
                    made.add(tables.get(c));
                } else if (axes.needsFacts(c)) {
                    tables.put(c, tables.get(firstSharing(c)));
                }
            }
            Cube cube = Subsets.withoutEmptyValues(
                    new Cube(sorted.cells(), Tally.merge(sorted.states()), tables), progress);
            made.add(cube.cells());
            made.addAll(cube.facts().values());
            return Readings.complete(cube, progress);
        } catch (RuntimeException | Error e) {
            made.forEach(Cells::close);
            throw e;
        } finally {
            close();
        }
    }

    /** Frees the runs. A cube that was built lives on. */
    @Override
    public void close() {
        cells.close();
        facts.values().forEach(ExternalSort::close);
    }
}
