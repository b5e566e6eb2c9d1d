package diamonddicing.sql;

import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.cli.Console;
import diamonddicing.cube.Aggregator;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The contract of every engine, and what must also hold on a cluster. The last test leaves it one worker short. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SparkTest extends DatabaseContract {
    private static final long[] TWO = {2, 2};
    private static final int LAST = Integer.MAX_VALUE;

    @Override
    TestDatabase newDatabase() {
        return new TestCluster();
    }

    @Override
    int seeds() {
        return 3;
    }

    @Override
    int chainRows() {
        return 4;
    }

    private TestCluster cluster() {
        return (TestCluster) db;
    }

    private Console run(String command, Object... arguments) {
        return Console.run(
                command, "--spark", db.database().url(), "--driver", TestCluster.client(), List.of(arguments));
    }

    @Test
    void readsCsvFilesAsTheAppDoes() throws IOException {
        Path parts = Files.createDirectory(folder.resolve("it's text"));
        Files.writeString(parts.resolve("1.csv"), "a,b,m\r\n007,\"x\ny\",1.5\r\n7,\"say \"\"\\\"\"\",2\r\n");
        Files.writeString(parts.resolve("2.csv"), "a,b,m\n7,\"x\ny\",0.25\n,z,9\n");
        List<String> flags = Console.words("--dims a,b --aggregate sum --measure m --carats 0 --json");
        JsonNode diamond = run("dice", "--table", parts + "/*.csv", flags).json();
        assertThat(diamond.get("total").decimalValue()).isEqualByComparingTo("3.75");
        assertThat(diamond.get("dimensions").findValues("values"))
                .hasToString("[[\"007\",\"7\"], [\"say \\\"\\\\\\\"\",\"x\\ny\"]]");

        Files.writeString(parts.resolve("3.csv"), "a,b,m\n7,z,1,spare\n");
        assertThat(run("dice", "--table", parts + "/*.csv", flags).status()).isEqualTo(2);
        assertThat(run("dice", "--table", parts + "/none", flags).err())
                .contains("could not read", "A path is one on the cluster");
    }

    private Console dice(String path) {
        return run("dice", "--table", folder.resolve(path), Console.words("--dims zip,a --carats 0 --json"));
    }

    @Test
    void readsAFolderOfPartsAsTheAppDoes() throws IOException, SQLException {
        ParquetFolderTest.write(folder.resolve("it's here/data/zip=007/c1fc4980-a6af"), "SELECT 1 AS a");
        ParquetFolderTest.write(folder.resolve("it's here/data/zip=7/part-0-tid-1-x.parquet"), "SELECT 2 AS a");
        Files.writeString(folder.resolve("it's here/data/zip=7/README.md"), "Sales");
        Files.writeString(folder.resolve("it's here/data/zip=7/_started_1"), "");
        assertThat(dice("it's here/data").err()).contains("never committed");

        Files.writeString(folder.resolve("it's here/data/zip=7/_committed_1"), "");
        assertThat(dice("it's here/data").json().get("dimensions").findValues("values"))
                .hasToString("[[\"007\",\"7\"], [\"1\",\"2\"]]");

        ParquetFolderTest.write(folder.resolve("it's here/data/zip=8/0.parquet"), "SELECT 1e0 AS a");
        assertThat(dice("it's here/data").err()).contains("different types");
        Files.createDirectory(folder.resolve("it's here/data/_spark_metadata"));
        assertThat(dice("it's here/data/zip=7").err()).contains("a stream never committed");
        Files.writeString(
                Files.createDirectory(folder.resolve("it's here/metadata")).resolve("v1.metadata.json"), "{}");
        assertThat(dice("it's here/data/zip=7").err()).contains("Iceberg");
        Files.createDirectory(folder.resolve("it's here/_delta_log"));
        assertThat(dice("it's here/data/zip=7").err()).contains("Delta Lake");
    }

    @Test
    void cancelStopsTheClustersJob() {
        db.run("CREATE VIEW long_job AS SELECT MOD(x, 7) AS a, MOD(x, 11) AS b FROM (" + db.endlessNumbers() + ") n");
        AtomicBoolean rollingUp = new AtomicBoolean();
        AtomicBoolean seenRunning = new AtomicBoolean();
        Progress impatient = Answers.progress(stage -> rollingUp.set(stage.startsWith("Rolling up")), () -> {
            seenRunning.compareAndSet(false, rollingUp.get() && runningTasks() > 0);
            return seenRunning.get();
        });
        assertThatThrownBy(
                        () -> DatabaseCube.load(db.database(), "long_job", spec(AB, Aggregator.COUNT, ""), impatient))
                .isInstanceOf(CancellationException.class);
        // These tasks would take days, so the test's time limit ends the wait if they go on.
        while (runningTasks() > 0) {
            LockSupport.parkNanos(100_000_000);
        }
        assertThat(TestCluster.monitor("jobs").get(0).get("status").asText()).isEqualTo("FAILED");
    }

    private static int runningTasks() {
        return TestCluster.monitor("executors")
                .valueStream()
                .mapToInt(executor -> executor.get("activeTasks").asInt())
                .sum();
    }

    @Test
    void aLostConnectionIsToldAndItsTablesCanBeRemoved() throws IOException {
        Relay relay = new Relay(cluster().port());
        try (relay;
                DatabaseCube cube = chain(cluster().database(relay.port()))) {
            Progress cutting = Answers.progress(
                    stage -> {
                        if (stage.startsWith("Pass 2")) {
                            relay.shut();
                        }
                    },
                    () -> false);
            assertThatThrownBy(() -> cube.dicer().dice(TWO, cutting))
                    .isInstanceOf(DatabaseException.class)
                    .hasMessageContaining("was lost");
        }
        String listed = run("scratch").out();
        assertThat(listed).matches("diamond_\\w+: 4 tables, started .* UTC\\R");
        assertThat(db.database().tables(Progress.NONE))
                .contains("chain")
                .noneMatch(table -> table.startsWith("diamond_"));
        assertThat(run("scratch", "--remove", listed.substring(0, listed.indexOf(':')))
                        .out())
                .isEqualTo("Removed " + listed);
    }

    @Test
    void aTokenIsNeverShown() throws IOException {
        int closed;
        try (Relay relay = new Relay(cluster().port())) {
            closed = relay.port();
        }
        Console console = Console.run(
                "kappa",
                "--debug",
                "--spark",
                "sc://localhost:" + closed + "/;token=Zq9",
                "--driver",
                TestCluster.client(),
                "--dims",
                "a,b");
        assertThat(console.err())
                .contains("Could not connect to sc://localhost:")
                .doesNotContain("Zq9");
    }

    @Test
    @Order(LAST - 1)
    void findsTheKappaOfSsbAndKjvOnBothWorkers() {
        checkKappa(
                PaperTables.ssb(folder), "customer,supplier --aggregate sum --measure revenue", 1_579_676_855, 894_855);
        checkKappa(PaperTables.kjv(folder), "w1,w2,w3,w4", 1994, 420_942);
    }

    private void checkKappa(String file, String cube, long kappa, long cells) {
        Map<String, Long> before = bytesShuffledByWorker();
        JsonNode found = run("kappa", "--table", file, "--json", "--dims", Console.words(cube))
                .json();
        assertThat(List.of(found.get("kappa").asLong(), found.get("cells").asLong()))
                .containsExactly(kappa, cells);
        assertThat(bytesShuffledByWorker())
                .hasSize(2)
                .allSatisfy((worker, bytes) -> assertThat(bytes).isGreaterThan(before.get(worker) + 1_000_000));
    }

    /** By the address of the worker's own page. */
    private static Map<String, Long> bytesShuffledByWorker() {
        return TestCluster.monitor("executors")
                .valueStream()
                .filter(executor -> executor.get("executorLogs").has("stdout"))
                .collect(Collectors.toMap(
                        executor -> URI.create(executor.get("executorLogs")
                                        .get("stdout")
                                        .asText())
                                .getAuthority(),
                        executor -> executor.get("totalShuffleWrite").asLong()));
    }

    @Test
    @Order(LAST)
    void endsWithTheRightAnswerAfterAWorkerIsKilled() {
        // A full 1,000 by 1,000 block, and a tail of values with one cell each.
        db.run(
                "CREATE VIEW block AS SELECT CASE WHEN id < 1000000 THEN id DIV 1000 ELSE id END AS a, MOD(id, 1000) AS b FROM range(0, 1100000, 1, 4)");
        ProcessHandle worker = ProcessHandle.of(Long.parseLong(System.getenv("DIAMOND_TEST_SPARK_WORKER_PID")))
                .orElseThrow();
        AtomicBoolean rollingUp = new AtomicBoolean();
        AtomicBoolean killed = new AtomicBoolean();
        Progress killing = Answers.progress(stage -> rollingUp.set(stage.startsWith("Rolling up")), () -> {
            if (rollingUp.get() && !killed.get() && runningTasks() == 2 && !killed.getAndSet(true)) {
                Stream.concat(Stream.of(worker), worker.descendants().toList().stream())
                        .forEach(ProcessHandle::destroyForcibly);
            }
            return false;
        });
        try (DatabaseCube cube = DatabaseCube.load(db.database(), "block", spec(AB, Aggregator.COUNT, ""), killing)) {
            assertThat(cube.dicer().dice(new long[] {1000, 1000}, Progress.NONE).passes())
                    .containsExactly(1_000_000L, 1_000_000L);
        }
        assertThat(killed).isTrue();
        assertThat(bytesShuffledByWorker()).hasSize(1);
    }
}
