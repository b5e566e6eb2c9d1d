package diamonddicing.dice;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.CubeBuilder;
import diamonddicing.cube.RandomTable;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Weighing;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.explain.Binding;
import diamonddicing.dice.internal.explain.Prospects;
import diamonddicing.dice.internal.peeling.Peeling;
import diamonddicing.dice.internal.peeling.Peelings;
import diamonddicing.work.Progress;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds dicing and its explanations, with requirements and directions, to the definitions. */
class RequirementsTest {
    @Property(tries = 500, seed = "51")
    void everyEngineFindsTheDiamondOfTheRows(@ForAll long seed) {
        MixedQuestion question = MixedQuestion.of(seed);
        try (Cube cube = question.cube()) {
            assertRollUpAndEnginesAgree(question, cube, question.thresholds(seed));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    @Tag("slow")
    void soDoesEveryEngineOnManyPagesOnDisk(long seed) {
        MixedQuestion question =
                MixedQuestion.of(new Random(seed * 7919), 90_000, seed % 2 == 0 ? 600 : 45, seed % 4 < 2 ? 2 : 900);
        try (Cube built = question.cube();
                Cube cube = new Cube(
                        built.cells().copy(0, Progress.NONE),
                        built.totals(),
                        built.copyFacts(facts -> facts.copy(0, Progress.NONE)))) {
            long[] thresholds = question.thresholds(seed);
            assertRollUpAndEnginesAgree(question, cube, thresholds);
            Conditions conditions = Conditions.of(cube.axes(), thresholds);
            assertThat(Cascade.of(cube, conditions, 0, Progress.NONE).steps())
                    .isEqualTo(Cascade.of(cube, conditions, Progress.NONE).steps());
        }
    }

    private static void assertRollUpAndEnginesAgree(MixedQuestion question, Cube cube, long[] thresholds) {
        List<MixedQuestion.Row> used = question.used();
        assertThat(MixedQuestion.read(cube.totals())).isEqualTo(question.totals(used));
        for (int c = question.caratCount(); c < thresholds.length; c++) {
            long whole = question.total(question.needs().get(c), used);
            assertThat(cube.axes().yardstick(c).whole()).isEqualTo(whole == Totals.ABSENT ? 0 : whole);
        }
        List<MixedQuestion.Row> rows = question.dice(thresholds);
        List<Map<MixedQuestion.Value, Long>> expected = question.totals(rows);
        for (Algorithm algorithm : Algorithm.values()) {
            Totals kept = algorithm.on(cube).dice(thresholds, Progress.NONE).kept();
            assertThat(MixedQuestion.read(kept)).as(algorithm.name()).isEqualTo(expected);
            assertThat(kept.cells()).isEqualTo(question.cells(rows));
        }
        for (Peeling peeling : List.of(
                Peelings.of(cube, Progress.NONE),
                Peelings.banded(cube, 12 * cube.totals().cells(), Progress.NONE))) {
            peeling.settle(Conditions.of(cube.axes(), thresholds), Progress.NONE);
            assertThat(MixedQuestion.read(peeling.totals())).isEqualTo(expected);
        }
    }

    @Test
    void aLongCascadeOfARequirementEndsOnAWorkList() {
        int length = 150_000;
        Axes axes = RandomTable.axes(Aggregator.COUNT, length, length)
                .requiring(1, Weighing.DISTINCT, "tag", Scale.WHOLE, 2);
        try (CubeBuilder builder = new CubeBuilder(axes)) {
            CubeBuilder.Input input = builder.newInput();
            // A path that starts on a ring of four cells. Each column has both tags, until the path unravels from its
            // far end.
            for (int row = 0; row < length; row++) {
                for (int tag = 0; tag < 2; tag++) {
                    int[] codes = {row, row == 0 ? tag : row - 1 + tag};
                    input.add(codes, 1);
                    input.addFact(2, codes, row == 0 ? 1 - tag : tag);
                }
            }
            try (Cube cube = builder.build(Progress.NONE)) {
                Diamond diamond = Algorithm.TUNED.on(cube).dice(new long[] {2, 0, 2}, Progress.NONE);
                assertThat(diamond.peeled()).isTrue();
                assertThat(diamond.kept().cells()).isEqualTo(4);
            }
        }
    }

    @Property(tries = 300, seed = "52")
    void theCascadeDropsWhatFailsAnyConditionOfOneDimensionAtATime(@ForAll long seed, @ForAll boolean scans) {
        MixedQuestion question = MixedQuestion.of(seed);
        long[] thresholds = question.thresholds(seed);
        try (Cube cube = question.cube()) {
            Axes axes = cube.axes();
            Conditions conditions = Conditions.of(axes, thresholds);
            Cascade cascade = Cascade.of(cube, conditions, scans ? -1 : Long.MAX_VALUE, Progress.NONE);
            List<MixedQuestion.Row> rows = question.used();
            Set<MixedQuestion.Value> gone = new HashSet<>();
            int step = 0;
            for (int sweep = 0, quiet = 0; quiet < axes.dimensionCount(); sweep++) {
                Set<MixedQuestion.Value> failing = question.failing(rows, thresholds);
                Set<MixedQuestion.Value> present =
                        rows.stream().flatMap(question::values).collect(Collectors.toSet());
                int[] falling = axes.slices(sweep % axes.dimensionCount())
                        .filter(slice -> failing.contains(MixedQuestion.Value.of(axes, slice))
                                || !present.contains(MixedQuestion.Value.of(axes, slice)))
                        .filter(slice -> gone.add(MixedQuestion.Value.of(axes, slice)))
                        .toArray();
                quiet = falling.length == 0 ? quiet + 1 : 0;
                step += Math.min(1, falling.length);
                for (int slice : falling) {
                    Fate fate = Fate.of(cube, conditions, cascade, slice, Progress.NONE);
                    assertThat(fate.step()).isEqualTo(step);
                    if (present.contains(MixedQuestion.Value.of(axes, slice))) {
                        assertStandings(fate, question, rows, MixedQuestion.Value.of(axes, slice));
                    }
                }
                rows = question.without(rows, gone);
                assertThat(MixedQuestion.read(cascade.after(step, cube, Progress.NONE)))
                        .isEqualTo(question.totals(rows));
            }
            assertThat(cascade.steps()).hasSize(step);
        }
    }

    private static void assertStandings(
            Fate fate, MixedQuestion question, List<MixedQuestion.Row> rows, MixedQuestion.Value value) {
        assertThat(fate.failed()).isNotEmpty();
        for (Fate.Standing standing : fate.standings()) {
            long total = question.totals(standing.condition(), rows).get(value);
            assertThat(standing.total()).isEqualTo(total);
            assertThat(standing.failed()).isEqualTo(total < standing.threshold());
            if (question.needs().get(standing.condition()).weighing() != Weighing.MAX) {
                assertThat(standing.shortfall()).isEqualTo(Math.max(0, standing.threshold() - total));
                assertThat(standing.losses().stream()
                                .mapToLong(Fate.Loss::amount)
                                .sum())
                        .isEqualTo(standing.start() - total);
            }
        }
    }

    @Property(tries = 300, seed = "53")
    void aValueWouldHaveWhatItsRowsWithRetainedValuesGive(@ForAll long seed) {
        MixedQuestion question = MixedQuestion.of(seed);
        long[] thresholds = question.thresholds(seed);
        Set<MixedQuestion.Value> kept =
                question.dice(thresholds).stream().flatMap(question::values).collect(Collectors.toSet());
        try (Cube cube = question.cube()) {
            Axes axes = cube.axes();
            Diamond diamond = Algorithm.TUNED.on(cube).dice(thresholds, Progress.NONE);
            Prospects prospects = Prospects.of(cube, diamond.kept(), Progress.NONE);
            for (int slice = 0; slice < axes.sliceCount(); slice++) {
                MixedQuestion.Value value = MixedQuestion.Value.of(axes, slice);
                List<MixedQuestion.Row> rows = question.used().stream()
                        .filter(row ->
                                question.values(row).allMatch(other -> other.equals(value) || kept.contains(other)))
                        .toList();
                for (int c : axes.conditionsOf(value.dimension())) {
                    assertThat(prospects.total(c, slice))
                            .isEqualTo(question.totals(c, rows)
                                    .getOrDefault(
                                            value,
                                            question.total(question.needs().get(c), List.of())));
                }
            }
        }
    }

    @Property(tries = 200, seed = "54")
    void aConditionBindsIfTheDiamondIsLargerWithoutIt(@ForAll long seed) {
        MixedQuestion question = MixedQuestion.of(seed);
        long[] thresholds = question.thresholds(seed);
        try (Cube cube = question.cube()) {
            Dicer dicer = Algorithm.TUNED.on(cube);
            Binding binding = Binding.of(dicer, dicer.dice(thresholds, Progress.NONE), Progress.NONE);
            for (int c = 0; c < thresholds.length; c++) {
                long[] others = thresholds.clone();
                others[c] = Long.MIN_VALUE;
                assertThat(binding.cellsWithout(c)).isEqualTo(question.cells(question.dice(others)));
                assertThat(binding.binds(c))
                        .isEqualTo(question.dice(others).size()
                                > question.dice(thresholds).size());
            }
        }
    }
}
