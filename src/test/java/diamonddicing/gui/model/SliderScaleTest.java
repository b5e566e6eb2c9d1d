package diamonddicing.gui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SliderScaleTest {
    @ParameterizedTest
    @CsvSource({
        "0, 165, 74",
        "1, 14000000, 14399",
        "1, 2698, 56",
        "0, 4000000000000000000, 3",
        "-50, 40, 40",
        "1, 1, 1",
        "0, 0, 0"
    })
    void risesAlongTheTrackFromEverythingToNothing(long smallest, long largest, long kappa) {
        SliderScale scale = new SliderScale(smallest, largest, kappa, false);
        long[] stops = IntStream.rangeClosed(0, 250)
                .mapToLong(pixel -> scale.unitsAt(pixel / 250.0))
                .toArray();
        assertThat(stops).isSorted();
        assertThat(stops[0]).isLessThanOrEqualTo(smallest);
        assertThat(stops[250]).isGreaterThan(largest);
    }

    @Test
    void givesMostOfTheTrackToTheCaratsBelowKappaOnSkewedData() {
        SliderScale scale = new SliderScale(1, 56_000, 56, false);
        assertThat(scale.positionOf(56)).isBetween(0.6, 0.75);
        assertThat(IntStream.rangeClosed(0, 250).mapToObj(pixel -> scale.unitsAt(pixel / 250.0)))
                .containsAll(LongStream.rangeClosed(0, 57).boxed().toList());
    }
}
