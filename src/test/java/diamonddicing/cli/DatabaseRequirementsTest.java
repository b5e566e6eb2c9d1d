package diamonddicing.cli;

import static diamonddicing.cli.Console.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.sql.Database;
import diamonddicing.sql.TestDatabase;
import diamonddicing.sql.internal.algorithm.FetchingDicer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands give a file's answers to a question with requirements, wherever its cells are. */
@Tag("slow")
class DatabaseRequirementsTest {
    private static final String FILE = "sample-cubes/orders.csv";
    private static final List<String> QUESTION = List.of(
            "--dims",
            "customer,product",
            "--aggregate",
            "sum",
            "--measure",
            "spending",
            "--require",
            "distinct(invoice)>=3 per customer",
            "--require",
            "rows>=2 per product");

    @TempDir
    Path folder;

    private final TestDatabase db = TestDatabase.h2();

    @BeforeEach
    void fill() {
        db.run(
                "CREATE TABLE orders (\"invoice\" INT, \"customer\" VARCHAR, \"product\" VARCHAR, \"spending\" INT) AS SELECT * FROM CSVREAD('"
                        + FILE + "')");
    }

    @AfterEach
    void fetchAsUsual() {
        System.clearProperty(FetchingDicer.LIMIT_SETTING);
    }

    private Console inDatabase(String command, Object... flags) {
        Database database = db.database();
        return Console.run(
                command,
                "--jdbc",
                database.url(),
                "--user",
                database.user(),
                "--driver",
                database.driver().orElseThrow(),
                "--table",
                "orders",
                "--dice-in",
                "database",
                QUESTION,
                List.of(flags));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "18", "100"})
    void answersAndExportsAsForAFile(String limit) throws IOException {
        System.setProperty(FetchingDicer.LIMIT_SETTING, limit);
        for (String asked : List.of(
                "kappa --json",
                "kappa --json --keeping customer=3",
                "kappa --json --keeping 40%",
                "dice --json --carats 300,0")) {
            List<String> flags = words(asked).subList(1, words(asked).size());
            String command = words(asked).get(0);
            JsonNode found = inDatabase(command, flags).json();
            JsonNode expected = Console.run(command, FILE, QUESTION, flags).json();
            assertThat(expected.get("cells").asInt()).isPositive();
            for (String key : List.of("kappa", "cells", "total", "dimensions", "requirements")) {
                assertThat(found.get(key)).as("%s of %s", key, asked).isEqualTo(expected.get(key));
            }
        }
        List<String> values = words("--carats 300,0 --export values --out");
        Console.run("dice", FILE, QUESTION, values, folder.resolve("file.csv"));
        inDatabase("dice", values, folder.resolve("database.csv"));
        assertThat(Files.readAllLines(folder.resolve("database.csv")))
                .hasSizeGreaterThan(4)
                .isSubsetOf(Files.readAllLines(folder.resolve("file.csv")));
        assertThat(inDatabase("dice", values, folder.resolve("values.xlsx")).status())
                .isZero();
        assertThat(inDatabase("dice", words("--carats 300,0 --out"), folder.resolve("report.html"))
                        .status())
                .isZero();
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("different invoice");
    }

    @Test
    void readsTheDiamondFromDownloadedCellsOrOffersStreaming() {
        List<String> flags = words("--carats 300,0 --json");
        assertThat(inDatabase("pieces", flags).json().get("pieces"))
                .isNotEmpty()
                .isEqualTo(Console.run("pieces", FILE, QUESTION, flags).json().get("pieces"));
        assertThat(inDatabase("dice", flags, words("--largest-piece --save-table core"))
                        .err())
                .contains("cannot be saved as a table");

        System.setProperty(FetchingDicer.LIMIT_SETTING, "0");
        for (Console refused : List.of(
                inDatabase("pieces", flags),
                inDatabase("profile", flags),
                inDatabase("dice", flags, "--largest-piece"),
                inDatabase("dice", flags, "--each", "invoice"),
                inDatabase("dice", flags, "--out", folder.resolve("core.graphml")))) {
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("--dice-in app");
        }
    }
}
