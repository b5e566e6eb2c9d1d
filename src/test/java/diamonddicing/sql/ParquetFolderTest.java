package diamonddicing.sql;

import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Source;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which files of a folder hold the table's rows. Each part here has one value of its own. */
class ParquetFolderTest {
    @TempDir
    Path folder;

    static void write(Path file, String select) throws IOException, SQLException {
        Files.createDirectories(file.getParent());
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                Statement statement = connection.createStatement()) {
            statement.execute(
                    "COPY (" + select + ") TO " + SqlDialect.DUCKDB.literal(file.toString()) + " (FORMAT parquet)");
        }
    }

    private void part(String name, String value) throws IOException, SQLException {
        write(folder.resolve(name), "SELECT " + value + " AS a, 1 AS b");
    }

    private void text(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Set<String> values(String name) {
        Source source = new FileSource(folder.resolve(name), ImportOptions.DETECT);
        return Answers.of(source, spec(List.of("a", "b"), Aggregator.COUNT, ""))
                .get(0)
                .totals()
                .get(0)
                .keySet();
    }

    @Test
    void aPartIsKnownByItsContents() throws IOException, SQLException {
        part("t/c1fc4980-a6af", "1");
        part("t/two.parquet.gzip", "2");
        part("t/two.parquet.bak", "3");
        text("t/genes.csv", "PAR1,PAR2\n1,2\n");

        assertThat(values("t")).containsOnly("1", "2");
        assertThat(values("t/two.parquet.gzip")).containsOnly("2");
        assertThat(Database.isFile(folder.resolve("t/genes.csv"))).isFalse();
    }

    @Test
    void readsWhatDatabricksCommitted() throws IOException, SQLException {
        for (int write = 1; write <= 4; write++) {
            part("part-0-tid-" + write + "-x.parquet", String.valueOf(write));
        }
        part("part-0-tid-3-retried.parquet", "5");
        text("_committed_3", "{\"added\":[\"part-0-tid-3-x.parquet\"],\"removed\":[\"part-0-tid-2-x.parquet\"]}");
        text("_started_3", "");
        text("_started_4", "");

        assertThat(values("")).containsOnly("1", "3");
        text("_committed_4", "{\"add");
        assertThatThrownBy(() -> values("")).hasMessageContaining("_committed_4");
    }

    @Test
    void readsWhatAStreamCommittedEvenInOnePartition() throws IOException, SQLException {
        for (int batch = 1; batch <= 4; batch++) {
            part("y=1/" + batch + ".parquet", String.valueOf(batch));
        }
        part("y=2/5.parquet", "5");
        String entry = "v1\n{\"path\":\"s3://elsewhere/y=1/%d.parquet\",\"action\":\"add\"}";
        text("_spark_metadata/8", entry.formatted(1));
        text("_spark_metadata/9.compact", entry.formatted(2));
        text("_spark_metadata/10", entry.formatted(3));

        assertThat(values("")).isEqualTo(values("y=1")).containsOnly("2", "3");
        assertThatThrownBy(() -> values("y=2")).hasMessageContaining("committed");
    }

    @ParameterizedTest
    @CsvSource({"_delta_log/0.json, Delta Lake", ".hoodie/hoodie.properties, Hudi", "metadata/v1.metadata.json, Iceberg"
    })
    void refusesAVersionedTableAndEachOfItsPartitions(String log, String format) throws IOException, SQLException {
        part("t/data/y=1/0.parquet", "1");
        text("t/" + log, "{}");

        for (String name : List.of("", "t", "t/data", "t/data/y=1")) {
            assertThatThrownBy(() -> values(name))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(format);
        }
    }

    @Test
    void aColumnOfSeveralTypesNeitherMergesNorSplitsValues() throws IOException, SQLException {
        part("y=1/0.parquet", "unnest([9007199254740992, 9007199254740993, 7])");
        part("y=2/[1].parquet", "unnest([7, 0.1])::DOUBLE");
        part("y=3/2.parquet", "0.1::FLOAT");

        assertThat(values("")).containsOnly("9007199254740992", "9007199254740993", "7", "0.1");
    }
}
