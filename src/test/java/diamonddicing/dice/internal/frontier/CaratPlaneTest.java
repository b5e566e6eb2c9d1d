package diamonddicing.dice.internal.frontier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Naive;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CaratPlaneTest {
    /** Under every total of a random table. */
    private static final long LOWEST = -100;

    @Test
    void theSalesTableHasThirteenCorners() {
        Settings sales = Sample.ALL.get(0).settings();
        try (Dataset dataset = sales.source().open();
                LoadedCube loaded = dataset.load(sales.spec(), Progress.NONE);
                CaratPlane plane = plane(loaded.cube().orElseThrow(), 0, 1, Map.of())) {
            assertThat(plane.corners(corner -> {}, Progress.NONE).stream()
                            .map(corner -> corner.first() + "/" + corner.second() + "/" + corner.cells())
                            .collect(Collectors.joining(" ")))
                    .isEqualTo("165/4/5 161/27/4 134/35/3 121/36/8 120/74/6 73/81/4 68/104/9 45/105/6 39/114/24"
                            + " 38/115/18 22/126/4 21/147/5 9/156/6");
        }
    }

    @Property(tries = 300, seed = "31")
    void cornersAndShadesAgreeWithTheDefinition(@ForAll long seed) {
        RandomTable table = RandomTable.of(seed);
        int dimensions = table.sizes().length;
        Assume.that(dimensions > 1);
        Random random = new Random(seed);
        int first = random.nextInt(dimensions);
        int second = (first + 1 + random.nextInt(dimensions - 1)) % dimensions;
        long[] carats = table.carats(seed);
        Map<Integer, Long> fixed = new HashMap<>();
        for (int d = 0; d < dimensions; d++) {
            if (d != first && d != second) {
                fixed.put(d, carats[d] / 2);
            }
        }
        LongBinaryOperator cellsAt = (a, b) -> {
            long[] all = Naive.carats(dimensions, fixed, a);
            all[second] = b;
            return Naive.dice(table, all).cells();
        };
        try (Cube cube = table.cube();
                CaratPlane plane = plane(cube, first, second, fixed)) {
            assertIsTheFrontier(plane, cellsAt);
            long[] along = LongStream.range(-1, 5)
                    .map(step -> step * Math.max(1, carats[first] / 2))
                    .toArray();
            for (long b : new long[] {carats[second] / 2, carats[second], carats[second] / 4}) {
                assertThat(plane.cellsAlong(along, b, Progress.NONE))
                        .isEqualTo(LongStream.of(along)
                                .map(a -> cellsAt.applyAsLong(a, b))
                                .toArray());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"COUNT", "SUM"})
    void aLargerCubeOnDiskAgreesWithImd(Aggregator aggregator) {
        try (Cube inMemory = RandomTable.large(aggregator, 900, 40, 70);
                Cube onDisk = new Cube(inMemory.cells().copy(0, Progress.NONE), inMemory.totals());
                CaratPlane plane = plane(onDisk, 1, 0, Map.of())) {
            assertIsTheFrontier(
                    plane,
                    (a, b) -> Algorithm.IMD
                            .on(inMemory)
                            .dice(new long[] {b, a}, Progress.NONE)
                            .kept()
                            .cells());
        }
    }

    /** Every corner holds its cells, and every notch of the staircase is empty, so no corner can be missing. */
    private static void assertIsTheFrontier(CaratPlane plane, LongBinaryOperator cellsAt) {
        List<Corner> heard = new ArrayList<>();
        List<Corner> corners = plane.corners(heard::add, Progress.NONE);
        assertThat(heard).containsExactlyInAnyOrderElementsOf(corners);
        Corner previous = new Corner(Long.MAX_VALUE, LOWEST, 0);
        for (Corner corner : corners) {
            assertThat(corner.first()).isLessThan(previous.first());
            assertThat(corner.second()).isGreaterThan(previous.second());
            assertThat(corner.cells()).isPositive().isEqualTo(cellsAt.applyAsLong(corner.first(), corner.second()));
            assertThat(cellsAt.applyAsLong(corner.first() + 1, previous.second() + 1))
                    .isZero();
            previous = corner;
        }
        assertThat(cellsAt.applyAsLong(LOWEST, previous.second() + 1)).isZero();
        assertThat(plane.kappa(Progress.NONE))
                .isEqualTo(corners.stream()
                        .map(corner -> Math.min(corner.first(), corner.second()))
                        .max(Long::compare));
        assertThat(plane.highestFirst(LOWEST, Progress.NONE))
                .isEqualTo(corners.stream().map(Corner::first).max(Long::compare));
        assertThat(plane.highestSecond(LOWEST, Progress.NONE))
                .isEqualTo(corners.stream().map(Corner::second).max(Long::compare));
        for (double tolerance : new double[] {0.3, 0.05}) {
            Frontier coarse = new Frontier();
            plane.refine(coarse, tolerance, corner -> {}, Progress.NONE);
            assertCovers(coarse, tolerance, corners);
            plane.refine(coarse, 0, corner -> {}, Progress.NONE);
            assertThat(coarse.corners()).isEqualTo(corners);
        }
    }

    private static void assertCovers(Frontier coarse, double tolerance, List<Corner> all) {
        assertThat(coarse.within()).isLessThanOrEqualTo(tolerance);
        assertThat(coarse.corners()).isSubsetOf(all);
        for (Corner corner : all) {
            double slackA = coarse.within()
                    * (all.get(0).first() - all.get(all.size() - 1).first());
            double slackB = coarse.within()
                    * (all.get(all.size() - 1).second() - all.get(0).second());
            assertThat(coarse.corners())
                    .anyMatch(listed ->
                            corner.first() <= listed.first() + slackA && corner.second() <= listed.second() + slackB);
        }
    }

    @Test
    void aToleranceSparesMostCorners() {
        try (Cube cube = RandomTable.large(Aggregator.SUM, 4000, 80, 140);
                CaratPlane plane = plane(cube, 0, 1, Map.of())) {
            List<Corner> all = plane.corners(corner -> {}, Progress.NONE);
            Frontier coarse = new Frontier();
            plane.refine(coarse, 0.02, corner -> {}, Progress.NONE);
            assertCovers(coarse, 0.02, all);
            assertThat(coarse.corners()).hasSizeLessThan(all.size() / 3);
        }
    }

    @Test
    void aCancelledSearchKeepsItsCornersAndGoesOn() {
        Frontier frontier = new Frontier();
        Progress untilTheFifthCorner = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean isCancelled() {
                return frontier.corners().size() >= 5;
            }
        };
        try (Cube cube = RandomTable.large(Aggregator.SUM, 900, 40, 70);
                CaratPlane plane = plane(cube, 0, 1, Map.of())) {
            assertThatThrownBy(() -> plane.refine(frontier, 0, corner -> {}, untilTheFifthCorner))
                    .isInstanceOf(CancellationException.class);
            List<Corner> all = plane.corners(corner -> {}, Progress.NONE);
            assertCovers(frontier, 1, all);
            assertThat(frontier.corners()).hasSizeBetween(5, all.size() - 1);
            plane.refine(frontier, 0, corner -> {}, Progress.NONE);
            assertThat(frontier.corners()).isEqualTo(all);
        }
    }

    @Test
    void needsExactlyTwoFreeDimensions() {
        try (Cube cube = RandomTable.large(Aggregator.COUNT, 50, 4, 4, 4)) {
            assertThatIllegalArgumentException().isThrownBy(() -> plane(cube, 0, 1, Map.of()));
            assertThatIllegalArgumentException().isThrownBy(() -> plane(cube, 0, 0, Map.of(2, 1L)));
            assertThatIllegalArgumentException().isThrownBy(() -> plane(cube, 0, 1, Map.of(1, 1L)));
            assertThatIllegalArgumentException().isThrownBy(() -> plane(cube, 0, 3, Map.of(2, 1L)));
        }
    }

    private static CaratPlane plane(Cube cube, int first, int second, Map<Integer, Long> fixed) {
        return CaratPlane.of(cube, first, second, fixed, Progress.NONE).orElseThrow();
    }
}
