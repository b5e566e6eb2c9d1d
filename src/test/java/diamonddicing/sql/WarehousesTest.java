package diamonddicing.sql;

import static diamonddicing.sql.Answers.rows;
import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.DatabaseSource.DiceIn;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.sql.internal.session.Drivers;
import diamonddicing.sql.internal.session.ScratchRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Engines that cannot be run here, as far as H2 can stand in for them. */
class WarehousesTest {
    private static final List<String> AB = List.of("A", "B");
    private static final String TABLE = "CREATE TABLE T (A VARCHAR(9), B INTEGER, M DECIMAL(6, 2))";
    private static final String ROWS =
            "INSERT INTO T VALUES ('p', 1, 1.5), (NULL, 1, 2), ('it''s', 2, 3), (' p', 2, 4), (' ', NULL, 5), ('q', 1, 6), (NULL, 2, 1)";

    private static Path drivers;

    @TempDir
    Path folder;

    /** The driver's jar needs H2's, so only a folder of the two will do. It outlives the test, as its loader does. */
    @BeforeAll
    static void makeDrivers() throws IOException {
        drivers = Files.createDirectories(Path.of("target", "warehouse-drivers"));
        Files.copy(TestDatabase.h2Jar(), drivers.resolve("h2.jar"), StandardCopyOption.REPLACE_EXISTING);
        String file = WarehouseDriver.class.getName().replace('.', '/') + ".class";
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(drivers.resolve("warehouse.jar")));
                InputStream code = WarehouseDriver.class.getResourceAsStream("/" + file)) {
            jar.putNextEntry(new ZipEntry(file));
            code.transferTo(jar);
            jar.putNextEntry(new ZipEntry("META-INF/services/java.sql.Driver"));
            jar.write(WarehouseDriver.class.getName().getBytes(StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:oracle:thin",
                "jdbc:sqlserver:",
                "jdbc:bigquery:",
                "jdbc:hive2:",
                "jdbc:h2:mem:oracle;DB_CLOSE_DELAY=-1;MODE=Oracle"
            })
    void givesTheAnswersOfAFile(String address) throws SQLException {
        Database database = with(address, TABLE + "; " + ROWS);
        Source csv = Answers.csv(
                folder,
                List.of("A", "B", "M"),
                rows("p|1|1.5", "~|1|2", "it's|2|3", " p|2|4", " |~|5", "q|1|6", "~|2|1"));
        for (CubeSpec spec : List.of(
                spec(AB, Aggregator.COUNT, ""),
                spec(AB, Aggregator.SUM, "M", "blanks", "keep", "exclude", "A=it's", "where", "M<6"))) {
            for (DiceIn where : DiceIn.values()) {
                assertThat(Answers.of(new DatabaseSource(database, "T", where), spec))
                        .isEqualTo(Answers.of(csv, spec));
            }
        }
        try (DatabaseCube cube =
                DatabaseCube.load(database, "T", spec(AB, Aggregator.COUNT, "", "blanks", "keep"), Progress.NONE)) {
            assertThat(cube.dicer().dice(new long[] {2, 2}, Progress.NONE).values(0))
                    .containsExactly("", "p");
            assertThat(cube.saveRows(new long[] {2, 2}, "KEPT", Progress.NONE)).isEqualTo(4);
        }
        assertThat(ScratchRun.list(database, Progress.NONE)).isEmpty();
    }

    private static Database with(String address, String statements) throws SQLException {
        Database database = Database.typed(address, "", Optional.of(drivers), false);
        try (Connection owner = Drivers.connect(database)) {
            owner.createStatement().execute(statements);
        }
        return database;
    }

    private static List<Map<String, String>> values(Database database, DiceIn where, String... dimensions) {
        return Answers.of(new DatabaseSource(database, "T", where), spec(List.of(dimensions), Aggregator.COUNT, ""))
                .get(0)
                .totals();
    }

    @ParameterizedTest
    @ValueSource(strings = {"jdbc:oracle:times", "jdbc:sqlserver:times"})
    void keepsSecondsAndDigitsOrRefuses(String address) throws SQLException {
        Database database = with(
                address,
                "CREATE TABLE T (MOMENT TIMESTAMP(3), PRICE DECIMAL(6, 3), RATE DOUBLE PRECISION);"
                        + "INSERT INTO T VALUES ('2024-01-02 10:00:01.25', 0.125, 1.0000001), ('2024-01-02 10:00:02.25', 12.125, 1.0000002)");

        List<Map<String, String>> values = values(database, DiceIn.DATABASE, "MOMENT", "PRICE");
        assertThat(values.get(0).keySet())
                .hasSize(2)
                .allMatch(moment -> moment.matches("2024-01-02 10:00:0[12]\\.250*"));
        assertThat(values.get(1)).containsOnlyKeys("0.125", "12.125");
        assertThatThrownBy(() -> values(database, DiceIn.DATABASE, "RATE", "PRICE"))
                .hasMessageContaining("Stream the cube");
        assertThat(values(database, DiceIn.APP, "RATE", "PRICE").get(0)).hasSize(2);
    }

    @Test
    void readsMomentsFromADriverThatHasOnlyTimestamps() throws SQLException {
        Database database = with(
                "jdbc:snowflake:",
                "CREATE TABLE T (A INT, MOMENT TIMESTAMP WITH TIME ZONE);"
                        + "INSERT INTO T VALUES (1, '2024-01-01 01:30:00+09'), (2, NULL)");

        assertThat(values(database, DiceIn.APP, "A", "MOMENT").get(1)).containsOnlyKeys("2023-12-31 16:30:00+00");
    }

    @Test
    void aRejectedStatementOffersStreamingWhichWorks() {
        // An engine whose COALESCE is not the standard's.
        TestDatabase db = TestDatabase.h2(";BUILTIN_ALIAS_OVERRIDE=TRUE");
        db.run(TABLE, ROWS, "CREATE ALIAS COALESCE FOR 'java.lang.Math.random'");
        CubeSpec spec = spec(AB, Aggregator.COUNT, "");
        Settings settings = Settings.of(new DatabaseSource(db.database(), "T", DiceIn.DATABASE), spec);
        assertThatThrownBy(() -> Answers.of(settings.source(), spec))
                .isInstanceOfSatisfying(InputException.class, refusal -> {
                    assertThat(refusal).hasMessageContaining("A statement failed");
                    Settings fixed =
                            settings.with(refusal.notice().fixes().get(0).options());
                    assertThat(Answers.of(fixed.source(), spec).get(0).cells()).isEqualTo(4);
                });
    }
}
