package diamonddicing.gui.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpanTest {
    @ParameterizedTest
    @CsvSource({"10, 10", "11, 4", "500000, 120", "7, 1"})
    void everyRankFallsInTheBinThatClaimsIt(int count, int bins) {
        Span span = new Span(0, count + 9, 5, count, count).binned(bins);
        assertThat(IntStream.range(5, 5 + count))
                .allMatch(rank ->
                        span.firstRankOf(span.binOf(rank)) <= rank && rank < span.firstRankOf(span.binOf(rank) + 1));
        assertThat(List.of(span.binOf(4), span.binOf(5 + count))).containsOnly(-1);
    }

    @Test
    void allBinsButTheLastAreEqualAndNoneIsEmpty() {
        for (int count = 1; count < 400; count++) {
            Span span = new Span(0, count, 0, count, count).binned(60);
            int[] sizes = IntStream.range(0, span.bins())
                    .map(bin -> span.firstRankOf(bin + 1) - span.firstRankOf(bin))
                    .toArray();
            assertThat(IntStream.of(sizes).sum()).isEqualTo(count);
            assertThat(sizes).hasSizeLessThanOrEqualTo(60).doesNotContain(0);
            assertThat(IntStream.of(sizes).limit(sizes.length - 1).distinct()).hasSizeLessThan(2);
        }
    }

    @Test
    void zoomingAndMovingStayWithinTheDimension() {
        Random random = new Random(1);
        Span span = Span.framing(0, 1000, 20, new Span.Room(10, 15));
        for (int move = 0; move < 1000; move++) {
            span = span.zoomed(random.nextBoolean() ? 0.6 : 1 / 0.6, random.nextDouble())
                    .moved(random.nextInt(400) - 200);
            assertThat(span.from()).isBetween(0, 1000 - span.count());
        }
    }

    @Test
    void theViewStaysWhileTheDiamondShrinksAndMovesOnlyWhenItIsLostOrTooLarge() {
        Span.Room room = new Span.Room(10, 15);
        Span shown = Span.framing(0, 100_000, 900, room);

        assertThat(shown.keptOr(Span.framing(0, 100_000, 400, room), 400, room)).isEqualTo(shown);
        assertThat(shown.keptOr(Span.framing(0, 100_000, 100, room), 100, room).count())
                .isEqualTo(300);
        assertThat(shown.keptOr(Span.framing(0, 100_000, 2600, room), 2600, room)
                        .count())
                .isEqualTo(7800);
    }
}
