package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatesTest {
    private static Rolled roll(String dimension, String fields, String... rules) {
        return Rolled.of(Rolled.column("when", fields.split(" & ")), dimension, rules);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-15",
                "2024/3/15",
                "2024.03.15",
                "15/03/2024",
                "3/15/2024",
                "15.3.24",
                "15-Mar-24",
                "15MAR2024",
                "March 15, 2024",
                "Mar 15th 2024",
                "15. März 2024",
                "15 de marzo de 2024",
                "Fri, 15 Mar 2024 23:59:01 GMT",
                "2024-03-15T23:30:00.123-05:00",
                "2024-03-15 08:00:00",
                "3/15/2024 1:05 PM",
                "2024年3月15日",
                "2024년 3월 15일",
                "20240315",
                "45366",
                "1710500000",
                "1710500000000"
            })
    void oneDayHasManySpellings(String date) {
        assertThat(roll("when:day", "2024-03-15 & " + date).totals()).isEqualTo(Map.of("2024-03-15", "2"));
    }

    @ParameterizedTest
    @CsvSource({"month, 2023-12 2024-02", "quarter, 2023-Q4 2024-Q1", "YEAR, 2023 2024", "weekday, Sunday Thursday"})
    void rollsUp(String part, String values) {
        assertThat(roll("WHEN:" + part, "2023-12-31 & 2024-02-29").totals().keySet())
                .containsExactly(values.split(" "));
    }

    @Test
    void oneDateSettlesTheOrderForAll() {
        assertThat(roll("when:month", "01/02/2024 & 13/02/2024").totals()).isEqualTo(Map.of("2024-02", "2"));
        assertThat(roll("when:month", "01/02/2024 & 01/13/2024").totals()).isEqualTo(Map.of("2024-01", "2"));
    }

    @Test
    void anOpenOrderIsAskedOnlyIfItMatters() {
        assertThatThrownBy(() -> roll("when:month", "01/02/2024"))
                .isInstanceOfSatisfying(
                        InputException.class,
                        e -> assertThat(Read.fixes(List.of(e.notice())))
                                .containsExactly("date-order day-first", "date-order month-first"));
        assertThat(roll("when:month", "01/02/2024", "date-order month-first").totals())
                .containsOnlyKeys("2024-01");
        assertThat(roll("when:year", "01/02/2024").totals()).containsOnlyKeys("2024");
    }

    @Test
    void whatIsNoDateStopsTheLoadOrIsCounted() {
        String fields = "2024-01-01 & 2023-02-29 & NA";
        assertThatThrownBy(() -> roll("when:year", fields))
                .hasMessageStartingWith("Line 3, column “when”: “2023-02-29” is not a date");
        Rolled rolled = roll("when:year", fields, "bad-rows skip");
        assertThat(rolled.leftOut(LoadReport.Reason.UNREADABLE_DATE)).isOne();
        assertThat(rolled.leftOut(LoadReport.Reason.BLANK_DIMENSION)).isOne();
        assertThatThrownBy(() -> roll("when:decade", fields)).hasMessageContaining("not a roll-up");
    }

    @Test
    void aPlainDimensionMergesSpellingsOfOneDayAndNothingElse() {
        assertThat(roll("when", "2024-03-15 & 15 Mar 2024 & 2024-03-15 00:00:00")
                        .totals())
                .isEqualTo(Map.of("2024-03-15", "3"));
        assertThat(roll("when", "15/03/2024 & 16/03/2024").totals()).containsOnlyKeys("15/03/2024", "16/03/2024");
        assertThat(roll("when", "2024-03-15 08:00 & 2024-03-15 00:30").totals()).hasSize(2);
        assertThat(roll("when", "1.2.10 & 1.02.10").totals()).hasSize(2);
        assertThat(roll("when", "2024-01-02 & 01/02/2024").fixes()).contains("date-order month-first");
    }

    @Test
    void aColumnWhoseNameLooksLikeARollUpIsItself() {
        assertThat(DimensionName.parse(List.of("a", "a:year"), "a:year"))
                .isEqualTo(new DimensionName("a:year", Optional.empty()));
        assertThat(DimensionName.rollUps(new Catalog.Column("a", Catalog.Content.DATES)))
                .extracting(DimensionName::text)
                .contains("a:year");
        assertThat(DimensionName.rollUps(new Catalog.Column("a", Catalog.Content.TEXT)))
                .isEmpty();
    }
}
