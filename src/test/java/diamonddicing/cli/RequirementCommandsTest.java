package diamonddicing.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import diamonddicing.SharedData;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requirements, directions and sizes, as the commands take and show them. */
class RequirementCommandsTest {
    private static final List<String> ORDERS =
            Console.words("--sample orders.csv --dims customer,product --aggregate sum --measure spending");
    private static final List<String> REGULARS =
            List.of("--require", "distinct(invoice)>=3 per customer", "--require", "distinct(customer)>=3 per product");

    @Test
    void requirementsAndCaratsHoldAtOnce() {
        JsonNode json = Console.run("dice", ORDERS, REGULARS, "--carats", "300,0", "--json")
                .json();
        assertThat(json.at("/dimensions/0/values")).hasToString("[\"Bakery\",\"Bistro\",\"Hostel\",\"School\"]");
        assertThat(json.get("total").asInt()).isEqualTo(1700);
        assertThat(json.at("/requirements/0/total").asText()).isEqualTo("distinct(invoice)");
        assertThat(Console.run("dice", ORDERS, REGULARS, "--carats", "300,0").out())
                .contains("customer, at least 300 in spending and at least 3 different invoice: 4 of 8 kept");
    }

    @Test
    void anExplanationNamesTheConditionThatWasFailed() {
        List<Object> explain = List.of("explain", ORDERS, REGULARS, "--carats", "300,0", "--value");
        assertThat(Console.run(explain, "customer=Hotel").out())
                .contains("It needs at least 3 different invoice and had 1, which is 2 short.")
                .doesNotContain("spending");
        assertThat(Console.run(explain, "customer=Theatre", "--json").json().get("failed"))
                .hasToString("[{\"condition\":\"carats\",\"atLeast\":300,\"total\":250},"
                        + "{\"condition\":\"distinct(invoice)>=3 per customer\",\"atLeast\":3,\"total\":2}]");
    }

    @Test
    void caratsDefaultToNothingAndAnIdleRequirementSaysSo() {
        Console run = Console.run("dice", ORDERS, "--require", "rows>=2 per customer");
        assertThat(run.out()).startsWith("An 8 × 7 diamond");
        assertThat(run.err()).contains("“rows>=2 per customer” removes nothing");
    }

    @Test
    void aSizeThatNothingKeepsHasNoCarats() {
        assertThat(Console.run("kappa", ORDERS, "--keeping", "customer=9", "--json")
                        .json()
                        .get("kappa")
                        .isNull())
                .isTrue();
        assertThat(Console.run("kappa", ORDERS, "--keeping", "customer=9").out())
                .startsWith("No carats keep 9 values of customer.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kappa    | --keeping | 50                               | such as CustomerID=50
            kappa    | --keeping | 150%                             | from 0% to 100%
            kappa    | --keeping | customer=2.5                     | a whole number
            frontier | --within  | 1                                | such as 1%
            dice     | --require | distinct(invoce)>=3 per customer | invoice
            dice     | --require | rows<=3 per customer             | unique
            """)
    void aSlipIsRefusedBeforeTheLoad(String command, String flag, String value, String cause) {
        Console run = Console.run(command, "sample-cubes/orders.csv", "--dims", "customer,product", flag, value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("Loaded");
    }

    @Test
    void aFrontierWithinAToleranceListsOnlyTrueCorners() {
        List<String> sales =
                Console.words("--sample sales.csv --dims product,city --aggregate sum --measure sales --json");
        JsonNode all = Console.run("frontier", sales).json().get("corners");
        assertThat(Console.run("frontier", sales, "--within", "40%").json().get("corners"))
                .isSubsetOf(all)
                .hasSizeBetween(2, all.size() - 1);
    }

    /**
     * The κ of the lasting raters is that of a plain loop over the rows: 26 carats leave nothing. It would be 31 only
     * if the requirements were applied once and then let go.
     */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dice  | online-retail.csv.gz        | --dims CustomerID,StockCode --where Quantity>0 | sum(Quantity*UnitPrice)>=2000 per CustomerID;distinct(InvoiceNo)>=10 per CustomerID;distinct(CustomerID)>=30 per StockCode | '' | 33036 | 306 672
            dice  | movielens-small-ratings.csv | --dims userId,movieId --carats 10 | distinct(timestamp:year)>=3 per userId;max(rating)>=5 per movieId | '' | 11515 | 59 560
            kappa | movielens-small-ratings.csv | --dims userId,movieId | distinct(timestamp:year)>=3 per userId;max(rating)>=5 per movieId | 25 | 2140 | 38 75
            dice  | pbmc-counts.txt             | --dims row,column --zeros skip --carats 0,30 | sum(value)>=100 per column;distinct(column)>=10% per row | '' | 2882 | 146 47
            dice  | lahman-BattingPost.csv      | --dims playerID,teamID | sum(H)>=20 per playerID;distinct(teamID)>=2 per playerID;distinct(playerID)>=10 per teamID;distinct(yearID)>=8 per teamID | '' | 335 | 138 16
            kappa | snap-wiki-vote.txt          | --dims 1,2 --directed | '' | 13 | 9440 | 278
            dice  | snap-wiki-vote.txt          | --dims 1,2 --directed --carats 0,19 | '' | '' | 18615 | 580
            kappa | online-retail.csv.gz        | --dims CustomerID,StockCode --where Quantity>0 --aggregate sum --measure Quantity*UnitPrice --keeping CustomerID=50 | '' | 6144.04 | 1153 | 50 83
            kappa | movielens-small-ratings.csv | --dims userId,movieId --keeping 50% | '' | 32 | 50457 | 408 771
            """)
    void realQuestionsGetTheirAnswers(
            String command, String file, String flags, String requirements, String kappa, long cells, String kept) {
        List<String> required = Stream.of(requirements.split(";"))
                .filter(each -> !each.isEmpty())
                .map(each -> "--require=" + each)
                .toList();
        Console run = Console.run(command, SharedData.file("real/" + file), Console.words(flags), required, "--json");
        assertThat(run.json().path("kappa").asText()).isEqualTo(kappa);
        assertThat(run.json().get("cells").asLong()).isEqualTo(cells);
        assertThat(run.kept().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .isEqualTo(kept);
    }
}
