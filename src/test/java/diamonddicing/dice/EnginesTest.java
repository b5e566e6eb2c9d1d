package diamonddicing.dice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EnginesTest {
    @Property(tries = 600, seed = "2")
    void everyEngineAgreesWithTheDefinition(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        long[] carats = table.carats(seed);
        Naive.Result expected = Naive.dice(table, carats);
        try (Cube cube = table.cube()) {
            for (Algorithm algorithm : Algorithm.values()) {
                Diamond diamond = algorithm.on(cube).dice(carats, Progress.NONE);
                assertThat(Naive.Result.of(diamond)).as("%s", algorithm).isEqualTo(expected);
                assertThat(diamond.passes())
                        .isSortedAccordingTo(Comparator.reverseOrder())
                        .endsWith(expected.cells());
            }
        }
    }

    @Property(tries = 200, seed = "3")
    void diamondsNest(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        long[] low = table.carats(seed);
        long[] high = Arrays.stream(low)
                .map(carats -> carats + Math.floorMod(seed + carats, 3))
                .toArray();
        Diamond outer = dice(table, low);
        Diamond inner = dice(table, high);
        for (int d = 0; d < low.length; d++) {
            assertThat(inner.values(d)).isSubsetOf(outer.values(d));
        }
    }

    @Property(tries = 200, seed = "4")
    void rowAndColumnOrderDoNotMatter(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        long[] carats = table.carats(seed);
        List<RandomTable.Row> rows = new ArrayList<>(table.rows());
        Collections.shuffle(rows, new Random(seed));
        Diamond original = dice(table, carats);
        Diamond shuffled = dice(new RandomTable(table.aggregator(), table.sizes(), rows), carats);
        assertThat(Naive.Result.of(shuffled)).isEqualTo(Naive.Result.of(original));
        assertThat(shuffled.passes()).isEqualTo(original.passes());

        List<Integer> order =
                new ArrayList<>(IntStream.range(0, carats.length).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        rows.replaceAll(
                row -> new RandomTable.Row(order.stream().map(row.codes()::get).toList(), row.measure()));
        Diamond permuted = dice(
                new RandomTable(
                        table.aggregator(),
                        order.stream().mapToInt(d -> table.sizes()[d]).toArray(),
                        rows),
                order.stream().mapToLong(d -> carats[d]).toArray());
        assertThat(Naive.Result.of(permuted).totals())
                .isEqualTo(order.stream()
                        .map(Naive.Result.of(original).totals()::get)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"COUNT, 900, 35", "SUM, 45000, 1600", "SUM, 0, 2200", "MAX, 99, 99"})
    void passesOnAllCoresGiveThePublishedDiamondAndRepeatExactly(Aggregator aggregator, long outer, long middle) {
        try (Cube cube = RandomTable.large(aggregator, 1_600_000, 500, 20_000, 400)) {
            long[] carats = {outer, middle, outer};
            Diamond tuned = Algorithm.TUNED.on(cube).dice(carats, Progress.NONE);
            Diamond onDisk = Algorithm.EMD.on(cube).dice(carats, Progress.NONE);
            assertThat(cube.totals().cells()).isGreaterThan(TunedEmd.PARALLEL_CELLS);
            assertThat(tuned.kept().cells()).isStrictlyBetween(0L, cube.totals().cells());
            assertThat(Naive.Result.of(tuned)).isEqualTo(Naive.Result.of(onDisk));
            assertThat(Algorithm.IMD.on(cube).dice(carats, Progress.NONE).passes())
                    .isEqualTo(onDisk.passes());
            try (Cube spilled = new Cube(cube.cells().copy(0, Progress.NONE), cube.totals())) {
                assertThat(Algorithm.TUNED
                                .on(spilled)
                                .dice(carats, Progress.NONE)
                                .passes())
                        .isEqualTo(tuned.passes());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"COUNT, 14", "SUM, 600"})
    void passesOnAllCoresTakeCellsOfSeveralWords(Aggregator aggregator, long level) {
        try (Cube cube = RandomTable.large(aggregator, 100_000, 2, 1, 3000, 3000, 3000, 3000, 3000, 3000)) {
            long[] carats = {0, 0, level, 1, 1, level, 1, level};
            Diamond tuned = Algorithm.TUNED.on(cube).dice(carats, Progress.NONE);

            assertThat(cube.layout().keyWords()).isEqualTo(2);
            assertThat(tuned.kept().cells())
                    .isStrictlyBetween(TunedEmd.PARALLEL_CELLS, cube.totals().cells());
            assertThat(Naive.Result.of(tuned))
                    .isEqualTo(Naive.Result.of(Algorithm.IMD.on(cube).dice(carats, Progress.NONE)));
        }
    }

    @Test
    void theChainIsFinishedFromAWorkListUnlessAnEngineIsForced() {
        int size = 3000;
        List<RandomTable.Row> rows =
                new ArrayList<>(List.of(new RandomTable.Row(List.of(0, 0), 1), new RandomTable.Row(List.of(0, 1), 1)));
        IntStream.range(2, 2 * size).forEach(i -> rows.add(new RandomTable.Row(List.of(i / 2, i / 2 - 1 + i % 2), 1)));
        try (Cube cube = new RandomTable(Aggregator.COUNT, new int[] {size, size}, rows).cube()) {
            Diamond tuned = Algorithm.TUNED.on(cube).dice(new long[] {2, 2}, Progress.NONE);
            Diamond published = Algorithm.IMD.on(cube).dice(new long[] {2, 2}, Progress.NONE);
            assertThat(tuned.kept().cells()).isEqualTo(4);
            assertThat(Naive.Result.of(tuned)).isEqualTo(Naive.Result.of(published));
            assertThat(tuned.peeled()).isTrue();
            assertThat(published.peeled()).isFalse();
            assertThat(published.passes()).hasSizeGreaterThan(size);
            assertThat(tuned.passes()).hasSizeLessThan(size / 2);
        }
    }

    @ParameterizedTest
    @EnumSource(Algorithm.class)
    void reportsProgressAndStopsWhenCancelled(Algorithm algorithm) {
        List<String> stages = new ArrayList<>();
        Progress cancelsAtFirstReport = new Progress() {
            @Override
            public void report(String stage, double fraction) {
                stages.add(stage);
            }

            @Override
            public boolean isCancelled() {
                return !stages.isEmpty();
            }
        };
        try (Cube cube = RandomTable.large(Aggregator.COUNT, 1000, 50, 50)) {
            assertThatThrownBy(() -> algorithm.on(cube).dice(new long[] {9, 9}, cancelsAtFirstReport))
                    .isInstanceOf(CancellationException.class);
            assertThat(stages).containsExactly("Dicing: pass 1");
            assertThat(algorithm
                            .on(cube)
                            .dice(new long[] {1, 1}, Progress.NONE)
                            .kept()
                            .cells())
                    .isEqualTo(cube.totals().cells());
        }
    }

    private static Diamond dice(RandomTable table, long[] carats) {
        try (Cube cube = table.cube()) {
            return Algorithm.TUNED.on(cube).dice(carats, Progress.NONE);
        }
    }
}
