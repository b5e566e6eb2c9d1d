package diamonddicing.table.internal.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void numbersSortAsNumbersAloneAndInWords() {
        List<String> sorted = List.of(
                "-10",
                "-2",
                ".5",
                "2",
                "2.25",
                "2.5",
                "007",
                "7",
                "10",
                "99999999999999999998",
                "99999999999999999999",
                "5 to under 10",
                "10 to under 15",
                "2024-02",
                "2024-10",
                "apple",
                "Item2",
                "item10",
                "Zoo");
        List<String> shuffled = new ArrayList<>(sorted);
        Collections.shuffle(shuffled, new Random(1));
        shuffled.sort(NaturalOrder::compare);
        assertThat(shuffled).isEqualTo(sorted);
    }

    @Test
    void isATotalOrder() {
        Random random = new Random(2);
        List<String> texts = Stream.generate(() -> random.ints(random.nextInt(5), 0, 8)
                        .mapToObj(at -> "019.-aB ".substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(600)
                .distinct()
                .sorted(NaturalOrder::compare)
                .toList();
        assertThat(IntStream.range(0, texts.size()))
                .allMatch(at -> texts.subList(0, at).stream()
                        .allMatch(earlier -> NaturalOrder.compare(earlier, texts.get(at)) < 0
                                && NaturalOrder.compare(texts.get(at), earlier) > 0));
    }
}
