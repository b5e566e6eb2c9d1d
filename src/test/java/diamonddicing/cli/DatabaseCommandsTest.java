package diamonddicing.cli;

import static diamonddicing.cli.Console.words;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.SharedData;
import diamonddicing.cube.Aggregator;
import diamonddicing.explore.CommandText;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.sql.Database;
import diamonddicing.sql.TestDatabase;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseCommandsTest {
    private static final List<String> SALES = words("--dims product,city --aggregate sum --measure sales --json");
    private static final String SALES_ROWS = "SELECT * FROM 'sample-cubes/sales.csv'";

    @TempDir
    Path folder;

    private static void isThePapers(Console console) {
        assertThat(console.json().get("kappa").decimalValue()).isEqualByComparingTo("7.4");
        assertThat(console.kept()).containsExactly(2, 3);
    }

    @Test
    void theSqlEngineNeedsNoSetUp() {
        isThePapers(Console.run("kappa", "sample-cubes/sales.csv", SALES, "--engine", "sql"));
    }

    @Test
    void opensParquetWhateverItsPath() throws IOException {
        Path plain = folder.resolve("plain.parquet");
        TestDatabase.duckDb(folder.resolve("work.duckdb")).run("COPY (" + SALES_ROWS + ") TO '" + plain + "'");
        Path odd = Files.copy(
                plain, Files.createDirectory(folder.resolve("city=Oslo")).resolve("it's [a]; b.PARQUET"));
        isThePapers(Console.run("kappa", odd, SALES));
        isThePapers(Console.run("kappa", "--jdbc", "jdbc:duckdb:" + odd, SALES, "--engine", "sql"));
    }

    @Test
    void readsAndExportsParquetsOwnTypes() {
        Path file = folder.resolve("types.parquet");
        TestDatabase.duckDb(folder.resolve("work.duckdb"))
                .run("COPY (SELECT [1, x % 2] AS list, {'k': x % 3} AS struct, '\\xFF'::BLOB AS bytes,"
                        + " TIMESTAMPTZ '2023-06-15 12:00:00+00' + TO_DAYS(365 * (x % 2)::INT) AS moment, x::UBIGINT AS big, (x / 10)::FLOAT AS single"
                        + " FROM range(6) r(x)) TO '" + file + "'");
        JsonNode json = Console.run(
                        "dice",
                        file,
                        words(
                                "--dims list,struct,bytes,moment:year --aggregate sum --measure single --carats 0 --json"))
                .json();
        assertThat(json.get("total").decimalValue()).isEqualByComparingTo("1.5");
        assertThat(json.at("/dimensions/3/values")).hasToString("[\"2023\",\"2024\"]");
        Console export = Console.run(
                "dice", file, words("--dims list --aggregate sum --measure big --carats 7 --verbatim --out -"));
        assertThat(export.out().lines())
                .as(export.err())
                .hasSize(4)
                .last()
                .asString()
                .startsWith("\"[1, 1]\"")
                .endsWith(",5,0.5");
    }

    @Test
    void savesTheRetainedRowsAsATableAndRemovesAKilledRunsScratch() {
        TestDatabase h2 = TestDatabase.h2();
        h2.run(
                "CREATE TABLE sales (product VARCHAR, city VARCHAR, sales DECIMAL(4, 1)) AS SELECT * FROM CSVREAD('sample-cubes/sales.csv')",
                "CREATE TABLE diamond_6b28f1a0x0123abcd_cells7 (d1 INT)");
        List<Object> place = List.of(
                "--jdbc",
                h2.database().url(),
                "--user",
                h2.database().user(),
                "--driver",
                h2.database().driver().orElseThrow());
        List<Object> saving = List.of(place, SALES, words("--table sales --save-table core"));
        assertThat(Console.run("kappa", saving).err()).contains("Dice in the database: --dice-in database");
        isThePapers(Console.run("kappa", saving, words("--dice-in database")));
        assertThat(Console.run("dice", saving, words("--dice-in database --carats 0"))
                        .err())
                .contains("never replaced");
        assertThat(h2.number("SELECT COUNT(*) FROM \"core\"")).isEqualTo(6);

        assertThat(Console.run("scratch", place).out()).startsWith("diamond_6b28f1a0x0123abcd: 1 table");
        assertThat(Console.run("scratch", place, "--remove", "all").out()).startsWith("Removed");
        assertThat(Console.run("scratch", place).err()).contains("no scratch tables");
    }

    @Test
    void anExportNeverReplacesTheDatabaseFile() throws IOException {
        Path file = folder.resolve("shop.duckdb");
        TestDatabase.duckDb(file).run("CREATE TABLE sales AS " + SALES_ROWS);
        byte[] before = Files.readAllBytes(file);
        assertThat(Console.run("kappa", "--jdbc", "jdbc:duckdb:" + file, SALES, "--out", file)
                        .status())
                .isEqualTo(2);
        assertThat(file).hasBinaryContent(before);
    }

    /** The published answers, with the tables' own types and their cells kept in DuckDB. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "real/movielens-small-ratings.csv|kappa|userId,movieId|--aggregate sum|rating|12437",
                "real/faa-birdstrikes.csv|kappa|Airport Name,Wildlife Species,Aircraft Airline Operator|--aggregate count|1|1188",
                "real/online-retail.csv.gz|dice|CustomerID,StockCode|--aggregate sum --carats 1000 --negatives net|Quantity|71540",
                "paper/census-c1.csv.gz|kappa|1-27|--aggregate count|1|57536"
            })
    void findsThePublishedAnswersInParquet(
            String table, String command, String dimensions, String flags, String measure, long cells) {
        Path file = folder.resolve("table.parquet");
        TestDatabase.duckDb(folder.resolve("work.duckdb"))
                .run("COPY (SELECT * FROM read_csv('" + SharedData.file(table) + "', sample_size = -1)) TO '" + file
                        + "'");
        for (String where : List.of("app", "database")) {
            Console console = Console.run(
                    command,
                    "--jdbc",
                    "jdbc:duckdb:" + file,
                    "--dice-in",
                    where,
                    "--dims",
                    dimensions,
                    "--measure",
                    measure,
                    words(flags),
                    "--json");
            assertThat(console.json().get("cells").asLong()).isEqualTo(cells);
        }
    }

    @Test
    void asksWhichTableOfADuckDbFileAndLeavesItUnchanged() throws IOException {
        Path file = folder.resolve("shop.duckdb");
        TestDatabase.duckDb(file)
                .run("CREATE TABLE sales AS " + SALES_ROWS, "CREATE VIEW few AS SELECT * FROM sales LIMIT 2");
        byte[] before = Files.readAllBytes(file);
        assertThat(Console.run("kappa", file, SALES).err()).contains("Choose a table", "--table few", "--table sales");
        isThePapers(Console.run("kappa", file, "--table", "sales", SALES));
        isThePapers(Console.run(
                "kappa", "--jdbc", "jdbc:duckdb:" + file, "--table", "sales", "--dice-in", "database", SALES));
        assertThat(file).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource({
        "'', is neither a Parquet file",
        "PAR1\025 and then nothing of the kind, Could not read",
        "SQLite format 3\0 and then nothing of the kind, Could not read"
    })
    void refusesADamagedFile(String content, String message) throws IOException {
        Console console = Console.run("kappa", Files.writeString(folder.resolve("bad.parquet"), content), SALES);
        assertThat(console.status()).isEqualTo(2);
        assertThat(console.err()).contains(message);
    }

    @Test
    void savedSettingsAndCopiedCommandsReachTheTableWithoutThePassword() throws IOException {
        TestDatabase h2 = TestDatabase.h2();
        h2.run("CREATE TABLE pairs (a INT, b INT)", "INSERT INTO pairs VALUES (1, 1), (1, 2), (2, 1), (2, 2), (3, 1)");
        Settings settings = Settings.of(
                        new DatabaseSource(h2.database(), "PAIRS", DatabaseSource.DiceIn.DATABASE),
                        new CubeSpec(List.of("A", "B"), Aggregator.COUNT, "", RowRules.DEFAULT))
                .withCarats(List.of(BigDecimal.valueOf(2)));
        Path saved = folder.resolve("pairs.diamond");
        new DiamondFile(settings, Optional.empty()).write(saved);
        assertThat(DiamondFile.read(saved).settings()).isEqualTo(settings);
        assertThat(Files.readString(saved) + CommandText.of(settings)).doesNotContain("s3cret");
        assertThat(Console.run("dice", saved, "--json").kept()).containsExactly(2, 2);
        assertThat(Console.run(CommandText.diceArguments(settings), "--json").kept())
                .containsExactly(2, 2);
        assertThat(Console.run("ladder", saved).err()).contains("needs the cube on this computer", "--dice-in app");
        assertThat(Console.run("ladder", saved, "--dice-in", "app").status()).isZero();
    }

    @Test
    void aSavedFileCannotRunAJarByItself() throws IOException {
        Path jar = Files.createFile(folder.resolve("sent.jar"));
        Source source = new DatabaseSource(
                new Database("jdbc:other:x", "", Optional.of(jar), false), "t", DatabaseSource.DiceIn.APP);
        Path saved = folder.resolve("sent.diamond");
        new DiamondFile(
                        Settings.of(source, new CubeSpec(List.of("a"), Aggregator.COUNT, "", RowRules.DEFAULT)),
                        Optional.empty())
                .write(saved);
        assertThat(Console.run("dice", saved).err()).contains("runs only if you name it yourself");
        assertThat(Console.run("dice", saved, "--driver", jar).err()).contains("holds no JDBC driver");
        assertThat(Console.run("dice", "--jdbc", "jdbc:other:x").err()).contains("No driver for other:x");
    }

    @Test
    void otherWorkLoadsNoDatabaseCode() throws IOException, InterruptedException {
        assertThat(inNewProcess(0, "-verbose:class", System.getProperty("java.class.path"), "imd"))
                .anyMatch(line -> line.contains(" diamonddicing.dice.KappaSearch "))
                .filteredOn(line -> line.matches(".* org\\.(duckdb|postgresql|mariadb).*"))
                .isEmpty();
    }

    @Test
    void aMissingNativeLibraryIsToldPlainly() throws IOException, InterruptedException {
        String classPath = System.getProperty("java.class.path");
        String whole = Stream.of(classPath.split(File.pathSeparator))
                .filter(entry -> entry.contains("duckdb_jdbc"))
                .findFirst()
                .orElseThrow();
        Path bare = folder.resolve("bare.jar");
        try (ZipFile jar = new ZipFile(whole);
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(bare))) {
            for (ZipEntry entry : jar.stream()
                    .filter(each -> each.getName().endsWith(".class"))
                    .toList()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                jar.getInputStream(entry).transferTo(out);
            }
        }
        assertThat(inNewProcess(1, "-Djava.library.path=", classPath.replace(whole, bare.toString()), "sql"))
                .anyMatch(line -> line.startsWith("Error: DuckDB cannot run on this computer"))
                .noneMatch(line -> line.startsWith("\tat "));
    }

    private List<String> inNewProcess(int status, String flag, String classPath, String engine)
            throws IOException, InterruptedException {
        Path log = folder.resolve("output.log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        flag,
                        "-cp",
                        classPath,
                        "diamonddicing.Main",
                        "kappa",
                        "sample-cubes/sales.csv",
                        "--dims",
                        "1,2",
                        "--engine",
                        engine)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(process.waitFor()).isEqualTo(status);
        return Files.readAllLines(log);
    }
}
