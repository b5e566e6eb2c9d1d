package diamonddicing.sql;

import static diamonddicing.sql.Answers.spec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Source;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that are fetched for an export are those that were diced, or are refused. */
class ChangedSourceTest {
    private static final CubeSpec SUM = spec(List.of("a", "b"), Aggregator.SUM, "m");
    private static final String ROWS = "SELECT * FROM (VALUES %s) t(a, b, m, note)";
    private static final String DICED = "('p', 'x', 1, ''), ('q', 'y', 1, '')";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "('p', 'y', 1, ''), ('q', 'x', 1, '')",
                "('p', 'x', 1, ''), ('r', 'y', 1, '')",
                "('p', 'x', 2, ''), ('q', 'y', 1, '')",
                "('p', 'x', 0.1, ''), ('q', 'y', 0.1, '')",
                "('p', 'x', -1, ''), ('q', 'y', 1, '')"
            })
    void aRewrittenFileOfAsManyRowsIsRefused(String changed) throws IOException, SQLException {
        Path file = folder.resolve("t.parquet");
        ParquetFolderTest.write(file, ROWS.formatted(DICED));
        try (Dataset dataset = new FileSource(file, ImportOptions.DETECT).open()) {
            try (LoadedCube cube = dataset.load(SUM, Progress.NONE)) {
                ParquetFolderTest.write(file, ROWS.formatted(changed));

                assertThat(cube.extent().cells()).isEqualTo(2);
                for (int attempt = 0; attempt < 2; attempt++) {
                    assertThatThrownBy(() -> dataset.table(Progress.NONE))
                            .hasMessageContaining("has changed since it was diced");
                }
            }
            dataset.load(SUM.withWeighing(Aggregator.COUNT, ""), Progress.NONE).close();
            assertThat(dataset.table(Progress.NONE).rowCount()).isEqualTo(2);
        }
    }

    @Test
    void anUpdateIsRefusedOnlyIfItChangesTheCube() {
        TestDatabase db = TestDatabase.h2();
        db.run("CREATE TABLE t AS " + ROWS.formatted(DICED));
        Source source = new DatabaseSource(db.database(), "t", DatabaseSource.DiceIn.APP);
        try (Dataset first = source.open();
                Dataset second = source.open();
                LoadedCube one = first.load(SUM, Progress.NONE);
                LoadedCube other = second.load(SUM, Progress.NONE);
                DatabaseCube there = DatabaseCube.load(db.database(), "t", SUM, Progress.NONE)) {
            db.run("UPDATE t SET note = NULL");
            assertThat(first.table(Progress.NONE).rowCount())
                    .isEqualTo(one.report().rowsRead())
                    .isEqualTo(other.report().rowsRead());
            assertThat(there.saveRows(new long[] {1, 1}, "early", Progress.NONE))
                    .isEqualTo(2);

            db.run("UPDATE t SET b = CASE b WHEN 'x' THEN 'y' ELSE 'x' END");
            assertThatThrownBy(() -> second.table(Progress.NONE))
                    .hasMessageContaining("has changed since it was diced");
            assertThatThrownBy(() -> there.saveRows(new long[] {1, 1}, "late", Progress.NONE))
                    .hasMessageContaining("has changed since it was diced");
        }
    }
}
