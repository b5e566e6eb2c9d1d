package diamonddicing.sql;

import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.RandomTable;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.KappaSearch;
import diamonddicing.dice.Naive;
import diamonddicing.dice.Prober;
import diamonddicing.dice.RandomNetwork;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.DatabaseSource.DiceIn;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.Settings;
import diamonddicing.sql.internal.algorithm.FetchingDicer;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every engine must do. */
abstract class DatabaseContract extends SameAsCsvContract {
    @Test
    void everyVariantFindsTheDefinitionsDiamond() {
        for (long seed = 0; seed < seeds(); seed++) {
            RandomTable table = RandomTable.of(seed);
            List<String> dimensions = create(db, "random" + seed, table, seed % 2 == 0 ? "INTEGER" : TEXT);
            long[] carats = table.carats(seed);
            try (DatabaseCube cube = DatabaseCube.load(
                    db.database(), "random" + seed, spec(dimensions, table.aggregator(), "m"), Progress.NONE)) {
                for (Variant variant : variants()) {
                    assertThat(Naive.Result.of(cube.dicer(variant).dice(carats, Progress.NONE)))
                            .as("seed %d, %s", seed, variant)
                            .isEqualTo(Naive.dice(table, carats));
                }
                try (FetchingDicer fetching = cube.fetchingDicer(cube.extent().cells() - seed % 2)) {
                    assertThat(Naive.Result.of(fetching.dice(carats, Progress.NONE)))
                            .as("seed %d, finished here", seed)
                            .isEqualTo(Naive.dice(table, carats));
                }
            }
        }
    }

    @Test
    void findsTheCoresOfNetworks() {
        for (long seed = 0; seed < Math.max(1, seeds() / 4); seed++) {
            RandomNetwork network = RandomNetwork.of(seed);
            // Every other link is written backwards.
            List<List<String>> rows = IntStream.range(0, network.rows().size())
                    .mapToObj(i -> List.of(
                            RandomTable.name(network.rows().get(i).codes().get(i % 2)),
                            RandomTable.name(network.rows().get(i).codes().get(1 - i % 2)),
                            String.valueOf(network.rows().get(i).measure())))
                    .toList();
            db.create(
                    "links" + seed,
                    List.of("a", "INTEGER", "b", seed % 2 == 0 ? "INTEGER" : TEXT, "m", "INTEGER"),
                    rows);
            long[] carats = {network.carats(seed)};
            try (DatabaseCube cube = DatabaseCube.load(
                            db.database(),
                            "links" + seed,
                            spec(AB, network.aggregator(), "m", "network", ""),
                            Progress.NONE);
                    FetchingDicer fetching = cube.fetchingDicer(cube.extent().cells())) {
                for (Dicer dicer : Stream.concat(variants().stream().map(cube::dicer), Stream.of(fetching))
                        .toList()) {
                    assertThat(Naive.Result.of(dicer.dice(carats, Progress.NONE)))
                            .as("seed %d", seed)
                            .isEqualTo(network.core(carats[0]));
                }
            }
        }
    }

    @Test
    void savesTheRetainedRowsAndNeverReplacesATable() {
        db.letCreateTables();
        db.create(
                "orders",
                List.of("a", TEXT, "b", "INTEGER", "note", TEXT),
                Answers.rows(
                        "p|1|one", " p|1|two", "p|2|three", "q|1|four", "q|2|five", "q|2|no", "r|2|six", "~|1|seven"));
        try (DatabaseCube cube = DatabaseCube.load(
                db.database(), "orders", spec(AB, Aggregator.COUNT, "", "exclude", "note=no"), Progress.NONE)) {
            long[] carats = {2, 2};
            if (db.database().dialect() == SqlDialect.DUCKDB) {
                assertThatThrownBy(() -> cube.saveRows(carats, "core", Progress.NONE))
                        .hasMessageContaining("only ever read");
                return;
            }
            assertThat(cube.saveRows(carats, "core", Progress.NONE)).isEqualTo(5);
            assertThat(db.number("SELECT COUNT(*) FROM " + db.quote("core") + " WHERE " + db.quote("note")
                            + " IN ('one', 'two', 'three', 'four', 'five')"))
                    .isEqualTo(5);
            assertThatThrownBy(() -> cube.saveRows(carats, "CORE", Progress.NONE))
                    .hasMessageContaining("never replaced");
            assertThat(cube.saveRows(new long[] {9, 9}, "no_core", Progress.NONE))
                    .isZero();
        }
    }

