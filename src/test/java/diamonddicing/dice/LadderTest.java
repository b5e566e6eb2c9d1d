package diamonddicing.dice;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.work.Progress;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LadderTest {
    @Property(tries = 500, seed = "7")
    void everyRungIsTheDiamondThatEmdFinds(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        Map<Integer, Long> fixed = Naive.someFixed(table, seed);
        try (Cube cube = table.cube()) {
            Ladder ladder = LadderBuilder.of(cube, Progress.NONE).orElseThrow().build(fixed, Progress.NONE);
            assertAgrees(cube, ladder, fixed, -100, 0);
            for (int rung = 0; rung < ladder.size(); rung++) {
                assertThat(ladder.cells(rung)).isGreaterThan(ladder.cells(rung + 1));
                assertAgrees(cube, ladder, fixed, ladder.carats(rung), rung);
                assertAgrees(cube, ladder, fixed, ladder.carats(rung) + 1, rung + 1);
            }
            assertThat(ladder.highestWithSeveralCells())
                    .isEqualTo(IntStream.range(0, ladder.size())
                            .filter(rung -> ladder.cells(rung) > 1)
                            .max()
                            .orElse(-1));
        }
    }

    @ParameterizedTest
    @EnumSource(Aggregator.class)
    void agreesOnACubeOfManyPagesOnDisk(Aggregator aggregator) {
        try (Cube inMemory = RandomTable.large(aggregator, 80_000, 300, 2000, 40);
                Cube cube = new Cube(inMemory.cells().copy(0, Progress.NONE), inMemory.totals())) {
            Ladder ladder = LadderBuilder.of(cube, Progress.NONE).orElseThrow().build(Map.of(), Progress.NONE);
            for (int rung : new int[] {0, ladder.size() / 2, ladder.size() - 1}) {
                assertAgrees(cube, ladder, Map.of(), ladder.carats(rung), rung);
                assertAgrees(cube, ladder, Map.of(), ladder.carats(rung) + 1, rung + 1);
            }
        }
    }

    private static void assertAgrees(Cube cube, Ladder ladder, Map<Integer, Long> fixed, long carats, int rung) {
        Diamond diamond =
                Algorithm.IMD.on(cube).dice(Naive.carats(cube.axes().dimensionCount(), fixed, carats), Progress.NONE);
        assertThat(ladder.rungAt(carats)).isEqualTo(rung);
        assertThat(ladder.cells(rung)).isEqualTo(diamond.kept().cells());
        assertThat(ladder.total(rung)).isEqualTo(diamond.kept().total());
        assertThat(ladder.keptCounts(rung)).isEqualTo(Extent.of(diamond.kept()).values());
        assertThat(IntStream.range(0, cube.axes().sliceCount()))
                .allMatch(slice -> diamond.kept().has(slice) == ladder.lastRung(slice) >= rung);
    }
}
