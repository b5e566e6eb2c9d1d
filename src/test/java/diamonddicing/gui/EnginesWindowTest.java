package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.explore.Comparison;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class EnginesWindowTest extends WindowTest {
    @Test
    void theSqlEngineGivesTheSameDiamond() {
        String headline = text(".headline");
        choose("Dice", "Engine", "SQL: in a database");
        assertThat(text("#status")).startsWith("SQL: in a database ·").endsWith("up to date");
        assertThat(text(".headline")).isEqualTo(headline);
    }

    @Test
    void savedSqlFindsTheDiamondByItself() throws IOException, SQLException {
        choose("Dice", "Show SQL…");
        Path file = pick(folder.resolve("sales.sql"));
        press("#save-sql");
        String script = Files.readString(file);
        assertThat(script).isEqualTo(text("#script")).contains("d1 is product, at 5.0 carats", "-- Pass 2");
        // Up to the query for the retained products.
        int end = script.indexOf(';', script.indexOf("-- Reading the diamond"));
        try (Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                ResultSet rows = connection.createStatement().executeQuery(script.substring(0, end))) {
            List<Long> totals = new ArrayList<>();
            while (rows.next()) {
                totals.add(rows.getLong("total"));
            }
            assertThat(totals).hasSize(3);
            assertThat(totals.stream().mapToLong(Long::longValue).sum()).isEqualTo(314);
        }
    }

    @Test
    void comparesThePapersEnginesAndThisAppsOwn() {
        choose("Dice", "Compare engines…");
        assertThat(text("#verdict")).isEqualTo("✓ All 5 engines agree. A 3 × 3 diamond, with 9 cells.");
        assertThat(text("#time-bars")).contains("BASIC", "IMD", "EMD on disk", "SQL", "EMD, tuned", "| 1× |");
        assertThat(lookup(".time-bar").queryAll()).hasSize(5);
    }

    @Test
    void anEngineThatDiffersIsNamed() {
        LoadedCube cube = explorer().loaded().cube();
        BiFunction<Engine, Long, Comparison.Run> at = (engine, carats) -> new Comparison.Run(
                engine, Optional.of(cube.dicer(engine).dice(new long[] {carats, carats}, Progress.NONE)), 1, "");
        assertThat(new Comparison(List.of(
                                at.apply(Engine.BASIC, 74L), at.apply(Engine.IMD, 74L), at.apply(Engine.EMD, 50L)))
                        .dissenters())
                .containsExactly(Engine.EMD);
    }
}