    /** Customer r has one invoice and falls, which leaves item 3 with one customer. That in turn costs s an invoice. */
    @Test
    void meetsRequirementsInItsScriptAndItsSavedTable() {
        db.letCreateTables();
        db.create(
                "invoices",
                List.of("a", TEXT, "b", "INTEGER", "bill", TEXT, "m", "DECIMAL(4, 1)"),
                Answers.rows(
                        "p|1|i1|1.5",
                        "p|1|i2|~",
                        "q|1|i3|1",
                        "q|1|i4|0.5",
                        "q|1|~|0",
                        "r|3|i5|9",
                        "r|1| i5|9",
                        "s|3|i6|9",
                        "s|1|i7|9"));
        CubeSpec spec = spec(
                AB,
                Aggregator.COUNT,
                "",
                "require",
                "distinct(bill)>=2 per a",
                "require",
                "sum(m)>=1.5 per a",
                "require",
                "distinct(a)>=50% per b");
        Settings settings = Settings.of(source("invoices", DatabaseSource.DiceIn.DATABASE), spec)
                .withCarats(List.of(BigDecimal.ZERO));
        String script;
        try (DatabaseCube cube = DatabaseCube.load(db.database(), "invoices", spec, Progress.NONE)) {
            long[] thresholds = settings.conditions(cube.axes()).thresholds();
            Diamond diamond = cube.dicer().dice(thresholds, Progress.NONE);
            assertThat(diamond.values(0)).containsExactly("p", "q");
            assertThat(diamond.passes()).containsExactly(4L, 3L, 2L, 2L);
            if (db.database().dialect() != SqlDialect.DUCKDB) {
                assertThat(cube.saveRows(thresholds, "regulars", Progress.NONE)).isEqualTo(5);
            }
            if (db instanceof TestCluster) {
                // Two more dices would add a minute there.
                return;
            }
            script = cube.script(thresholds, Progress.NONE);
        }
        assertThat(script).contains("with distinct(bill) >= 2", "with sum(m) >= 1.5, in units of 0.1");
        db.run(script.replaceAll("(?m)^--.*\n", "").strip().split(";\\s*"));
    }

    @Test
    void countsThePassesOfTheChain() {
        // One cell fewer each time down to 4, and a last pass that removes nothing.
        List<Long> passes = LongStream.iterate(2L * chainRows() - 1, cells -> cells >= 3, cells -> cells - 1)
                .mapToObj(cells -> Math.max(4, cells))
                .toList();
        try (DatabaseCube cube = chain(db.database())) {
            for (Variant variant : variants()) {
                assertThat(cube.dicer(variant)
                                .dice(new long[] {2, 2}, Progress.NONE)
                                .passes())
                        .isEqualTo(passes);
            }
        }
    }

    /** Returns the dimensions' names. The measure is m. */
    static List<String> create(TestDatabase db, String name, RandomTable table, String type) {
        List<String> dimensions =
                IntStream.range(0, table.sizes().length).mapToObj(d -> "c" + d).toList();
        db.create(
                name,
                Stream.concat(dimensions.stream().flatMap(column -> Stream.of(column, type)), Stream.of("m", "INTEGER"))
                        .toList(),
                table.rows().stream()
                        .map(row -> Stream.concat(
                                        row.codes().stream().map(RandomTable::name),
                                        Stream.of(String.valueOf(row.measure())))
                                .toList())
                        .toList());
        return dimensions;
    }

    private List<Variant> variants() {
        return db.database().dialect().hasTemporaryTables() ? List.of(Variant.values()) : List.of(Variant.COPY);
    }

    static DatabaseCube chain(Database database) {
        return DatabaseCube.load(database, "chain", spec(AB, Aggregator.COUNT, ""), Progress.NONE);
    }

