package diamonddicing.gui.caratmap;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Scale;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapAxisTest {
    @ParameterizedTest
    @CsvSource({
        "0, 165, 74, false",
        "0, 2698, 56, true",
        "0, 1, 1, false",
        "0, 0, 0, false",
        "-60, -3, -3, false",
        "0, 12000000000, 1579676855, true",
        "0, " + Scale.MAX_UNITS + ", 5, true"
    })
    void reachesPastTheFrontierWithTicksThatKeepApart(long min, long highest, long kappa, boolean logarithmic) {
        MapAxis axis = MapAxis.covering(min, highest, kappa);
        long[] samples = axis.samples(100);
        List<Long> ticks = axis.ticks(0.15);

        assertThat(axis.isLogarithmic()).isEqualTo(logarithmic);
        assertThat(samples).isSorted().startsWith(min);
        assertThat(samples[samples.length - 1]).isGreaterThanOrEqualTo(highest);
        assertThat(axis.max()).isGreaterThan(highest);
        assertThat(axis.unitsAt(axis.positionOf(kappa))).isBetween(kappa, kappa + 1);
        assertThat(ticks).hasSizeGreaterThan(1);
        for (int i = 1; i < ticks.size(); i++) {
            assertThat(axis.positionOf(ticks.get(i)) - axis.positionOf(ticks.get(i - 1)))
                    .isGreaterThanOrEqualTo(0.15);
        }
    }
}
