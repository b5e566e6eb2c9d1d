package diamonddicing.dice;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class KappaSearchTest {
    @Property(tries = 400, seed = "5")
    void kappaLeavesSomethingAndOneUnitMoreLeavesNothing(@ForAll long seed, @ForAll Algorithm algorithm) {
        RandomTable table = RandomTable.of(seed);
        Map<Integer, Long> fixed = Naive.someFixed(table, seed);
        LongFunction<Long> cellsAt = carats -> Naive.dice(table, Naive.carats(table.sizes().length, fixed, carats))
                .cells();
        try (Cube cube = table.cube()) {
            KappaTrail trail = search(algorithm, cube, fixed);
            if (trail.kappa().isEmpty()) {
                assertThat(cellsAt.apply(Long.MIN_VALUE)).isZero();
                return;
            }
            long kappa = trail.kappa().getAsLong();
            assertThat(cellsAt.apply(kappa)).isPositive();
            assertThat(trail.probes()).allMatch(probe -> probe.cells() == cellsAt.apply(probe.carats()));
            assertThat(cellsAt.apply(kappa + 1)).isZero();
            assertThat(kappa).isBetween(trail.lower(), trail.upper());
            for (KappaTrail.Probe probe : trail.probes()) {
                assertThat(probe.cells()).isEqualTo(cellsAt.apply(probe.carats()));
                assertThat(kappa).isBetween(probe.low(), probe.high());
            }
        }
    }

    @Property(tries = 200, seed = "6")
    void theBoundsAreThePapers(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        List<Map<String, Long>> slices = IntStream.range(0, table.sizes().length)
                .mapToObj(d -> Naive.totals(table.aggregator(), table.rows(), d))
                .toList();
        long largestCell =
                table.rows().stream().collect(Collectors.groupingBy(RandomTable.Row::codes)).values().stream()
                        .mapToLong(cell -> Naive.total(table.aggregator(), cell))
                        .max()
                        .orElseThrow();
        double counted = (Naive.cells(table.rows()) - 1.0)
                / Math.max(
                        1, slices.stream().mapToInt(totals -> totals.size() - 1).sum());
        try (Cube cube = table.cube()) {
            KappaTrail trail = search(Algorithm.IMD, cube, Map.of());
            assertThat(trail.lower())
                    .isEqualTo(
                            table.aggregator() == Aggregator.COUNT
                                    ? Math.max(1, (long) Math.ceil(counted))
                                    : largestCell);
            assertThat(trail.upper())
                    .isEqualTo(slices.stream()
                            .mapToLong(totals -> Collections.max(totals.values()))
                            .min()
                            .orElseThrow());
            assertThat(Naive.dice(table, Naive.carats(slices.size(), Map.of(), trail.lower()))
                            .cells())
                    .isPositive();
            assertThat(Naive.dice(table, Naive.carats(slices.size(), Map.of(), trail.upper() + 1))
                            .cells())
                    .isZero();
        }
    }

    @Test
    void countsDoubleFromTheLowerBoundUntilNothingIsLeft() {
        try (Cube cube = RandomTable.large(Aggregator.COUNT, 30_000, 300, 300, 300)) {
            KappaTrail trail = search(Algorithm.IMD, cube, Map.of());
            long carats = trail.lower();
            int probe = 0;
            for (; carats <= 2 * trail.kappa().orElseThrow(); carats *= 2) {
                assertThat(trail.probes().get(probe++).carats()).isEqualTo(carats);
            }
            assertThat(probe).isGreaterThan(1);
            assertThat(trail.probes().get(probe - 1).cells()).isZero();
            assertThat(trail.probes().get(probe).reason()).isEqualTo(KappaTrail.Reason.HALVING);
        }
    }

    @Test
    void aLargeCubeIsProbedAroundItsEstimateFirst() {
        try (Cube cube = RandomTable.large(Aggregator.COUNT, 2_400_000, 600, 600, 600)) {
            KappaTrail trail = search(Algorithm.TUNED, cube, Map.of());
            long kappa = trail.kappa().orElseThrow();
            assertThat(trail.probes().get(0).reason()).isEqualTo(KappaTrail.Reason.ESTIMATE);
            assertThat((double) trail.estimate().orElseThrow().kappa()).isBetween(0.9 * kappa, 1.1 * kappa);
            assertThat(Algorithm.IMD
                            .on(cube)
                            .dice(new long[] {kappa, kappa, kappa}, Progress.NONE)
                            .isEmpty())
                    .isFalse();
            assertThat(Algorithm.IMD
                            .on(cube)
                            .dice(new long[] {kappa + 1, kappa + 1, kappa + 1}, Progress.NONE)
                            .isEmpty())
                    .isTrue();
        }
    }

    private static KappaTrail search(Algorithm algorithm, Cube cube, Map<Integer, Long> fixed) {
        List<KappaTrail> heard = new ArrayList<>();
        try (Prober prober = algorithm.on(cube).newProber(Progress.NONE)) {
            KappaTrail trail = KappaSearch.run(prober, fixed, heard::add, Progress.NONE);
            assertThat(heard).hasSize(trail.kappa().isPresent() ? trail.probes().size() + 1 : 0);
            return trail;
        }
    }
}
