package diamonddicing.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.SharedData;
import diamonddicing.work.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstGuessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paper/sales.csv                  | product,city                        | sales
            real/movielens-small-ratings.csv | userId,movieId                      | rating
            real/lahman-BattingPost.csv      | round,playerID                      | AB
            real/bundestag2021-kerg2.csv     | Gebietsname,Gruppenname             | Prozent
            real/eu-armsexports.csv          | importing-country,exporting-country | val-licenses-imported
            real/online-retail.csv.gz        | InvoiceNo,StockCode                 | UnitPrice
            """)
    void picksThingsThatRecurAndAnAmount(String file, String dimensions, String measure) {
        try (Table table = TableReader.read(SharedData.file(file), ImportOptions.DETECT, Progress.NONE)) {
            CubeSpec guess = Catalog.of(table).guess();
            assertThat(String.join(",", guess.dimensions()) + " " + guess.measure())
                    .isEqualTo(dimensions + " " + measure);
        }
    }

    @Test
    void tellsTextNumbersAndDates() {
        try (Table table = Read.table("a;b;c\nx;1,5 €;31.01.2024\ny;;1.2.2024\n".getBytes(UTF_8))) {
            assertThat(Catalog.of(table).columns())
                    .extracting(Catalog.Column::content)
                    .containsExactly(Catalog.Content.TEXT, Catalog.Content.NUMBERS, Catalog.Content.DATES);
        }
    }
}
