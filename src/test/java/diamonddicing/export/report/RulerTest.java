package diamonddicing.export.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0; 9733; 0 2.5k 5k 7.5k 10k",
                "0; 2521; 0 1,000 2,000 3,000",
                "7043545; 7043546; 7,043,545 7,043,546",
                "14045; 15215; 14k 14.5k 15k 15.5k",
                "1736; 1385231; 1k 10k 100k 1M 10M"
            })
    void ticksAreRoundAndTellEachOtherApart(double low, double high, String ticks) {
        Ruler ruler = Ruler.fitting("", DoubleStream.of(low, high).summaryStatistics(), 4, 1);

        assertThat(DoubleStream.iterate(ruler.from(), place -> place <= ruler.to(), place -> place + ruler.step())
                        .mapToObj(ruler::tick))
                .containsExactly(ticks.split(" "));
    }
}
