package diamonddicing.sql;

import static diamonddicing.sql.Answers.rows;
import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.RandomTable;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.KappaSearch;
import diamonddicing.dice.Naive;
import diamonddicing.dice.Prober;
import diamonddicing.explore.DatabaseSource.DiceIn;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.Source;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every engine must do, streamed and in place. The same rows in a CSV file are the reference. */
abstract class DatabaseContract extends DatabaseFixture {
    @Test
    void everyVariantFindsTheDefinitionsDiamond() {
        for (long seed = 0; seed < seeds(); seed++) {
            RandomTable table = RandomTable.of(seed);
            List<String> dimensions = IntStream.range(0, table.sizes().length)
                    .mapToObj(d -> "c" + d)
                    .toList();
            String type = seed % 2 == 0 ? "INTEGER" : TEXT;
            db.create(
                    "random" + seed,
                    Stream.concat(dimensions.stream().flatMap(name -> Stream.of(name, type)), Stream.of("m", "INTEGER"))
                            .toList(),
                    table.rows().stream()
                            .map(row -> Stream.concat(
                                            row.codes().stream().map(RandomTable::name),
                                            Stream.of(String.valueOf(row.measure())))
                                    .toList())
                            .toList());
            long[] carats = table.carats(seed);
            try (DatabaseCube cube = DatabaseCube.load(
                    db.database(), "random" + seed, spec(dimensions, table.aggregator(), "m"), Progress.NONE)) {
                for (Variant variant : generic() ? List.of(Variant.COPY) : List.of(Variant.values())) {
                    assertThat(Naive.Result.of(cube.dicer(variant).dice(carats, Progress.NONE)))
                            .as("seed %d, %s", seed, variant)
                            .isEqualTo(Naive.dice(table, carats));
                }
            }
        }
    }

