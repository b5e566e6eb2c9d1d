package diamonddicing.gui.values;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Scale;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountFormatTest {
    /** The first amount is the column's largest. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | 280206.02 259657.3 91062.38 0.001 0 | 280,206.02 259,657.30 91,062.38 <0.01 0.00
            1 | 16.5 9 -0.5                         | 16.5 9.0 -0.5
            0 | 1234567 7                           | 1,234,567 7
            3 | 999999.5 4.999                      | 999,999.50 4.99
            3 | 23456789012 19e9 999999 7 0.125 0.001 | 23.4B 19.0B 999k 7 0.125 <0.01
            0 | 4000000000000000000 12              | 4.00e+18 12
            """)
    void aColumnHasOneFormatWhichNeverRoundsUp(int decimals, String amounts, String written) {
        List<BigDecimal> column =
                Arrays.stream(amounts.split(" ")).map(BigDecimal::new).toList();
        Scale scale = new Scale(decimals);
        AmountFormat format = AmountFormat.of(scale, scale.atLeast(column.get(0)));
        assertThat(column).map(format::text).containsExactly(written.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"9.0, 9.0", "12.00, 12", "12.50, 12.50", "4479.580, '4,479.58'"})
    void anExactAmountHasNoZerosThatOnlyTheScaleGaveIt(BigDecimal amount, String written) {
        assertThat(AmountFormat.exact(amount)).isEqualTo(written);
    }
}
