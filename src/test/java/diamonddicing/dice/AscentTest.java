package diamonddicing.dice;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.CubeBuilder;
import diamonddicing.cube.RandomTable;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Weighing;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.CaratChecks;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.Goal;
import diamonddicing.dice.internal.frontier.CaratPlane;
import diamonddicing.dice.internal.frontier.Corner;
import diamonddicing.dice.internal.ladders.LadderSource;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the ladder, the searches and the frontier to the definitions, whichever conditions rise. */
class AscentTest {
    /** A rung by the definition. */
    private record Rung(long carats, List<MixedQuestion.Row> rows) {}

    private static Ascent someRising(MixedQuestion question, Cube cube, long seed) {
        Random random = new Random(seed + 3);
        int count = question.needs().size();
        int[] free = random.nextBoolean()
                ? IntStream.range(0, question.caratCount()).toArray()
                : random.ints(2, 0, count).toArray();
        return Ascent.of(Conditions.of(cube.axes(), question.thresholds(seed)), free);
    }

    private static List<Rung> rungs(MixedQuestion question, Ascent ascent) {
        List<Rung> rungs = new ArrayList<>();
        for (List<MixedQuestion.Row> rows = question.dice(ascent.start().thresholds()); !rows.isEmpty(); ) {
            List<Map<MixedQuestion.Value, Long>> totals = question.totals(rows);
            long top = Arrays.stream(ascent.free())
                    .mapToLong(c -> Collections.min(totals.get(c).values()))
                    .min()
                    .orElseThrow();
            rungs.add(new Rung(top, rows));
            rows = question.dice(ascent.at(top + 1).thresholds());
        }
        return rungs;
    }

    @Property(tries = 400, seed = "61")
    void theLadderHasEveryDiamondAndTheSearchEndsOnItsTop(@ForAll long seed) {
        MixedQuestion question = MixedQuestion.of(seed);
        try (Cube cube = question.cube()) {
            Ascent ascent = someRising(question, cube, seed);
            List<Rung> rungs = rungs(question, ascent);
            Ladder ladder = new LadderSource(cube).build(ascent, Progress.NONE).orElseThrow();
            assertThat(ladder.size()).isEqualTo(rungs.size());
            for (int rung = 0; rung < rungs.size(); rung++) {
                assertThat(ladder.carats(rung)).isEqualTo(rungs.get(rung).carats());
                assertThat(ladder.cells(rung))
                        .isEqualTo(question.cells(rungs.get(rung).rows()));
            }
            for (int slice = 0; slice < cube.axes().sliceCount(); slice++) {
                MixedQuestion.Value value = MixedQuestion.Value.of(cube.axes(), slice);
                assertThat(ladder.lastRung(slice) + 1L)
                        .isEqualTo(rungs.stream()
                                .filter(rung -> rung.rows().stream()
                                        .flatMap(question::values)
                                        .anyMatch(value::equals))
                                .count());
            }
            assertSearchesFind(rungs, cube, ascent, Goal.ANY);
            Peeling inLittleRoom = Peelings.banded(cube, new Random(seed).nextInt(900), Progress.NONE);
            assertThat(new LadderBuilder(inLittleRoom).build(ascent, Progress.NONE))
                    .usingRecursiveComparison()
                    .isEqualTo(ladder);
        }
    }

    @Property(tries = 400, seed = "62")
    void keepingFindsTheHighestCaratsThatLeaveEnough(@ForAll long seed, @ForAll boolean byShare) {
        MixedQuestion question = MixedQuestion.of(seed);
        Random random = new Random(seed + 5);
        int dimension = random.nextInt(question.dimensionCount());
        int count = 1 + random.nextInt(6);
        int percent = random.nextInt(101);
        MixedQuestion.Need amount = new MixedQuestion.Need(
                0,
                List.of(),
                question.aggregator() == Aggregator.MAX ? Weighing.CELLS : Weighing.of(question.aggregator()),
                "m",
                false);
        long whole = question.total(amount, question.used());
        try (Cube cube = question.cube()) {
            Ascent ascent = someRising(question, cube, seed);
            List<Rung> enough = rungs(question, ascent).stream()
                    .filter(rung -> byShare
                            ? 100 * question.total(amount, rung.rows()) >= percent * whole
                            : rung.rows().stream()
                                            .flatMap(question::values)
                                            .filter(value -> value.dimension() == dimension)
                                            .distinct()
                                            .count()
                                    >= count)
                    .toList();
            Goal goal = byShare ? new Goal.Share(BigDecimal.valueOf(percent)) : new Goal.Values(dimension, count);
            assertSearchesFind(enough, cube, ascent, goal);
        }
    }

