package diamonddicing.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.cube.RandomTable;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.KappaSearch;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.Naive;
import diamonddicing.dice.Prober;
import diamonddicing.dice.RandomNetwork;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Source;
import diamonddicing.sql.internal.session.DuckDb;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.work.Progress;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedCubeTest {
    @Test
    void findsTheDefinitionsDiamondAndKappa() {
        for (long seed = 100; seed < 120; seed++) {
            RandomTable table = RandomTable.of(seed);
            Map<Integer, Long> fixed = Naive.someFixed(table, seed);
            try (Cube cube = table.cube();
                    SqlCube sql = new EmbeddedCube(cube)) {
                Dicer dicer = sql.dicer(Variant.values()[(int) (seed % Variant.values().length)]);
                assertThat(Naive.Result.of(dicer.dice(table.carats(seed), Progress.NONE)))
                        .as("seed %d", seed)
                        .isEqualTo(Naive.dice(table, table.carats(seed)));
                assertThat(kappa(dicer, fixed)).as("seed %d", seed).isEqualTo(kappa(Algorithm.BASIC.on(cube), fixed));
            }
        }
    }

    @Test
    void findsTheCoresOfNetworks() {
        for (long seed = 0; seed < 9; seed++) {
            RandomNetwork network = RandomNetwork.of(seed);
            long carats = network.carats(seed);
            try (Cube cube = network.cube();
                    SqlCube sql = new EmbeddedCube(cube)) {
                Dicer dicer = sql.dicer(Variant.values()[(int) (seed % Variant.values().length)]);
                assertThat(Naive.Result.of(dicer.dice(new long[] {carats}, Progress.NONE)))
                        .as("seed %d", seed)
                        .isEqualTo(network.core(carats));
                assertThat(kappa(dicer, Map.of()).kappa())
                        .isEqualTo(kappa(Algorithm.BASIC.on(cube), Map.of()).kappa());
            }
        }
    }

    @Test
    @Tag("slow")
    void meetsSeededRequirementsAndDirectionsAsTheOtherEnginesDo(@TempDir Path folder) {
        List<String> header = IntStream.range(0, RandomQuestion.COLUMNS.size() / 2)
                .mapToObj(i -> RandomQuestion.COLUMNS.get(2 * i))
                .toList();
        Source csv = Answers.csv(folder, header, new RandomQuestion(0).rows(100));
        for (int seed = 0; seed < Integer.getInteger("questions", 12); seed++) {
            CubeSpec spec = new RandomQuestion(seed).demanding(true);
            assertThat(ShapedAsCsvContract.outcome(csv, spec, Engine.SQL))
                    .as("seed %d: %s", seed, spec)
                    .isEqualTo(ShapedAsCsvContract.outcome(csv, spec, Engine.BASIC));
        }
    }

    @Test
    void refusesAWrongNumberOfCarats() {
        try (Cube cube = RandomTable.large(Aggregator.COUNT, 20, 5, 4);
                SqlCube sql = new EmbeddedCube(cube);
                Prober prober = sql.dicer().newProber(Progress.NONE)) {
            long[] one = {2};
            assertThatIllegalArgumentException().isThrownBy(() -> sql.dicer().dice(one, Progress.NONE));
            assertThatIllegalArgumentException().isThrownBy(() -> sql.script(new long[] {2, 2, 2}, Progress.NONE));
            assertThatIllegalArgumentException().isThrownBy(() -> prober.probe(one, Progress.NONE));
        }
    }

    private static KappaTrail kappa(Dicer dicer, Map<Integer, Long> fixed) {
        try (Prober prober = dicer.newProber(Progress.NONE)) {
            return KappaSearch.run(prober, fixed, trail -> {}, Progress.NONE);
        }
    }

    @Test
    void takesACubeOfManyPagesFromSeveralThreads() {
        try (Cube cube = RandomTable.large(Aggregator.SUM, 60_000, 500, 400);
                SqlCube sql = new EmbeddedCube(cube)) {
            LongStream.of(3000, 4000, 4500)
                    .parallel()
                    .mapToObj(carats -> new long[] {carats, carats})
                    .forEach(carats -> assertThat(Naive.Result.of(sql.dicer().dice(carats, Progress.NONE)))
                            .isEqualTo(Naive.Result.of(Algorithm.IMD.on(cube).dice(carats, Progress.NONE))));
        }
    }

    @Test
    void neverFetchesExtensions() throws SQLException {
        try (Connection connection = DuckDb.open("");
                ResultSet row = connection
                        .createStatement()
                        .executeQuery(
                                "SELECT current_setting('autoinstall_known_extensions'), current_setting('autoload_known_extensions')")) {
            row.next();
            assertThat(List.of(row.getBoolean(1), row.getBoolean(2))).containsOnly(false);
        }
    }

    @Test
    void aNameCannotBreakOutOfAComment() {
        assertThat(StatementRun.comment("city\nDROP TABLE t;\r\u2028x").lines())
                .containsExactly("-- city DROP TABLE t;  x");
    }
}