    @Test
    void countsThePassesOfTheChain() {
        try (DatabaseCube cube = chain(db.database())) {
            for (Variant variant : generic() ? List.of(Variant.COPY) : List.of(Variant.values())) {
                assertThat(cube.dicer(variant)
                                .dice(new long[] {2, 2}, Progress.NONE)
                                .passes())
                        .containsExactly(17L, 16L, 15L, 14L, 13L, 12L, 11L, 10L, 9L, 8L, 7L, 6L, 5L, 4L, 4L);
            }
        }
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
    void quotesNames() {
        String table = "order \"by\"; `drop` ?'--\\";
        List<String> names = List.of("select", "it's a \"col`umn\" ?\\", "w");
        Source csv = both(
                table,
                List.of(names.get(0), TEXT, names.get(1), TEXT, names.get(2), "INTEGER"),
                rows("x'); --|\\|1", "x'); --|?|2", "\"|\\|3", "\"|?|4", "z'\\|?|1"));
        agrees(table, csv, spec(names.subList(0, 2), Aggregator.SUM, "w"));
        assertThat(db.database().tables(Progress.NONE)).contains(table, "chain");
    }

    @Test
    void tellsValuesApartAsAFileDoes() {
        List<List<String>> rows = rows(
                "a|x",
                "A|x",
                "a |y",
                " a|z",
                "\ta\u2003|w",
                "\u00a0a|v",
                "é|x",
                "e\u0301|y",
                "e|x",
                "ß|x",
                "ss|x",
                "😀|x",
                "😁|x",
                "007|x",
                "7|x",
                "NA|x",
                "|x",
                " |y",
                "\t|z",
                "~|x",
                "a|~");
        Source csv = both("spellings", List.of("a", TEXT, "b", "CHAR(5)"), rows);
        agrees("spellings", csv, spec(AB, Aggregator.COUNT, ""));
        agrees("spellings", csv, spec(AB, Aggregator.ROWS, "", "blanks", "keep"));
        agreesOnlyStreamed("spellings", csv, spec(AB, Aggregator.COUNT, "", "ignore-case", ""));
        db.create("loose", List.of("a", db.looseText(), "b", "CHAR(5)"), rows);
        // H2 forgets the collation once text is trimmed. PostgreSQL keeps it.
        if (generic() && db instanceof TestServer) {
            agreesOnlyStreamed("loose", csv, spec(AB, Aggregator.COUNT, ""));
        } else {
            agrees("loose", csv, spec(AB, Aggregator.COUNT, ""));
        }
    }

    @Test
    void keepsLongValuesApart() {
        String start = "x".repeat(3000);
        Source csv = both(
                "long",
                List.of("a", "VARCHAR(4000)", "b", "INTEGER"),
                rows(start + "1|1", start + "2|1", start + "2|2"));
        if (db.database().dialect() == Dialect.MARIADB) {
            agreesOnlyStreamed("long", csv, spec(AB, Aggregator.COUNT, ""));
        } else {
            agrees("long", csv, spec(AB, Aggregator.COUNT, ""));
        }
    }

    @Test
    void accountsForNullsAndNegatives() {
        Source csv = both(
                "returns",
                List.of("a", "INTEGER", "b", "DATE", "m", "DECIMAL(8, 2)"),
                rows(
                        "1|2024-01-31|5.25",
                        "1|2024-01-31|-2.00",
                        "1|2024-02-29|~",
                        "2|2024-01-31|1.10",
                        "2|2024-01-31|-3.00",
                        "2|2024-02-29|0.00",
                        "~|2024-02-29|4.00",
                        "~|2024-02-29|-1.00",
                        "3|~|~",
                        "3|2024-01-31|7.00"));
        agrees("returns", csv, spec(AB, Aggregator.SUM, "m", "negatives", "skip"));
        agrees("returns", csv, spec(AB, Aggregator.SUM, "m", "negatives", "net", "blanks", "keep"));
        agrees("returns", csv, spec(AB, Aggregator.MAX, "m"));
        agrees("returns", csv, spec(List.of("m"), Aggregator.MAX, "m"));
        for (DiceIn where : DiceIn.values()) {
            assertThatThrownBy(() -> Answers.of(source("returns", where), spec(AB, Aggregator.SUM, "m")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("“m”", "is negative");
        }
    }

    @Test
    void addsFloatsAsTheDecimalsTheyShow() {
        // The third column is too long for any total, and has halves to round in both directions.
        Source csv = both(
                "floats",
                List.of("a", TEXT, "b", TEXT, "m", "DOUBLE PRECISION", "long", "DOUBLE PRECISION", "single", "FLOAT4"),
                rows(
                        "p|x|0.1|0.30000000000000004|0.1",
                        "p|x|0.2|3000000000.5|0.2",
                        "p|y|0.7|0.0000000005|3.4",
                        "q|x|1e-7|0.0000000015|1.1",
                        "q|y|1234567.125|0.0000000025|0.7",
                        "q|y|~|2.5|~"));
        for (String measure : List.of("m", "long", "single")) {
            if (generic()) {
                agreesOnlyStreamed("floats", csv, spec(AB, Aggregator.SUM, measure));
            } else {
                agrees("floats", csv, spec(AB, Aggregator.SUM, measure));
            }
        }
    }

    @Test
    void neverOverflows() {
        Source csv = both(
                "huge",
                List.of("a", TEXT, "b", TEXT, "m", "BIGINT", "fine", "DECIMAL(30, 12)"),
                rows(
                        "p|x|9000000000000000005|9000000000.000000004000",
                        "p|x|9000000000000000005|0.000000004000",
                        "q|x|15|0.000000015000"));
        agreesOnlyStreamed("huge", csv, spec(AB, Aggregator.SUM, "m"));
        if (generic()) {
            agreesOnlyStreamed("huge", csv, spec(AB, Aggregator.SUM, "fine"));
        } else {
            agrees("huge", csv, spec(AB, Aggregator.SUM, "fine"));
        }
    }

    @Test
    void readsNumbersKeptAsTextOnlyWhenStreaming() {
        Source csv =
                both("typed", List.of("a", TEXT, "b", TEXT, "m", TEXT), rows("p|x|1.5", "p|x|1.5", "q|x|NA", "q|y|2"));
        agreesOnlyStreamed("typed", csv, spec(AB, Aggregator.SUM, "m"));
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
            Job job = new Job(cube.stored(Progress.NONE).scratch(), Progress.NONE, line -> {});
            int cellsAndTotals = 3;
            for (Variant variant : generic() ? List.of(Variant.COPY) : List.of(Variant.values())) {
                Dicer dicer = cube.dicer(variant);
                AtomicBoolean late = new AtomicBoolean();
                assertThatThrownBy(() -> dicer.dice(
                                new long[] {2, 2},
                                Answers.progress(stage -> late.set(stage.equals("Pass 3")), late::get)))
                        .isInstanceOf(CancellationException.class);
                try (Prober prober = dicer.newProber(Progress.NONE)) {
                    assertThat(KappaSearch.run(prober, Map.of(), trail -> {}, Progress.NONE)
                                    .kappa())
                            .hasValue(2);
                }
                assertThat(job.numbers(db.scratchCount())).containsExactly(cellsAndTotals);
            }
        }
        assertThat(db.number("SELECT COUNT(*) FROM " + db.quote("chain"))).isEqualTo(18);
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
        assertThat(script).contains("-- Pass 15", "total >= 2").doesNotContain(TestDatabase.PASSWORD);
        if (generic()) {
            assertThat(statements).allMatch(sql -> sql.matches("(?s)(SELECT|CREATE TABLE \\w+ AS|DROP TABLE)\\s.*"));
        }
    }
}
