package diamonddicing.table.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Formula;
import diamonddicing.table.internal.rules.Names;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulasTest {
    private static final String TABLE = "k|q|unit price|a-b|cents / x|3|0.1|9|1,5";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "q*\"unit price\"; 0.3",
                "1 + Q * 2; 7",
                "(1+q)*2; 8",
                "10-q-2; 5",
                "-q*-2; 6",
                "a-b; 9",
                "\"a-b\"-q; 6",
                "cents*q; 4.5",
                "2; 3",
                "q*2; 6"
            })
    void isExact(String formula, String total) {
        assertThat(Shaped.of(TABLE, "k", formula).totals()).isEqualTo(Map.of("x", total));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "q*cent; at character 3; The nearest is “cents”",
                "q*unit price; at character 3; double quotes: \"unit price\"",
                "q/2; at character 2; Division",
                "(q+1; at the end; closing bracket",
                "q+1); at character 4; never opened",
                "q*; at the end; Expected a column",
                "q*\"unit; at character 3; never closed",
                "2*3; 2*3; names no column",
                "q-4; Line 2: q-4, with q at 3; is negative",
                "q*k; Line 2, column “k”; “x” is not a number"
            })
    void aSlipIsRefusedWithItsPlace(String formula, String place, String cause) {
        assertThatThrownBy(() -> Shaped.of(TABLE, "k", formula))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void deepBracketsAreRefusedBeforeTheyOverflowTheStack() {
        assertThatThrownBy(() -> Formula.parse(Names.of(List.of("q")), "(".repeat(100_000) + "q"))
                .hasMessageContaining("up to 1,000 characters");
    }

    @Test
    void aProductBeyondALongIsRoundedWithAWarning() {
        Shaped shaped = Shaped.of("k|a|b / x|123456789012|1000000000.5", "k", "a*b");
        assertThat(shaped.totals()).isEqualTo(Map.of("x", "123456789073728394500"));
        assertThat(shaped.warnings()).contains("rounded to the nearest 100");
    }

    @Test
    void negativeProductsCanBeNetted() {
        assertThat(Shaped.of("k|a|b / x|2|3 / x|-1|2 / y|-1|1", "k", "a*b", "negatives net")
                        .totals())
                .isEqualTo(Map.of("x", "4"));
    }
}
