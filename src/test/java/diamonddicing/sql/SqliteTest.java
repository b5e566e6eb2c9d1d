package diamonddicing.sql;

import static diamonddicing.sql.Answers.rows;
import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.sql.internal.session.Drivers;
import diamonddicing.sql.internal.session.Streaming;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteTest {
    private static final CubeSpec SUM = spec(List.of("a", "b"), Aggregator.SUM, "m");

    @TempDir
    Path folder;

    private Path make(String name, String statements) throws IOException, SQLException {
        Path made = folder.resolve("made");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + made)) {
            connection.createStatement().executeUpdate(statements);
        }
        return Files.move(made, folder.resolve(name));
    }

    @Test
    void readsItsOneTableUnderAnyNameAndChangesNothing() throws IOException, SQLException {
        Path file = make("50% #1 é.data", """
                CREATE TABLE t (id INTEGER PRIMARY KEY AUTOINCREMENT, a, b TIMESTAMPTZ, m REAL UNIQUE);
                INSERT INTO t (a, b, m) VALUES (9007199254740993, 'soon', 0.30000000000000004), ('007', 7, 2),
                  (x'FF00', 1e10, 0.5), (x'FE00', NULL, 3), (7, 7, 'NA')""");
        byte[] before = Files.readAllBytes(file);
        Source csv = Answers.csv(
                folder,
                List.of("a", "b", "m"),
                rows(
                        "9007199254740993|soon|0.30000000000000004",
                        "007|7|2",
                        "FF00|10000000000|0.5",
                        "FE00|~|3",
                        "7|7|NA"));

        assertThat(Answers.of(new FileSource(file, ImportOptions.DETECT), SUM)).isEqualTo(Answers.of(csv, SUM));
        assertThatThrownBy(() ->
                        Answers.of(new DatabaseSource(Database.inFile(file), "", DatabaseSource.DiceIn.DATABASE), SUM))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.notice().fixes()).containsExactly(Streaming.FIX));
        try (Connection connection = Drivers.connect(Database.inFile(file))) {
            assertThatThrownBy(() -> connection.createStatement().execute("DELETE FROM t"))
                    .hasMessageContaining("readonly");
        }
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void offersEvenADozenTables() throws IOException, SQLException {
        Path file = make(
                "many.db",
                IntStream.range(0, 12)
                        .mapToObj(t -> "CREATE TABLE t" + t + " (a);")
                        .collect(Collectors.joining()));

        assertThatThrownBy(() -> Answers.of(new FileSource(file, ImportOptions.DETECT), SUM))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.notice().fixes()).hasSize(12));
    }

    @Test
    void offersEachOfSeveralTables() throws IOException, SQLException {
        Path file = make(
                "two.sqlite",
                "CREATE TABLE t (a, b, m); INSERT INTO t VALUES (1, 1, 4); CREATE VIEW v AS SELECT a, b, m + 1 AS m FROM t");
        Settings settings = Settings.of(new FileSource(file, ImportOptions.DETECT), SUM);

        assertThatThrownBy(() -> Answers.of(settings.source(), SUM))
                .isInstanceOfSatisfying(
                        InputException.class,
                        refusal -> assertThat(refusal.notice().fixes())
                                .map(fix -> Answers.of(
                                                settings.with(fix.options()).source(), SUM)
                                        .get(0)
                                        .kappa())
                                .containsExactly("4", "5"));
    }
}
