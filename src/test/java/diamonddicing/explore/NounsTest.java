package diamonddicing.explore;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.explore.internal.words.Nouns;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NounsTest {
    @ParameterizedTest
    @CsvSource({
        "product, products",
        "city, cities",
        "CITY, CITIES",
        "day, days",
        "batch, batches",
        "status, statuses",
        "species, species",
        "CustomerID, CustomerIDs",
        "Airport Name, Airport Names",
        "Date:year, values of Date:year",
        "word_1, values of word_1",
        "Phase of flight, values of Phase of flight",
        "from, values of from",
        "shipped to, values of shipped to",
        "店舗, values of 店舗"
    })
    void onlyWhatReadsAsANounGetsAPlural(String name, String plural) {
        assertThat(Nouns.plural(name)).isEqualTo(plural);
    }
}
