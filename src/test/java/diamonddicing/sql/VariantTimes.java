package diamonddicing.sql;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.LoadedCube;
import diamonddicing.table.ImportOptions;
import diamonddicing.work.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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
 * are running. Arguments: a file, the number of its first columns that are dimensions, and one or more carats for count.
 */
public final class VariantTimes {
    private static final int ROUNDS = 3;

    private VariantTimes() {}

    /** The best seconds of each variant. They take turns, so that a busy machine slows all alike, and must agree. */
    public static Map<Variant, Double> of(SqlCube cube, long[] carats, int rounds) {
        cube.prepare(Progress.NONE);
        Map<Variant, Double> best = new EnumMap<>(Variant.class);
        Set<List<Long>> passes = new HashSet<>();
        for (int round = 0; round < rounds; round++) {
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
    static DatabaseCube onServer(Dialect engine, Cube cube) {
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

    public static void main(String[] args) {
        List<String> dimensions = IntStream.rangeClosed(1, Integer.parseInt(args[1]))
                .mapToObj(String::valueOf)
                .toList();
        try (Dataset dataset = new FileSource(Path.of(args[0]), ImportOptions.DETECT).open();
                LoadedCube loaded = dataset.load(Answers.spec(dimensions, Aggregator.COUNT, ""), Progress.NONE)) {
            List<String> carats = List.of(args).subList(2, args.length);
            System.out.println(args[0] + ": " + loaded.extent().cells() + " cells");
            print(Dialect.DUCKDB, loaded.sql(), carats);
            for (Dialect engine : List.of(Dialect.POSTGRESQL, Dialect.MARIADB)) {
                if (TestServer.isRunning(engine)) {
                    try (SqlCube cube = onServer(engine, loaded.cube().orElseThrow())) {
                        print(engine, cube, carats);
                    }
                }
            }
        }
    }

    private static void print(Dialect engine, SqlCube cube, List<String> allCarats) {
        for (String level : allCarats) {
            long[] carats = new long[cube.axes().dimensionCount()];
            Arrays.fill(carats, Long.parseLong(level));
            Map<Variant, Double> seconds = of(cube, carats, ROUNDS);
            StringBuilder line = new StringBuilder(engine + " at " + level + " carats:");
            seconds.forEach((variant, time) -> line.append(String.format(
                    Locale.ROOT, "  %s %.2f s (%.2f×)", variant, time, time / seconds.get(Variant.COPY))));
            System.out.println(line);
        }
    }
}
