package diamonddicing.cli;

import static diamonddicing.cli.Console.words;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.SharedData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What published tables say, by an independent implementation. */
@Tag("slow")
class ReadingAnswersTest {
    private static final String REVENUE = "--aggregate sum --measure Quantity*UnitPrice --carats 5000";

    private static Path orders() {
        return SharedData.unpacked("real/online-retail.csv.gz").toAbsolutePath();
    }

    private static JsonNode retail(String command, String flags, Object... more) {
        return Console.run(
                        command,
                        orders(),
                        words("--dims CustomerID,StockCode --where Quantity>0 --json " + flags),
                        List.of(more))
                .json();
    }

    private static String group(JsonNode profile, String value) {
        JsonNode group = profile.get("groups")
                .valueStream()
                .filter(each -> each.get("value").asText().equals(value))
                .findFirst()
                .orElseThrow();
        return group.get("keptRows") + " of " + group.get("rows");
    }

    @Test
    void whichCountriesTheCoreIsFrom() {
        JsonNode profile = retail("profile", REVENUE + " --by Country");

        assertThat(profile.get("groups")).hasSize(37);
        assertThat(group(profile, "Netherlands")).isEqualTo("482 of 2363");
        assertThat(group(profile, "United Kingdom")).isEqualTo("11705 of 354345");
        assertThat(group(profile, "Norway")).isEqualTo("0 of 1072");
        assertThat(profile.get("groups"))
                .filteredOn(group -> group.get("value").asText().equals("Netherlands"))
                .singleElement()
                .satisfies(group -> {
                    assertThat(group.get("keptTotal").decimalValue()).isEqualByComparingTo("101715.32");
                    assertThat(group.get("total").decimalValue()).isEqualByComparingTo("285446.34");
                });
    }

    @Test
    void theCountriesDifferAndTheInvoicesAreNotRanked() {
        JsonNode profile = retail("profile", REVENUE);

        assertThat(profile.get("columns"))
                .filteredOn(column -> column.get("difference").asDouble() > 0)
                .extracting(column -> column.get("column").asText())
                .containsExactlyInAnyOrder("Quantity:5", "UnitPrice:1", "Country", "InvoiceDate:month");
        assertThat(profile.get("notRanked").findValuesAsText("column")).containsExactly("InvoiceNo", "Description");
    }

    @Test
    void whichGenresTheFilterRemoves() {
        JsonNode profile = Console.run(
                        "profile",
                        SharedData.file("real/movielens-small-ratings.csv"),
                        "--lookup",
                        "movieId=" + SharedData.file("real/movielens-small-movies.csv"),
                        words("--dims userId,movieId --where rating>=4 --carats 10 --split movieId.genres=|"),
                        words("--by movieId.genres --json"))
                .json();

        assertThat(group(profile, "Documentary")).isEqualTo("154 of 729");
        assertThat(group(profile, "Sci-Fi")).isEqualTo("6658 of 8014");
    }

    @Test
    void howTheCoreChanges() {
        assertThat(retail("dice", "--carats 20 --each InvoiceDate:quarter")
                        .get("groups")
                        .valueStream()
                        .map(group -> group.get("value").asText() + " " + group.get("cells")))
                .containsExactly("2010-Q4 0", "2011-Q1 35120", "2011-Q2 41097", "2011-Q3 53659", "2011-Q4 80682");
    }

    @Test
    void whatIfTheLargestCustomerLeaves(@TempDir Path folder) {
        retail("dice", REVENUE, "--save", folder.resolve("a.diamond"));
        retail("dice", REVENUE + " --exclude CustomerID=14646.0", "--save", folder.resolve("b.diamond"));

        JsonNode changes = Console.run("compare", folder.resolve("a.diamond"), folder.resolve("b.diamond"), "--json")
                .json();

        assertThat(changes.get("dimensions")
                        .valueStream()
                        .map(dimension -> List.of(
                                dimension.get("stayed").size(),
                                dimension.get("left").size(),
                                dimension.get("entered").size())))
                .containsExactly(List.of(80, 14, 0), List.of(123, 27, 0));
    }

    @Test
    void theGridsCoreIsInElevenPieces() {
        assertThat(Console.run(
                                "pieces",
                                SharedData.file("real/konect-powergrid.txt"),
                                words("--dims 1,2 --network --carats 3 --json"))
                        .json()
                        .get("pieces")
                        .valueStream()
                        .map(piece -> piece.get("cells").asInt()))
                .containsExactly(217, 141, 20, 18, 18, 15, 14, 13, 9, 8, 6);
    }

    @Test
    void theLargestConnectedSetOfVoters() {
        Console dice = Console.run(
                "dice",
                SharedData.file("real/snap-wiki-vote.txt"),
                words("--dims 1,2 --directed --carats 0 --largest-piece --json"));

        assertThat(dice.kept()).containsExactly(7066);
        assertThat(dice.json().get("cells").asInt()).isEqualTo(103_663);
    }
}
