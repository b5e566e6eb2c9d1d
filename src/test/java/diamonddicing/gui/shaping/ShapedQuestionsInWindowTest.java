package diamonddicing.gui.shaping;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.SharedData;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published questions, each put with the pointer and the keys from the Open button on, against its published answer. */
@Tag("slow")
class ShapedQuestionsInWindowTest extends ShapingWindowTest {
    private void atLeast(String column, String bound) {
        choose("#shape", "Filter rows…");
        filterColumn(column);
        fill("#range-from", bound);
        confirm();
    }

    private void lookUpTheFilms() {
        openTable("real/movielens-small-ratings.csv");
        useDimensions("userId", "movieId");
        pick(SharedData.file("real/movielens-small-movies.csv"));
        choose("#shape", "Look up in another table…");
        confirm();
    }

    @Test
    void theTenCoreOfTheHighRatings() {
        openTable("real/movielens-small-ratings.csv");
        useDimensions("userId", "movieId");
        atLeast("rating", "4");
        setCarats(0, "10");
        expect("555 × 1,176 diamond", "35,771");
    }

    @Test
    void theFilmsInTheCoreAndThenTheirGenres() {
        lookUpTheFilms();
        expectKappa("56", "132 × 165 diamond", "12,375");
        click(lookup("#value-tabs").lookup("movieId").query());
        fill("#search", "forrest g");
        assertThat(rows("#values")).singleElement().asString().matches("Forrest Gump \\(1994\\) · 356 .* kept");

        choose("#dimension-1", "Another column", "movieId.genres");
        choose("#dimension-1", "Split its lists…");
        confirm();
        press("Rows");
        expectKappa("2,359", "9 × 8 diamond", "72");
    }

    @Test
    void costlyStrikesSince1995() {
        openTable("real/faa-birdstrikes.csv");
        useDimensions("Airport Name", "Wildlife Species");
        choose("#measure", "Cost Total $");
        atLeast("Flight Date", "1995-01-01");
        setCarats(0, "100k");
        expect("25 × 13 diamond", "205");
    }

    @Test
    void secondVotesByConstituency() {
        openTable("real/bundestag2021-kerg2.csv");
        useDimensions("Gebietsname", "Gruppenname");
        choose("#measure", "Anzahl");
        choose("#shape", "Filter rows…");
        for (String filter : List.of("Gebietsart=Wahlkreis", "Gruppenart=Partei", "Stimme=2")) {
            filterColumn(filter.substring(0, filter.indexOf('=')));
            tick(filter.substring(filter.indexOf('=') + 1));
        }
        confirm();
        expectKappa("175,523", "25 × 8 diamond", "175");
    }

    @Test
    void customersAndProductsByRevenue() {
        openTable("real/online-retail.csv.gz");
        useDimensions("CustomerID", "StockCode");
        positiveQuantities();
        choose("#measure", "Formula…");
        fill("#formula", "Quantity*UnitPrice");
        confirm();
        press("#linked");
        setCarats(0, "10000");
        setCarats(1, "5000");
        expect("33 × 93 diamond", "834");
    }

    @Test
    void decadesOfAgeAndOccupations() {
        openTable("paper/census-c1.csv.gz");
        useDimensions("age", "occupation_code");
        press("Rows");
        choose("#dimension-0");
        press("Other levels");
        press("Bands of any width…");
        fill("#band-width", "10");
        confirm();
        expectKappa("6,326", "4 × 3 diamond", "12");
    }

    @Test
    void recBolesFileAsPapersFilterIt() {
        openTable("real/ml-100k.inter");
        useDimensions("1", "2");
        atLeast(read(() -> explorer().loaded().catalog().names().get(2)), "3");
        setCarats(0, "10");
        expect("939 × 1,016 diamond", "80,393");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            real/openflights-routes.dat; 3; 5; 31; 2,257; 93
            real/konect-powergrid.txt; 1; 2; 5; 36; 12
            real/chesapeake.mtx; 1; 2; 6; 119; 26
            """)
    void theCoreOfANetwork(String file, String oneEnd, String otherEnd, String kappa, String links, String nodes) {
        openTable(file);
        // A file that says that it is a network opens as one.
        if (file.contains("openflights")) {
            useDimensions(oneEnd, otherEnd);
            click(lookup(".weighing").lookup("Cells").query());
            settle();
            choose("#shape", "Treat as a network");
        }
        expectKappa(kappa, "diamond of " + nodes + " nodes", links);
    }

    @Test
    void basketsAndGroceries() {
        open(SharedData.file("real/groceries.csv"));
        press("Read each line as a basket");
        press("#import-open");
        expectKappa("13", "264 × 87 diamond", "4,034");
    }
}
