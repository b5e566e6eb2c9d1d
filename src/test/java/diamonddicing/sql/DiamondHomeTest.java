package diamonddicing.sql;

import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.cube.Readings;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.KappaSearch;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.Naive;
import diamonddicing.dice.Prober;
import diamonddicing.dice.internal.Ascent;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.Goal;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Settings;
import diamonddicing.sql.internal.algorithm.FetchedCells;
import diamonddicing.sql.internal.algorithm.FetchingDicer;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Wherever the cells are fetched, the answers are those of the definition. */
class DiamondHomeTest {
    private static final List<String> AB = List.of("a", "b");

    private final TestDatabase db = TestDatabase.h2();

    private DatabaseCube load(String name, RandomTable table) {
        List<String> dimensions = DatabaseContract.create(db, name, table, "INTEGER");
        return DatabaseCube.load(db.database(), name, spec(dimensions, table.aggregator(), "m"), Progress.NONE);
    }

    private static OptionalLong kappa(Dicer dicer, Map<Integer, Long> fixed) {
        try (Prober prober = dicer.newProber(Progress.NONE)) {
            return KappaSearch.run(prober, fixed, trail -> {}, Progress.NONE).kappa();
        }
    }

    @Test
    void givesTheDatabasesOwnDiamondPassesAndKappa() {
        for (long seed = 0; seed < 24; seed++) {
            RandomTable table = RandomTable.of(seed);
            long[] carats = table.carats(seed);
            Map<Integer, Long> fixed = Naive.someFixed(table, seed);
            try (DatabaseCube cube = load("t" + seed, table);
                    Cube local = table.cube();
                    FetchingDicer fetching = cube.fetchingDicer(cube.extent().cells() * (seed % 4 + 1) / 4)) {
                Diamond there = cube.dicer().dice(carats, Progress.NONE);
                Diamond here = fetching.dice(carats, Progress.NONE);
                assertThat(Naive.Result.of(here)).as("seed %d", seed).isEqualTo(Naive.dice(table, carats));
                assertThat(here.passes()).as("seed %d", seed).isEqualTo(there.passes());
                assertThat(here.axes().dimensions()).isEqualTo(there.axes().dimensions());
                assertThat(totals(here.start())).isEqualTo(totals(there.start()));

                OptionalLong kappa = kappa(Algorithm.BASIC.on(local), fixed);
                assertThat(fetching.searchHere(Ascent.of(cube.axes(), fixed), Goal.ANY, Progress.NONE)
                                .map(KappaTrail::kappa)
                                .orElse(kappa))
                        .isEqualTo(kappa);
                assertThat(kappa(fetching, fixed)).as("seed %d", seed).isEqualTo(kappa);
                // Whatever the search has left here must not answer for carats below its floor.
                assertThat(Naive.Result.of(fetching.dice(carats, Progress.NONE)))
                        .isEqualTo(Naive.dice(table, carats));
            }
        }
    }

    @Test
    @Tag("slow")
    void aPartOfTheCubeBringsItsFactsAlong() {
        db.create("t", RandomQuestion.COLUMNS, new RandomQuestion(0).rows(200));
        int partial = 0;
        for (int seed = 0; seed < Integer.getInteger("questions", 40); seed++) {
            CubeSpec asked = new RandomQuestion(seed).demanding(false);
            CubeSpec spec = asked.withWeighing(asked.aggregator(), "qty*price")
                    .withRules(asked.rules().with(RowOption.BAD_ROWS.of("skip")).with(RowOption.NEGATIVES.of("net")));
            try (DatabaseCube cube = DatabaseCube.load(db.database(), "t", spec, Progress.NONE);
                    FetchingDicer fetching = cube.fetchingDicer(cube.extent().cells() - 1)) {
                Ascent ascent = Settings.of(
                                new DatabaseSource(db.database(), "t", DatabaseSource.DiceIn.DATABASE), spec)
                        .ascent(cube.axes());
                for (Goal goal : List.of(new Goal.Share(BigDecimal.valueOf(30)), new Goal.Values(0, 3), Goal.ANY)) {
                    OptionalLong carats = KappaSearch.run(cube.dicer(), ascent, goal, trail -> {}, Progress.NONE)
                            .kappa();
                    assertThat(fetching.searchHere(ascent, goal, Progress.NONE)
                                    .map(KappaTrail::kappa)
                                    .orElse(carats))
                            .isEqualTo(carats);
                    assertThat(KappaSearch.run(fetching, ascent, goal, trail -> {}, Progress.NONE)
                                    .kappa())
                            .as("seed %d", seed)
                            .isEqualTo(carats);
                    partial += checkDownload(cube, fetching, ascent.at(carats.orElse(0))) ? 1 : 0;
                }
            }
        }
        assertThat(partial).isGreaterThan(10);
    }