    private static void assertSearchesFind(List<Rung> rungs, Cube cube, Ascent ascent, Goal goal) {
        Stream.concat(
                        Stream.of(Algorithm.values()).map(algorithm -> algorithm.on(cube)),
                        Stream.of(new NeverGoingBack(Algorithm.TUNED.on(cube))))
                .forEach(dicer -> assertThat(KappaSearch.run(dicer, ascent, goal, trail -> {}, Progress.NONE)
                                .kappa())
                        .isEqualTo(rungs.stream().mapToLong(Rung::carats).max()));
    }

    /** An engine that has only the released methods. */
    private record NeverGoingBack(Dicer dicer) implements Dicer {
        @Override
        public Diamond dice(long[] carats, Progress progress) {
            return dicer.dice(carats, progress);
        }

        @Override
        public Prober newProber(Progress progress) {
            Prober prober = dicer.newProber(progress);
            return new Prober() {
                @Override
                public Extent current() {
                    return prober.current();
                }

                @Override
                public long probe(long[] carats, Progress asked) {
                    return prober.probe(carats, asked);
                }

                @Override
                public void close() {
                    prober.close();
                }
            };
        }
    }

    @Property(tries = 200, seed = "63")
    void anyTwoConditionsHaveAFrontier(@ForAll long seed) {
        MixedQuestion question = MixedQuestion.of(seed);
        int[] two = new Random(seed)
                .ints(0, question.needs().size())
                .distinct()
                .limit(2)
                .toArray();
        try (Cube cube = question.cube()) {
            Conditions conditions = Conditions.of(cube.axes(), question.thresholds(seed));
            List<Corner> expected = new ArrayList<>();
            for (long b = CaratChecks.NO_DEMAND;
                    ;
                    b = expected.get(expected.size() - 1).second() + 1) {
                List<Rung> along = rungs(question, Ascent.of(conditions.with(two[1], b), two[0]));
                if (along.isEmpty()) {
                    break;
                }
                long a = along.get(along.size() - 1).carats();
                List<Rung> up = rungs(question, Ascent.of(conditions.with(two[0], a), two[1]));
                expected.add(new Corner(
                        a,
                        up.get(up.size() - 1).carats(),
                        question.cells(up.get(up.size() - 1).rows())));
            }
            try (CaratPlane plane = CaratPlane.of(
                            cube, two[0], two[1], Ascent.of(conditions, two).fixed(), Progress.NONE)
                    .orElseThrow()) {
                assertThat(plane.corners(corner -> {}, Progress.NONE)).isEqualTo(expected);
            }
        }
    }

    @Test
    void aUsefulDiamondIsOfferedBelowAnOutlier() {
        try (CubeBuilder builder = new CubeBuilder(RandomTable.axes(Aggregator.SUM, 42, 42))) {
            CubeBuilder.Input input = builder.newInput();
            for (int value = 0; value < 42; value++) {
                input.add(new int[] {value, value}, value < 40 ? value + 1 : 1000L * value);
            }
            try (Cube cube = builder.build(Progress.NONE)) {
                Ladder ladder =
                        LadderBuilder.of(cube, Progress.NONE).orElseThrow().build(Map.of(), Progress.NONE);
                assertThat(ladder.cells(ladder.highestWithSeveralCells())).isEqualTo(2);
                assertThat(ladder.keptCounts(ladder.usefulRung())).containsExactly(10, 10);
            }
        }
    }

    @Test
    @Tag("slow")
    void aLargeDirectedNetworkWithARequirementIsEstimatedAndThenSearchedExactly() {
        int nodes = 4000;
        Axes axes = Axes.directed(
                        RandomTable.axes(Aggregator.COUNT, nodes).dimension(0), Aggregator.COUNT, "", Scale.WHOLE)
                .requiring(0, Weighing.ROWS, "", Scale.WHOLE, 0);
        SplittableRandom random = new SplittableRandom(1);
        try (CubeBuilder builder = new CubeBuilder(axes)) {
            CubeBuilder.Input input = builder.newInput();
            for (int row = 0; row < 2_600_000; row++) {
                int from = (int) (nodes * Math.pow(random.nextDouble(), 1.2));
                int[] link = {from, (from + 1 + random.nextInt(nodes - 1)) % nodes};
                input.add(link, 1);
                input.addFact(2, link, 1);
            }
            try (Cube cube = builder.build(Progress.NONE)) {
                Ascent ascent = Ascent.of(cube.axes(), Map.of(2, 1050L));
                KappaTrail trail =
                        KappaSearch.run(Algorithm.TUNED.on(cube), ascent, Goal.ANY, sofar -> {}, Progress.NONE);
                long kappa = trail.kappa().orElseThrow();
                assertThat((double) trail.estimate().orElseThrow().kappa()).isBetween(0.7 * kappa, 1.3 * kappa);
                assertThat(Algorithm.IMD
                                .on(cube)
                                .dice(ascent.at(kappa), Progress.NONE)
                                .isEmpty())
                        .isFalse();
                assertThat(Algorithm.IMD
                                .on(cube)
                                .dice(ascent.at(kappa + 1), Progress.NONE)
                                .isEmpty())
                        .isTrue();
            }
        }
    }
}
