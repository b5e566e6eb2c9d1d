package diamonddicing.gui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.SharedData;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Questions with requirements, directions and sizes, each put with the pointer and the keys from the Open button on. */
@Tag("slow")
class RequiredQuestionsInWindowTest extends CardWindowTest {
    private static final String REVENUE = "Quantity*UnitPrice";

    /** The new requirement's field has the keyboard, so its threshold is simply typed. */
    private void need(String threshold) {
        targetWindow(stage());
        write(threshold, 0);
        type(KeyCode.ENTER);
        settle();
    }

    private void require(String threshold, int card, String... path) {
        and(card, path);
        need(threshold);
    }

    private void openRetail() {
        openTable("real/online-retail.csv.gz");
        useDimensions("CustomerID", "StockCode");
        positiveQuantities();
    }

    private void openFilms() {
        openTable("real/movielens-small-ratings.csv");
        useDimensions("userId", "movieId");
    }

    private void countCells() {
        click(lookup(".weighing").lookup("Cells").query());
        settle();
    }

    private void keep(String size) {
        press("#by-size");
        need(size);
    }

    @Test
    void regularCustomersAndWhatManyOfThemBuy() {
        openRetail();
        and(0, "Instead of the carats", "A sum of", "Formula…");
        fill("#formula", REVENUE);
        confirm();
        need("£2,000");
        require("10", 0, "Different values of", "InvoiceNo");
        require("30", 1, "Instead of the carats", "Different values of", "CustomerID");
        expect("306 × 672 diamond", "33,036");
    }

    @Test
    void lastingRatersAndFilmsThatOneOfThemLovedAndTheirKappa() {
        openFilms();
        countCells();
        setCarats(0, "10");
        require("3", 0, "Different values of", "timestamp", "By year");
        require("5", 1, "A largest", "rating");
        expect("59 × 560 diamond", "11,515");
        expectKappa("25", "38 × 75 diamond", "2,140");
    }

    @Test
    void qualityControlOfACountMatrix() {
        open(SharedData.file("real/pbmc-counts.txt"));
        press("0 means no link");
        press("#import-open");
        countCells();
        require("10%", 0, "Instead of the carats", "Different values of", "column");
        setCarats(1, "30");
        require("100", 1, "A sum of", "value");
        expect("146 × 47 diamond", "2,882");
    }

    @Test
    void hittersOfSeveralTeams() {
        openTable("real/lahman-BattingPost.csv");
        useDimensions("playerID", "teamID");
        require("20", 0, "Instead of the carats", "A sum of", "H");
        require("2", 0, "Different values of", "teamID");
        require("10", 1, "Instead of the carats", "Different values of", "playerID");
        require("8", 1, "Different values of", "yearID");
        expect("138 × 16 diamond", "335");
    }

    @Test
    void thoseWhoVoteAndAreVotedForAndTheDeepestInCore() {
        openTable("real/snap-wiki-vote.txt");
        expectKappa("13", "diamond of 278 nodes", "9,440");
        press("#linked");
        setCarats(0, "0");
        press("#slider-1");
        type(KeyCode.END);
        settle();
        assertThat(text("#carats-1")).isEqualTo("19");
        expect("diamond of 580 nodes", "18,615");
    }

    @Test
    void theTopFiftyCustomers() {
        openRetail();
        choose("#measure", "Formula…");
        fill("#formula", REVENUE);
        confirm();
        keep("50");
        assertThat(text("#carats-0")).isEqualTo("6,144.04");
        expect("50 × 83 diamond", "1,153");
    }

    @Test
    void halfOfTheRatings() {
        openFilms();
        countCells();
        keep("50%");
        assertThat(text("#carats-0")).isEqualTo("32");
        expect("408 × 771 diamond", "50,457");
    }
}
