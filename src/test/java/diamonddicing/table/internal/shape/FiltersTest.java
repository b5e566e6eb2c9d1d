package diamonddicing.table.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Condition;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.table.internal.rules.Rule;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiltersTest {
    private static final String TABLE =
            "k|n|when|city|a<b / a|007|13/01/2024|Köln|1 / b|7|02/02/2024 10:30|Paris|2 / c|10|01/03/2023|paris|3 / d|NA||Straße|4";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "where n=7; ab",
                "keep n=7; b",
                "exclude n=7; acd",
                "where n!=7; cd",
                "where n>7; c",
                "where n<=10; abc",
                "where n=NA; d",
                "where when>=2024-02-01; b",
                "where when=02/02/2024; b",
                "where when<01/02/2024; ac",
                "where when=2024-01; a",
                "where when>=2024; ab",
                "where when=; d",
                "where when!=; abc",
                "where when:month>2024-01; b",
                "where when:quarter=2023-Q1; c",
                "where when:weekday>=Saturday; a",
                "where n:5>=10; c",
                "keep n:5=5 to under 10; ab",
                "exclude when=2024-01-13; bcd",
                "where city=Paris; b",
                "where city~PAR; bc",
                "where city~STRASSE; d",
                "where city<Q; ab",
                "where a<b>=3; cd",
                "where \"city\" == \"Köln\"; a",
                "where 2>7; c"
            })
    void keepsTheRowsThatHold(String rule, String kept) {
        assertThat(String.join("", Shaped.of(TABLE, "k", "", rule).totals().keySet()))
                .isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "where cty=Paris; In the condition “cty=Paris”: There is no column “cty”; The nearest is “city”",
                "where n=>4; at character 2; Write >=",
                "where n>=; has no value; n>=",
                "where n>=four; “four” is not a number or a date; “n”",
                "where city>3; Line 2, column “city”; “Köln” is not a number",
                "where city>2024-01-01; Line 2, column “city”; not a date",
                "where when>2024-01-01 10:00; cannot have a time; by the day",
                "where n:0=1; “0” is not a roll-up; width above 0"
            })
    void refusesABadConditionWithItsPlace(String rule, String place, String cause) {
        assertThatThrownBy(() -> Shaped.of(TABLE, "k", "", rule))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aRowThatIsFilteredOutIsNotJudged() {
        Shaped shaped = Shaped.of(
                "k|kind|n|size / a|x|1.5|1 / b|y|-1|1 / c|y|oops|big / Total|y|0.123456|1",
                "k",
                "n",
                "where size>0",
                "where kind=x");
        assertThat(shaped.totals()).isEqualTo(Map.of("a", "1.5"));
        assertThat(shaped.warnings()).isEmpty();
    }

    @Test
    void aColumnWithDecimalCommasComparesAsNumbers() {
        assertThat(Shaped.of("k|n / a|2,5 / b|2,125 / c|1.000,0", "k", "", "where n>2.125", "where n<999,9")
                        .totals())
                .containsOnlyKeys("a");
    }

    @Test
    void saysWhatEachFilterRemovedAndWhatItMissed() {
        Shaped shaped = Shaped.of(TABLE, "k", "", "where n>=7", "where n<10", "where city=Paris", "where city=Rome");
        assertThat(shaped.report().decisions())
                .contains(
                        "Kept the rows where n is at least 7 and under 10, which leaves out 2 rows.",
                        "Kept the rows where city is “Paris” or “Rome”, which leaves out 1 row.");
        assertThat(shaped.warnings()).isEqualTo("“city” has no value “Rome” to keep.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"a<b; >4", "x=; \"q\"", "city!; =", "plain; two words"})
    void aConditionReadsBackAsItWasMade(String column, String value) {
        for (Condition.Operator operator : Condition.Operator.values()) {
            Condition condition = new Condition(Level.of(column), operator, value);
            assertThat(Rule.parse(condition.option(), Names.of(List.of(column))))
                    .isEqualTo(condition);
        }
    }

    @Test
    void warnsWhenOverAFifthIsLeftOutUnasked() {
        assertThat(Shaped.of("k|n / a|1 / b|1 / c|1 / d|1 / |1", "k", "n").warnings())
                .isEmpty();
        assertThat(Shaped.of("k|n / a|1 / b|1 / c|1 / d|", "k", "n").warnings())
                .contains("1 of 4 rows is left out", "“n” has no number");
        assertThat(Shaped.of("k|n / a|1 / b|1 / |1 / |1", "k", "n").warnings()).contains("2 of 4 rows", "“k” is blank");
    }
}
