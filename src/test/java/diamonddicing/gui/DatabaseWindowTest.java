package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Settings;
import diamonddicing.sql.Database;
import diamonddicing.sql.TestDatabase;
import diamonddicing.sql.internal.algorithm.FetchingDicer;
import diamonddicing.sql.internal.session.ScratchRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class DatabaseWindowTest extends WindowTest {
    private static final String SALES = "(product VARCHAR(20), city VARCHAR(20), sales DECIMAL(4, 1))";

    private static void fill(TestDatabase database) throws IOException {
        database.run(
                "CREATE TABLE other (x INT)",
                "CREATE TABLE sales " + SALES,
                Files.readAllLines(Path.of("sample-cubes", "sales.csv")).stream()
                        .skip(1)
                        .map(line -> "('" + line.replace(",", "', '") + "')")
                        .collect(Collectors.joining(", ", "INSERT INTO sales VALUES ", "")));
    }

    private void setText(String query, String text) {
        interact(() -> lookup(query).queryTextInputControl().setText(text));
    }

    private void browse(Database database) {
        choose("File", "Open database…");
        setText("#address", database.url());
        setText("#user", database.user());
        database.driver().ifPresent(jar -> {
            pick(jar);
            press("#choose-driver");
        });
    }

    private void pickTable(String name) {
        click(from(lookup("#tables").queryParent()).lookup(name).query());
        settle();
    }

    private BigDecimal kappa() {
        choose("Dice", "Find κ");
        return explorer().settings().carats().get(0);
    }

    @Test
    void browsesAndDicesInTheDatabaseThenStreams() throws IOException {
        TestDatabase database = TestDatabase.duckDb(folder.resolve("shop.duckdb"));
        fill(database);
        browse(database.database());
        assertThat(text(".where-to-dice")).contains("These need streaming", "exporting rows");
        press("#connect");
        pickTable("sales");
        assertThat(text("#columns")).contains("product", "city", "sales");
        press("#dice-in-database");
        press("#open-table");
        // So small a cube is downloaded whole, and needs no note.
        assertThat(explorer().loaded().isLocal()).isTrue();
        assertThat(lookup("#home-note").query().isVisible()).isFalse();
        assertThat(kappa()).isEqualByComparingTo("7.4");

        choose("Dice", "Compare engines…");
        assertThat(text("#message")).contains("needs the cube on this computer");
        click(lookup("#message").lookup("Stream the cube").query());
        settle();
        assertThat(explorer().loaded().origin().isLocal()).isTrue();
        assertThat(read(() -> explorer().results().diamond().orElseThrow().values(0)))
                .containsExactly("Camera", "Phone");
        choose("Dice", "Dice in the database");
        assertThat(explorer().loaded().origin().isLocal()).isFalse();
    }

    private static Settings salesIn(TestDatabase database, int carats) {
        return Settings.of(
                        new DatabaseSource(database.database(), "sales", DatabaseSource.DiceIn.DATABASE),
                        new CubeSpec(List.of("product", "city"), Aggregator.SUM, "sales", RowRules.DEFAULT))
                .withCarats(List.of(BigDecimal.valueOf(carats)))
                .withLinked(true);
    }

    private void setCarats(String carats) {
        interact(() -> explorer().setCarats(0, new BigDecimal(carats)));
        settle();
    }

    @AfterEach
    void fetchAsUsual() {
        System.clearProperty(FetchingDicer.LIMIT_SETTING);
    }

    @Test
    void aDownloadedDiamondAnswersHigherCaratsAndLowerOnesAskAgain() throws IOException {
        System.setProperty(FetchingDicer.LIMIT_SETTING, "25");
        TestDatabase database = TestDatabase.h2();
        fill(database);
        open(salesIn(database, 1));
        assertThat(text("#status")).startsWith("SQL, in the database").endsWith("up to date");

        setCarats("6");
        assertThat(text("#home-note")).startsWith("The diamond at 6.0 carats is on this computer.");
        assertThat(read(() -> explorer().results().ladder(0).isPresent()
                        && explorer().results().trace().isPresent()))
                .isTrue();
        assertThat(faults()).isEmpty();

        // Without its scratch tables, the database could answer nothing.
        ScratchRun.remove(database.database(), ScratchRun.list(database.database(), Progress.NONE), Progress.NONE);
        assertThat(kappa()).isEqualByComparingTo("7.4");
        String headline = text(".headline");
        assertThat(headline).contains("6 of 30 cells");

        setCarats("4");
        assertThat(text("#message")).contains("A statement failed");
        assertThat(text(".headline")).contains("6 of 30 cells");
    }

    @Test
    void aRequirementIsMetInTheDatabaseAndThenOnTheDownloadedCells() throws IOException {
        System.setProperty(FetchingDicer.LIMIT_SETTING, "25");
        TestDatabase database = TestDatabase.h2();
        fill(database);
        Settings settings = salesIn(database, 6).with(RowOption.REQUIRE.of("max(sales)>=3 per city"));
        open(settings.withSource(Sample.ALL.get(0).settings().source()));
        String ofFile = text("#headline");

        open(settings);
        assertThat(text("#headline")).isEqualTo(ofFile);
        assertThat(text("#home-note")).contains("with its requirements");
        assertThat(read(() -> explorer().results().ladder(2).isPresent())).isTrue();
        interact(() -> explorer().setCarats(0, BigDecimal.ZERO));
        settle();
        assertThat(faults()).isEmpty();
    }

    @Test
    void offersTheTablesOfAnSqliteFile() throws SQLException {
        Path file = folder.resolve("forest.sqlite");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file)) {
            connection
                    .createStatement()
                    .executeUpdate(
                            "CREATE TABLE plots (plot); CREATE TABLE finds (plot, tree);"
                                    + " INSERT INTO finds VALUES ('north', 'oak'), ('north', 'elm'), ('south', 'oak'), ('south', 'elm')");
        }
        open(file);
        click(lookup("#message").lookup("Open finds").query());
        settle();
        assertThat(kappa()).isEqualByComparingTo("2");
    }

    @Test
    void savesTheRetainedRowsBesideTheirTable() throws IOException {
        TestDatabase database = TestDatabase.h2();
        fill(database);
        open(salesIn(database, 7));
        choose("File", "Save rows as a table…");
        setText("#table-name", "other");
        press("#save-table");
        assertThat(text(".database-dialog")).contains("never replaced", "already");
        setText("#table-name", "core");
        press("#save-table");
        // At 7 carats, only the DVD player's five rows go.
        assertThat(database.number("SELECT COUNT(*) FROM \"core\"")).isEqualTo(25);
    }

    @Test
    void listsAndRemovesTheScratchTablesOfAKilledRun() {
        TestDatabase database = TestDatabase.h2();
        database.run(
                "CREATE TABLE diamond_6b28f1a0x0123abcd_cells7 (d1 INT)", "CREATE TABLE diamond_prices_2024 (x INT)");
        browse(database.database());
        enter("#password", TestDatabase.PASSWORD);
        press("#scratch-tables");
        assertThat(text("#scratch-runs")).contains("diamond_6b28f1a0x0123abcd: 1 table, started 2026-12-21");
        interact(() ->
                lookup("#scratch-runs").queryListView().getSelectionModel().selectFirst());
        press("#remove-scratch");
        assertThat(database.number("SELECT COUNT(*) FROM information_schema.tables WHERE table_name LIKE 'DIAMOND%'"))
                .isOne();
        assertThat(database.database().tables(Progress.NONE)).containsExactly("DIAMOND_PRICES_2024");
    }

    @Test
    void aWrongPasswordIsToldInPlaceAndSavedSettingsAskAgain() throws IOException {
        TestDatabase database = TestDatabase.h2();
        fill(database);
        browse(database.database());
        enter("#password", "wrong");
        assertThat(text("#dialog-problem")).contains("did not accept the user name or the password");
        enter("#password", TestDatabase.PASSWORD);
        pickTable("SALES");
        press("#open-table");
        assertThat(kappa()).isEqualByComparingTo("7.4");
        Path saved = pick(folder.resolve("sales.diamond"));
        choose("File", "Save settings as…");
        Settings before = explorer().settings();

        open(Sample.ALL.get(0).settings());
        open(saved);
        assertThat(text(".database-dialog"))
                .contains("SALES", database.database().url(), "only if you trust that jar");
        enter("#password", "wrong again");
        assertThat(text("#dialog-problem")).contains("did not accept");
        assertThat(text("#source")).isEqualTo("sales.csv");
        enter("#password", TestDatabase.PASSWORD);
        assertThat(explorer().settings()).isEqualTo(before);
        assertThat(Files.readString(saved) + Files.readString(folder.resolve("preferences.properties")))
                .contains("owner")
                .doesNotContain("s3cret");
    }

    @Test
    void aFailureLeavesThePreviousResult() throws IOException {
        TestDatabase database = TestDatabase.h2();
        fill(database);
        open(Settings.of(
                new DatabaseSource(database.database(), "sales", DatabaseSource.DiceIn.DATABASE),
                new CubeSpec(List.of("product", "city"), Aggregator.COUNT, "", RowRules.DEFAULT)));
        String headline = text(".headline");
        database.run("DROP TABLE sales");
        choose("File", "Reload");
        assertThat(text("#message")).contains("has no table “sales”");
        assertThat(text(".headline")).isEqualTo(headline).contains("30 of 30 cells");
    }
}