    /** Tells whether there was one. */
    private static boolean checkDownload(DatabaseCube cube, FetchingDicer fetching, Conditions conditions) {
        Diamond there = cube.dicer().dice(conditions, Progress.NONE);
        assertThat(totals(fetching.dice(conditions, Progress.NONE).kept())).isEqualTo(totals(there.kept()));
        Optional<FetchedCells> downloaded = fetching.download(conditions, Progress.NONE);
        downloaded.ifPresent(cells -> {
            try (cells) {
                assertThat(totals(cells.start())).isEqualTo(totals(there.start()));
                assertThat(totals(Readings.complete(cells.cube(), Progress.NONE).totals()))
                        .isEqualTo(totals(there.kept()));
            }
        });
        return downloaded.isPresent();
    }

    private static List<Long> totals(Totals totals) {
        Axes axes = totals.axes();
        return IntStream.range(0, axes.conditionCount())
                .boxed()
                .flatMap(c -> axes.slices(axes.yardstick(c).dimension()).mapToObj(slice -> totals.get(c, slice)))
                .toList();
    }

    @Test
    void higherCaratsAskNothingAndLowerOnesAskAgain() {
        // A staircase: row a has the columns up to 5 - a.
        db.create(
                "stairs",
                List.of("a", "INTEGER", "b", "INTEGER"),
                IntStream.range(0, 36)
                        .filter(i -> i / 6 + i % 6 < 6)
                        .mapToObj(i -> List.of("" + i / 6, "" + i % 6))
                        .toList());
        List<String> stages = new ArrayList<>();
        Progress heard = Answers.progress(stages::add, () -> false);
        try (DatabaseCube cube =
                        DatabaseCube.load(db.database(), "stairs", spec(AB, Aggregator.COUNT, ""), Progress.NONE);
                FetchingDicer fetching = cube.fetchingDicer(20)) {
            assertThat(fetching.dice(new long[] {2, 2}, heard).kept().cells()).isEqualTo(19);
            assertThat(stages)
                    .containsSubsequence("Pass 1, on 21 cells", "Downloading 19 cells", "Pass 2, on this computer");

            stages.clear();
            assertThat(fetching.dice(new long[] {3, 3}, heard).kept().cells()).isEqualTo(15);
            assertThat(fetching.searchHere(Ascent.of(cube.axes(), Map.of()), Goal.ANY, Progress.NONE)
                            .orElseThrow()
                            .kappa())
                    .hasValue(3);
            assertThat(stages).allMatch(stage -> stage.endsWith("on this computer"));
            try (FetchedCells home =
                    fetching.download(Conditions.of(cube.axes(), 3, 3), heard).orElseThrow()) {
                assertThat(home.cube().totals().cells()).isEqualTo(15);
                assertThat(home.floor(1)).isEqualTo(3);
                assertThat(home.start().cells()).isEqualTo(21);
                assertThat(home.start().get(0)).isEqualTo(6);
                assertThat(home.cube().totals().get(0)).isEqualTo(4);
            }

            stages.clear();
            assertThat(fetching.dice(new long[] {1, 2}, heard).kept().cells()).isEqualTo(20);
            assertThat(stages).contains("Pass 1, on 21 cells");
            assertThat(fetching.searchHere(Ascent.of(cube.axes(), Map.of(1, 1L)), Goal.ANY, Progress.NONE))
                    .isEmpty();
        }
    }
}