    @Test
    void findsThePapersKappa() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("sample-cubes", "sales.csv"));
        db.create(
                "sales",
                List.of("product", TEXT, "city", TEXT, "sales", "DECIMAL(5, 1)"),
                lines.stream().skip(1).map(line -> List.of(line.split(","))).toList());
        for (DiceIn where : DiceIn.values()) {
            Answers.Answer atKappa = Answers.of(
                            source("SALES", where), spec(List.of("Product", "2"), Aggregator.SUM, "sales"))
                    .get(1);
            assertThat(atKappa.kappa()).isEqualTo("7.4");
            assertThat(atKappa.totals().get(1)).containsOnlyKeys("Miami", "Montreal", "Paris");
        }
    }

    @Test
    void dropsValuesOfManyDimensionsInOnePass() {
        List<String> names = IntStream.range(0, 27).mapToObj(d -> "c" + d).toList();
        db.create(
                "many",
                names.stream().flatMap(name -> Stream.of(name, "INTEGER")).toList(),
                IntStream.range(0, 300)
                        .mapToObj(row -> IntStream.range(0, 27)
                                .mapToObj(d -> String.valueOf(row == 0 ? 99 : (row >> (d % 9)) % 2))
                                .toList())
                        .toList());
        try (DatabaseCube cube =
                DatabaseCube.load(db.database(), "many", spec(names, Aggregator.COUNT, ""), Progress.NONE)) {
            assertThat(cube.dicer()
                            .dice(LongStream.generate(() -> 2).limit(27).toArray(), Progress.NONE)
                            .passes())
                    .containsExactly(299L, 299L);
        }
    }

    @Test
    void exportsRowsOnlyOfTheTableThatWasDiced() {
        // With a column that the cube does not fetch, an export has to go back to the table.
        db.run("CREATE TABLE growing AS SELECT c.*, 1 AS spare FROM " + db.quote("chain") + " c");
        try (Dataset dataset = source("growing", DiceIn.APP).open()) {
            dataset.load(spec(AB, Aggregator.COUNT, ""), Progress.NONE).close();
            db.run("INSERT INTO growing VALUES (20, 20, 1)");
            assertThatThrownBy(() -> dataset.table(Progress.NONE)).hasMessageContaining("has changed");
            dataset.load(spec(AB, Aggregator.COUNT, ""), Progress.NONE).close();
            assertThat(dataset.table(Progress.NONE).rowCount()).isEqualTo(2L * chainRows() + 1);
        }
    }

    @Test
    void anEmptyTableHasNoKappa() {
        db.create("nothing", List.of("a", TEXT, "b", "INTEGER", "m", "INTEGER"), List.of());
        for (DiceIn where : DiceIn.values()) {
            assertThat(Answers.of(source("nothing", where), spec(AB, Aggregator.SUM, "m")))
                    .allMatch(answer -> answer.kappa().equals("none") && answer.cells() == 0);
        }
    }

    @Test
    void namesWhatIsMissing() {
        assertThatThrownBy(() -> Answers.of(source("chian", DiceIn.APP), spec(AB, Aggregator.COUNT, "")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("“chian”", "chain");
        assertThatThrownBy(() ->
                        Answers.of(source("chain", DiceIn.DATABASE), spec(List.of("a", "z"), Aggregator.COUNT, "")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("“z”", "a, b");
    }

    @Test
    void cancelStopsTheRunningStatement() {
        db.run("CREATE VIEW endless AS SELECT MOD(x, 7) AS a, MOD(x, 11) AS b FROM (" + db.endlessNumbers() + ") n");
        for (DiceIn where : DiceIn.values()) {
            AtomicInteger polls = new AtomicInteger();
            // Only the watch asks from another thread, and only while a statement runs.
            Thread caller = Thread.currentThread();
            Progress impatient = Answers.progress(
                    stage -> {}, () -> (Thread.currentThread() == caller ? polls.get() : polls.incrementAndGet()) > 8);
            try (Dataset dataset = source("endless", where).open()) {
                assertThatThrownBy(() -> dataset.load(spec(AB, Aggregator.COUNT, ""), impatient))
                        .isInstanceOf(CancellationException.class);
            }
        }
    }

    @Test
    void dropsScratchTablesAfterSuccessAndCancel() {
        try (DatabaseCube cube = chain(db.database())) {
            StatementRun run = new StatementRun(cube.stored(Progress.NONE).scratch(), Progress.NONE, line -> {});
            boolean spark = db instanceof TestCluster;
            int cellsAndTotals = spark ? 2 : 3;
            for (Variant variant : variants()) {
                Dicer dicer = cube.dicer(variant);
                AtomicBoolean late = new AtomicBoolean();
                assertThatThrownBy(() -> dicer.dice(
                                new long[] {2, 2},
                                Answers.progress(stage -> late.set(stage.startsWith("Pass 3")), late::get)))
                        .isInstanceOf(CancellationException.class);
                try (Prober prober = dicer.newProber(Progress.NONE)) {
                    assertThat(KappaSearch.run(prober, Map.of(), trail -> {}, Progress.NONE)
                                    .kappa())
                            .hasValue(2);
                }
                assertThat(spark ? db.number(db.scratchCount()) : run.numbers(db.scratchCount())[0])
                        .isEqualTo(cellsAndTotals);
            }
        }
        assertThat(db.number("SELECT COUNT(*) FROM " + db.quote("chain"))).isEqualTo(2L * chainRows());
    }

    @Test
    void theScriptRunsAsItStands() {
        String script;
        try (DatabaseCube cube = chain(db.database())) {
            script = cube.script(new long[] {2, 2}, Progress.NONE);
        }
        List<String> statements =
                List.of(script.replaceAll("(?m)^--.*\n", "").strip().split(";\\s*"));
        db.run(statements.toArray(String[]::new));
        assertThat(script)
                .contains("-- Pass " + (2 * chainRows() - 3), "total >= 2")
                .doesNotContain(TestDatabase.PASSWORD);
        if (generic()) {
            assertThat(statements).allMatch(sql -> sql.matches("(?s)(SELECT|CREATE TABLE \\w+ AS|DROP TABLE)\\s.*"));
        }
    }
}
