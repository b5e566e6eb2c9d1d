package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

/** Random tables, written in random dialects and encodings by a writer of this test's own, read back with no option. */
class RoundTripTest {
    private static final List<String> AWKWARD =
            List.of("a,b", "x;y", "p|q", "say \"hi\"", "two\nlines", "12:30", "tab\tbed", "NA", "007", "");
    private static final Map<String, List<String>> WORDS = new TreeMap<>(Map.of(
            "UTF-8", List.of("Zürich", "東京", "Москва", "😀 smile"),
            "UTF-16LE", List.of("Zürich", "東京", "Москва", "😀 smile"),
            "UTF-16BE", List.of("Zürich", "東京", "Москва", "😀 smile"),
            "windows-1252", List.of("Zürich", "Montréal", "São Paulo", "Málaga"),
            "windows-1251", List.of("Москва", "Казань", "Самара", "Новосибирск"),
            "GBK", List.of("北京", "上海", "广州", "天津"),
            "windows-31j", List.of("東京", "大阪", "さいたま", "ソウル"),
            "x-windows-949", List.of("서울", "부산", "인천", "대구")));

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void everyDialectGivesTheTableBack() throws IOException {
        for (int seed = 0; seed < 400; seed++) {
            check(seed);
        }
    }

    private static void check(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        String charset = pick(random, List.copyOf(WORDS.keySet()));
        String separator = pick(random, List.of(",", ";", "\t", "|", "::"));
        String end = pick(random, List.of("\n", "\r\n", "\r"));
        String between = separator + (random.nextInt(4) == 0 ? " " : "");
        String trailing = random.nextInt(4) == 0 ? separator : "";
        boolean quoteAll = random.nextBoolean();
        boolean header = random.nextInt(4) > 0;
        Function<List<String>, String> line = fields -> fields.stream()
                        .map(field -> quoteAll || field.contains(separator) || field.matches("(?s).*[\"\n].*")
                                ? '"' + field.replace("\"", "\"\"") + '"'
                                : field)
                        .collect(Collectors.joining(between))
                + trailing
                + end;

        StringBuilder text = new StringBuilder(charset.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "");
        text.append(pick(random, List.of("", "", "sep=" + separator + end, "Monthly report" + end + end)));
        text.append(header ? line.apply(List.of("place", "note", "amount")) : "");
        List<String> rows = new ArrayList<>();
        List<Long> lines = new ArrayList<>();
        for (int row = 0, count = 8 + random.nextInt(40); row < count; row++) {
            List<String> fields = List.of(
                    WORDS.get(charset).get(row % 4),
                    pick(random, AWKWARD),
                    random.nextInt(500) + pick(random, List.of("", ".5", ",25")));
            text.append(
                    row > 0 && random.nextInt(10) == 0 ? pick(random, List.of("", separator + separator)) + end : "");
            lines.add(text.toString().lines().count() + (text.toString().equals("\uFEFF") ? 0 : 1));
            rows.add(String.join("|", fields));
            text.append(line.apply(fields));
        }
        text.setLength(text.length() - (random.nextBoolean() ? end.length() : 0));

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = random.nextInt(4) == 0 ? new GZIPOutputStream(bytes) : bytes) {
            out.write(text.toString().getBytes(charset));
        }
        Read read = Read.bytes(bytes.toByteArray());
        String description = "seed " + seed + ", " + charset + ":\n" + text;
        assertThat(read.rows()).as(description).isEqualTo(rows);
        assertThat(read.lines()).as(description).isEqualTo(lines);
        assertThat(read.columns().get(2)).as(description).isEqualTo(header ? "amount" : "column 3");
    }
}
