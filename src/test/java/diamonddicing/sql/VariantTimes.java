package diamonddicing.sql;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the variants of Algorithm SQL against each other, on DuckDB and on the servers of {@code .ci/databases} if they
 * are running.
 */
public final class VariantTimes {
    private static final int ROUNDS = 2;

    private VariantTimes() {}

    /** The best seconds of each variant. They take turns, so that a busy machine slows all alike, and must agree. */
    private static Map<Variant, Double> of(SqlCube cube, long[] carats) {
        cube.prepare(Progress.NONE);
        Map<Variant, Double> best = new EnumMap<>(Variant.class);
        Set<List<Long>> passes = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Variant variant : Variant.values()) {
                long start = System.nanoTime();
                passes.add(cube.dicer(variant).dice(carats, Progress.NONE).passes());
                best.merge(variant, (System.nanoTime() - start) / 1e9, Math::min);
            }
        }
        assertThat(passes).hasSize(1);
        return best;
    }

    /** Copies a cube of counts to a server, each value as its code, and loads it there. */
    static DatabaseCube onServer(SqlDialect engine, Cube cube) {
        List<String> names = IntStream.range(0, cube.axes().dimensionCount())
                .mapToObj(Stage::column)
                .toList();
        List<List<String>> rows = cube.cells()
                .scanInOrder(
                        Progress.NONE,
                        new ArrayList<>(),
                        (all, cells, length) -> IntStream.iterate(
                                        0,
                                        at -> at < length,
                                        at -> at + cube.layout().stride())
                                .forEach(at -> all.add(IntStream.range(0, names.size())
                                        .mapToObj(d ->
                                                String.valueOf(cube.layout().code(cells, at, d)))
                                        .toList())));
        TestServer server = new TestServer(engine, false);
        server.create(
                "facts",
                names.stream().flatMap(name -> Stream.of(name, "INTEGER")).toList(),
                rows);
        return DatabaseCube.load(server.database(), "facts", Answers.spec(names, Aggregator.COUNT, ""), Progress.NONE);
    }

    /** The settings must count cells. */
    public static void print(Settings settings) {
        try (Dataset dataset = settings.source().open();
                LoadedCube loaded = dataset.load(settings.spec(), Progress.NONE)) {
            long[] carats = settings.conditions(loaded.axes()).thresholds();
            print(SqlDialect.DUCKDB, loaded.sql(), carats);
            for (SqlDialect engine : List.of(SqlDialect.POSTGRESQL, SqlDialect.MARIADB)) {
                if (TestServer.isRunning(engine)) {
                    try (SqlCube cube = onServer(engine, loaded.cube().orElseThrow())) {
                        print(engine, cube, carats);
                    }
                }
            }
        }
    }

    private static void print(SqlDialect engine, SqlCube cube, long[] carats) {
        Map<Variant, Double> seconds = of(cube, carats);
        StringBuilder line = new StringBuilder(engine + ":");
        seconds.forEach((variant, time) -> line.append(
                String.format(Locale.ROOT, "  %s %.2f s (%.2f×)", variant, time, time / seconds.get(Variant.COPY))));
        System.out.println(line);
    }
}
