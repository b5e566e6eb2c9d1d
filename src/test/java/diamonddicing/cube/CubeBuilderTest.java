package diamonddicing.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CubeBuilderTest {
    @Property(tries = 300, seed = "1")
    void rollsUpAsAMapWouldInAnyHeap(@ForAll long seed, @ForAll boolean onDisk) {
        assertRollsUpAsAMapWould(RandomTable.of(seed), onDisk ? 0 : Long.MAX_VALUE, 16);
    }

    /** The heaps hold some runs, all the runs but no long range, and everything. */
    @Property(tries = 60, seed = "1")
    void rollsUpLongKeysOfAnySkewAsAMapWould(@ForAll long seed) {
        Random random = new Random(seed);
        int[] sizes = {1 + random.nextInt(5000), 1 + random.nextInt(300)};
        int skew = 1 + random.nextInt(40);
        List<RandomTable.Row> rows = Stream.generate(() -> new RandomTable.Row(
                        IntStream.of(sizes)
                                .mapToObj(size -> (int) (size * Math.pow(random.nextDouble(), skew)))
                                .toList(),
                        random.nextInt(9)))
                .limit(3000)
                .toList();
        RandomTable table = new RandomTable(Aggregator.values()[random.nextInt(4)], sizes, rows);
        assertRollsUpAsAMapWould(
                table, List.of(10_000L, 50_000L, Long.MAX_VALUE).get(random.nextInt(3)), 512);
    }

    private static void assertRollsUpAsAMapWould(RandomTable table, long heapBytes, int batchLongs) {
        Map<List<Integer>, Long> expected = new TreeMap<>(Comparator.comparing(
                codes -> codes.stream().map(RandomTable::name).toList().toString()));
        table.rows()
                .forEach(row -> expected.merge(
                        row.codes(),
                        table.aggregator().needsMeasure() ? row.measure() : 1,
                        (a, b) -> switch (table.aggregator()) {
                            case COUNT -> 1L;
                            case ROWS, SUM -> a + b;
                            case MAX -> Math.max(a, b);
                        }));
        try (Cube cube = table.cube(heapBytes, batchLongs)) {
            assertThat(cellsOf(cube)).containsExactlyEntriesOf(expected);
            assertThat(IntStream.range(0, cube.axes().sliceCount())).allMatch(cube.totals()::has);
        }
    }

    /** Each run has several pages, so that the merge writes cells over those that it has read. */
    @Test
    void longRunsGiveTheCellsOfASet() {
        Random random = new Random(3);
        TreeSet<Long> expected = new TreeSet<>();
        Axes axes = RandomTable.axes(Aggregator.COUNT, 1000, 1000);
        try (CubeBuilder builder = new CubeBuilder(axes, Long.MAX_VALUE, 4 * Cells.PAGE_CELLS)) {
            long[] rows = new long[300_000];
            for (int row = 0; row < rows.length; row++) {
                builder.layout().putCode(rows, row, 0, (int) (1000 * Math.pow(random.nextDouble(), 2)));
                builder.layout().putCode(rows, row, 1, random.nextInt(1000));
                expected.add(rows[row]);
            }
            builder.newInput().addPacked(rows, rows.length);
            try (Cube cube = builder.build(Progress.NONE)) {
                long[] cells = cube.cells().pages().stream()
                        .flatMapToLong(
                                page -> LongStream.of(page.open(cube.cells().newBuffer())))
                        .toArray();
                assertThat(cells)
                        .isEqualTo(expected.stream().mapToLong(cell -> cell).toArray());
            }
        }
    }

    @Test
    void manyRunsOfSkewedRowsGiveTheSameFullPagesAsOneRun() {
        Random random = new Random(5);
        List<RandomTable.Row> rows = Stream.generate(() -> new RandomTable.Row(
                        List.of(random.nextInt(50) / 49, random.nextInt(300), random.nextInt(200)), 3))
                .limit(100_000)
                .toList();
        RandomTable table = new RandomTable(Aggregator.SUM, new int[] {2, 300, 200}, rows);
        try (Cube spilled = table.cube(0, 1 << 12);
                Cube whole = table.cube(Long.MAX_VALUE, 1 << 20)) {
            assertThat(cellsOf(spilled)).containsExactlyEntriesOf(cellsOf(whole));
            assertThat(spilled.totals().total()).isEqualTo(300_000);
            assertThat(spilled.cells().pages()).hasSizeGreaterThan(2).allMatch(Page.OnDisk.class::isInstance);
            assertThat(spilled.cells().pages().stream().map(Page::length))
                    .containsExactlyElementsOf(
                            whole.cells().pages().stream().map(Page::length).toList());
        }
    }

    @Test
    void refusesCodesThatAreNoCell() {
        Dimension three = new Dimension("size", List.of("l", "m", "s"));
        try (CubeBuilder builder =
                new CubeBuilder(new Axes(List.of(three, three), Aggregator.COUNT, "", Scale.WHOLE))) {
            CubeBuilder.Input input = builder.newInput();
            for (int[] codes : new int[][] {{0, 3}, {4, 0}, {-1, 0}, {0}, {0, 1, 2}}) {
                assertThatIllegalArgumentException().isThrownBy(() -> input.add(codes, 1));
            }
            input.add(new int[] {2, 2}, 1);
            try (Cube cube = builder.build(Progress.NONE)) {
                assertThat(cube.totals().cells()).isEqualTo(1);
            }
        }
    }

    @Test
    void aLinkAndItsReverseAreOneCellAndASelfLinkIsRefused() {
        Dimension nodes = new Dimension("node", List.of("a", "b"));
        try (CubeBuilder builder = new CubeBuilder(Axes.network(nodes, Aggregator.SUM, "w", Scale.WHOLE))) {
            CubeBuilder.Input input = builder.newInput();
            input.add(new int[] {0, 1}, 2);
            input.add(new int[] {1, 0}, 3);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> input.add(new int[] {1, 1}, 1))
                    .withMessageContaining("“b” to itself");
            try (Cube cube = builder.build(Progress.NONE)) {
                assertThat(cube.totals().cells()).isEqualTo(1);
                assertThat(cube.totals().largestCell()).isEqualTo(5);
            }
        }
    }

    @Test
    void caratsRoundUpToTheScaleAndStayOutOfReachWhenHuge() {
        Scale tenths = new Scale(1);
        assertThat(tenths.atLeast(new BigDecimal("7.4"))).isEqualTo(74);
        assertThat(tenths.atLeast(new BigDecimal("7.41"))).isEqualTo(75);
        assertThat(tenths.atLeast(new BigDecimal("-7.41"))).isEqualTo(-74);
        assertThat(tenths.atLeast(new BigDecimal("1e-300"))).isEqualTo(1);
        assertThat(tenths.atLeast(new BigDecimal("1e300"))).isGreaterThan(Scale.MAX_UNITS);
    }

    private static Map<List<Integer>, Long> cellsOf(Cube cube) {
        CellLayout layout = cube.layout();
        return cube.cells().scanInOrder(Progress.NONE, new LinkedHashMap<>(), (found, cells, length) -> {
            for (int at = 0; at < length; at += layout.stride()) {
                List<Integer> codes = new ArrayList<>();
                for (int d = 0; d < cube.axes().dimensionCount(); d++) {
                    codes.add(RandomTable.code(cube.axes().valueOf(layout.slice(cells, at, d))));
                }
                assertThat(found.put(codes, layout.weight(cells, at))).isNull();
            }
        });
    }
}
