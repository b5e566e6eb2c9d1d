package diamonddicing.dice.internal.ladders;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Ladder;
import diamonddicing.dice.LadderBuilder;
import diamonddicing.dice.Naive;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.CaratChecks;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LadderSourceTest {
    @Property(tries = 400, seed = "41")
    void aLadderFromAKnownDiamondIsThatOfTheWholeCube(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        Assume.that(table.aggregator() != Aggregator.MAX);
        try (Cube cube = table.cube()) {
            LadderSource source = new LadderSource(cube, true);
            for (int turn = 0; turn < 4; turn++) {
                source.remember(Algorithm.TUNED.on(cube).dice(table.carats(seed - turn), Progress.NONE));
                assertAgrees(cube, source, Naive.someFixed(table, seed + turn));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"COUNT, 60", "SUM, 3000"})
    void agreesOnACubeOfManyPagesOnDisk(Aggregator aggregator, long carats) {
        try (Cube inMemory = RandomTable.large(aggregator, 80_000, 300, 900, 40);
                Cube cube = new Cube(inMemory.cells().copy(0, Progress.NONE), inMemory.totals())) {
            LadderSource source = new LadderSource(cube, true);
            assertThat(assertAgrees(cube, source, Map.of(1, carats)).size()).isGreaterThan(10);
            assertAgrees(cube, source, Map.of(0, 2 * carats, 1, carats));
        }
    }

    @Test
    void startsFromTheSmallestKnownDiamondThatContainsTheLowestRung() {
        try (Cube cube = RandomTable.large(Aggregator.COUNT, 5000, 30, 200, 30)) {
            LadderSource source = new LadderSource(cube, true);
            List<Diamond> known = List.of(
                            new long[] {0, 35, 0}, new long[] {0, 45, 0}, new long[] {0, 90, 0}, new long[] {60, 45, 0})
                    .stream()
                    .map(carats -> Algorithm.TUNED.on(cube).dice(carats, Progress.NONE))
                    .toList();
            known.forEach(source::remember);

            assertThat(source.startFor(Ascent.of(cube.axes(), Map.of(1, 50L)), Progress.NONE))
                    .isSameAs(known.get(1));
            assertThat(source.startFor(Ascent.of(cube.axes(), Map.of(1, 20L)), Progress.NONE)
                            .carats())
                    .containsExactly(CaratChecks.NO_DEMAND, 20, CaratChecks.NO_DEMAND);
        }
    }

    private static Ladder assertAgrees(Cube cube, LadderSource source, Map<Integer, Long> fixed) {
        Ladder nested = source.build(fixed, Progress.NONE).orElseThrow();
        Ladder plain = LadderBuilder.of(cube, Progress.NONE).orElseThrow().build(fixed, Progress.NONE);
        assertThat(contents(cube, nested)).isEqualTo(contents(cube, plain));
        return nested;
    }

    private static List<List<?>> contents(Cube cube, Ladder ladder) {
        return List.of(
                IntStream.range(0, ladder.size())
                        .mapToObj(rung -> List.of(ladder.carats(rung), ladder.cells(rung), ladder.total(rung)))
                        .toList(),
                IntStream.range(0, cube.axes().sliceCount())
                        .mapToObj(ladder::lastRung)
                        .toList());
    }
}
