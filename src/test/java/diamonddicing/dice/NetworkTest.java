package diamonddicing.dice;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.CubeBuilder;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Scale;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NetworkTest {
    private record Fall(int step, long total) {}

    @Property(tries = 200, seed = "21")
    void everyEngineGivesTheCoreAndItsHighestCarats(@ForAll long seed, @ForAll Algorithm algorithm) {
        RandomNetwork network = RandomNetwork.of(seed);
        long carats = network.carats(seed);
        try (Cube cube = network.cube();
                Prober prober = algorithm.on(cube).newProber(Progress.NONE)) {
            assertThat(Naive.Result.of(algorithm.on(cube).dice(new long[] {carats}, Progress.NONE)))
                    .isEqualTo(network.core(carats));
            KappaTrail trail = KappaSearch.run(prober, Map.of(), heard -> {}, Progress.NONE);
            long kappa = trail.kappa().orElseThrow();
            assertThat(kappa).isBetween(trail.lower(), trail.upper());
            assertThat(prober.current().cells())
                    .isPositive()
                    .isEqualTo(network.core(kappa).cells());
            assertThat(network.core(kappa + 1).cells()).isZero();
        }
    }

    @Property(tries = 120, seed = "22")
    void everyRungIsACore(@ForAll long seed) {
        RandomNetwork network = RandomNetwork.of(seed);
        try (Cube cube = network.cube()) {
            Ladder ladder = LadderBuilder.of(cube, Progress.NONE).orElseThrow().build(Map.of(), Progress.NONE);
            assertThat(ladder.cells(0)).isEqualTo(Naive.cells(network.rows()));
            for (int rung = 0; rung < ladder.size(); rung++) {
                Naive.Result core = network.core(ladder.carats(rung));
                Map<String, Long> nodes = core.totals().get(0);
                assertThat(ladder.cells(rung)).isEqualTo(core.cells());
                assertThat(ladder.cells(rung + 1))
                        .isLessThan(core.cells())
                        .isEqualTo(network.core(ladder.carats(rung) + 1).cells());
                assertThat(ladder.total(rung))
                        .isEqualTo(Naive.total(
                                network.aggregator(),
                                network.rows().stream()
                                        .filter(row -> nodes.containsKey(Naive.value(row, 0))
                                                && nodes.containsKey(Naive.value(row, 1)))
                                        .toList()));
                for (int node = 0; node < cube.axes().sliceCount(); node++) {
                    assertThat(ladder.lastRung(node) >= rung)
                            .isEqualTo(nodes.containsKey(cube.axes().valueOf(node)));
                }
            }
        }
    }

    @Property(tries = 150, seed = "23")
    void stepsAreRoundsWhetherScannedOrPeeled(@ForAll long seed) {
        RandomNetwork left = RandomNetwork.of(seed);
        long[] carats = {left.carats(seed)};
        try (Cube cube = left.cube()) {
            List<String> nodes = cube.axes().dimension(0).values();
            Map<String, Fall> falls = new HashMap<>();
            List<Long> linksLeft = new ArrayList<>();
            for (int before = -1; before < falls.size(); ) {
                before = falls.size();
                Map<String, Long> totals = left.totals();
                nodes.stream()
                        .filter(node -> !totals.containsKey(node) || totals.get(node) < carats[0])
                        .forEach(node ->
                                falls.putIfAbsent(node, new Fall(linksLeft.size() + 1, totals.getOrDefault(node, 0L))));
                left = left.afterRound(carats[0]);
                if (before < falls.size()) {
                    linksLeft.add(Naive.cells(left.rows()));
                }
            }
            left.totals().forEach((node, total) -> falls.put(node, new Fall(Cascade.NEVER, total)));
            for (long indexedCells : new long[] {-1, 10, Long.MAX_VALUE}) {
                Cascade cascade = Cascade.of(cube, Conditions.of(cube.axes(), carats), indexedCells, Progress.NONE);
                assertThat(cascade.steps().stream().map(Cascade.Step::cellsLeft))
                        .containsExactlyElementsOf(linksLeft);
                for (int node = 0; node < nodes.size(); node++) {
                    assertThat(new Fall(cascade.stepOf(node), cascade.lastTotal(node)))
                            .isEqualTo(falls.get(nodes.get(node)));
                }
            }
        }
    }

    @Property(tries = 100, seed = "24")
    void whatANodeBeganWithIsWhatItLostAndWhatWasLeft(@ForAll long seed) {
        RandomNetwork network = RandomNetwork.of(seed);
        long[] carats = {network.carats(seed)};
        try (Cube cube = network.cube()) {
            int node = Math.floorMod(seed, cube.axes().sliceCount());
            Fate fate = Fate.of(cube, carats, Cascade.of(cube, carats, Progress.NONE), node, Progress.NONE);
            long left = fate.cellsLeft() == 0 ? network.aggregator().identity() : fate.total();
            assertThat(fate.losses().stream().mapToLong(Fate.Loss::amount).reduce(left, network.aggregator()::combine))
                    .isEqualTo(network.totals().get(cube.axes().valueOf(node)));
            assertThat(fate.losses()).allMatch(loss -> loss.step() < fate.step() && loss.slice() != node);
        }
    }

    @ParameterizedTest
    @EnumSource(Aggregator.class)
    void passesOnAllCoresAndTheLadderAgreeWithBasicOnManyPages(Aggregator aggregator) {
        try (Cube cube =
                RandomNetwork.of(aggregator, 20_000, 100_000, new Random(1)).cube()) {
            Ladder ladder = LadderBuilder.of(cube, Progress.NONE).orElseThrow().build(Map.of(), Progress.NONE);
            int rung = ladder.size() - 1;
            long[] carats = {ladder.carats(rung)};
            Diamond basic = Algorithm.BASIC.on(cube).dice(carats, Progress.NONE);

            assertThat(cube.totals().cells()).isGreaterThan(TunedEmd.PARALLEL_CELLS);
            assertThat(basic.kept().cells())
                    .isStrictlyBetween(0L, cube.totals().cells())
                    .isEqualTo(ladder.cells(rung));
            assertThat(Naive.Result.of(Algorithm.TUNED.on(cube).dice(carats, Progress.NONE)))
                    .isEqualTo(Naive.Result.of(basic));
            assertThat(Algorithm.TUNED
                            .on(cube)
                            .dice(new long[] {carats[0] + 1}, Progress.NONE)
                            .isEmpty())
                    .isTrue();
        }
    }

    @Test
    void aTriangleIsATwoCoreAndKeepsItsLabelsWhenAnUnusedNodeGoes() {
        Axes axes = Axes.network(new Dimension("node", List.of("a", "b", "c", "d")), Aggregator.COUNT, "", Scale.WHOLE)
                .withLabels(0, List.of("Ant", "Bee", "", "Dog"));
        try (CubeBuilder builder = new CubeBuilder(axes)) {
            CubeBuilder.Input input = builder.newInput();
            List.of(new int[] {0, 2}, new int[] {0, 3}, new int[] {2, 3}).forEach(link -> input.add(link, 1));
            try (Cube cube = builder.build(Progress.NONE)) {
                Diamond core = Algorithm.TUNED.on(cube).dice(new long[] {2}, Progress.NONE);

                assertThat(core.values(0)).containsExactly("a", "c", "d");
                assertThat(core.kept().cells()).isEqualTo(3);
                assertThat(cube.axes().isNetwork()).isTrue();
                assertThat(cube.axes().labels(0)).containsExactly("Ant", "c", "Dog");
            }
        }
    }
}
