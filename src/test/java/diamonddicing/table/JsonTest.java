package diamonddicing.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diamonddicing.table.internal.read.Packed;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these cases ¶ ends a line, and ` is a double quote. */
class JsonTest {
    private static Read read(String text) {
        return Read.text(text.replace('¶', '\n').replace('`', '"'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{`a`: `x`, `n`: 1}¶¶{`n`: 2.50, `a`: `y`}¶",
                "\uFEFF[{`a`: `x`, `n`: 1}, {`a`: `y`, `n`: 2.50}]",
                "[¶  {¶    `a`: `x`,¶    `n`: 1¶  },¶  {`a`: `y`, `n`: 2.50}¶]¶",
                "{¶ `a`: `x`,¶ `n`: 1¶}¶{¶ `a`: `y`,¶ `n`: 2.50¶}",
                "{`a`: `x`, `n`: 1}{`a`: `y`, `n`: 2.50}",
                "{'a': 'x', 'n': 1}¶{'a': 'y', 'n': 2.50}",
                "{`links`: [{`to`: 1}], `result`: {`data`: [¶{`a`: `x`, `n`: 1},¶{`a`: `y`, `n`: 2.50}]}, `count`: 2}"
            })
    void everyArrangementGivesTheRows(String text) {
        assertThat(read(text).all()).isEqualTo("a|n / x|1 / y|2.50");
    }

    @Test
    void nestedKeysAreColumnsAndArraysAreLists() {
        Read read = read("{`id`: 1, `by`: {`name`: `ann`}, `tags`: [`a`, [`b`]]}¶"
                + "{`id`: 2, `by`: null, `ok`: true, `parts`: [{`n`: 1}, {`n`: NaN}]}¶");
        assertThat(read.columns()).containsExactly("id", "by.name", "tags", "ok", "parts.n");
        assertThat(read.rows()).containsExactly("1|ann|a|b||", "2|||true|1|NaN");
        assertThat(read.decisions()).contains("“tags”");
    }

    @Test
    void aKeyThatFirstShowsFarDownIsAColumn() {
        Read read = read("{`a`: 1}¶".repeat(3000) + "{`b`: 2}¶{`a`: 3, `c`: 4}¶");
        assertThat(read.columns()).containsExactly("a", "b", "c");
        assertThat(read.rows()).hasSize(3002).startsWith("1||").endsWith("|2|", "3||4");
    }

    @Test
    void aBadLineCostsOnlyItself() {
        Read read = read("{`a`: `x¶{`a`: `y`}¶[1]¶{`a`: 1} 2¶{`a`: `z`}");
        assertThat(read.rows()).containsExactly("y", "z");
        assertThat(read.reading().malformed().examples())
                .extracting(LoadReport.Example::line)
                .containsExactly(1L, 3L, 4L);
    }

    @Test
    void aBadArrayIsRefusedWithThePlace() {
        assertThatThrownBy(() -> read("[{`a`: 1},¶{`a` 2}]")).hasMessageContaining("not valid JSON on line 2");
        assertThatThrownBy(() -> read("[{`a`: 1},¶{`a`: `2")).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("[[1, 2], [3, 4]]")).hasMessageContaining("not objects");
    }

    @Test
    void randomRowsComeBack() throws IOException {
        List<String> texts = List.of("a,b", "say \"hi\"", "two\nlines", "{x}", "Zürich 😀", "\\", "007");
        ObjectMapper json = new ObjectMapper();
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> objects = new ArrayList<>();
            List<Map<String, String>> rows = new ArrayList<>();
            for (int row = 0; row < 20; row++) {
                ObjectNode object = json.createObjectNode().put("id", row);
                Map<String, String> flat = new HashMap<>(Map.of("id", "" + row));
                for (int key : random.ints(random.nextInt(5), 0, 6).toArray()) {
                    String text = texts.get(random.nextInt(texts.size()));
                    (key < 3 ? object : object.withObjectProperty("in")).put("k" + key, text);
                    flat.put((key < 3 ? "k" : "in.k") + key, text);
                }
                objects.add(seed % 3 == 2 ? object.toPrettyString() : json.writeValueAsString(object));
                rows.add(flat);
            }
            String text = random.nextBoolean() ? String.join("\r\n", objects) : objects.toString();
            Read read = Read.bytes(
                    random.nextBoolean()
                            ? Packed.gzip(text)
                            : text.getBytes(random.nextBoolean() ? UTF_8 : StandardCharsets.UTF_16));
            assertThat(read.columns())
                    .hasSameElementsAs(
                            rows.stream().flatMap(row -> row.keySet().stream()).toList());
            assertThat(read.rows())
                    .as(text)
                    .isEqualTo(rows.stream()
                            .map(row -> read.columns().stream()
                                    .map(key -> row.getOrDefault(key, ""))
                                    .collect(Collectors.joining("|")))
                            .toList());
        }
    }

    @Test
    void halvesOfSurrogatePairsStayApart() {
        assertThat(Read.text("[{'a': '\\ud800é'}, {'a': '\\ud801é'}, {'a': '\\udfffé'}, {'a': '\\ud83d\\ude00'}]")
                        .rows())
                .containsExactly("\\ud800é", "\\ud801é", "\\udfffé", "😀");
        assertThatThrownBy(() -> Read.text("{'\\ud800': 1, '\\ud801': 2}")).hasMessageContaining("not valid JSON");
    }

    @Test
    void ofSeveralArraysOneIsNamedAndTheOthersAreOffered() {
        String json = "{'a': {'few': [{'x': 1}]}, 'pad': ['" + "p".repeat(900_000) + "', '" + "p".repeat(900_000)
                + "', '" + "p".repeat(900_000) + "'], 'many': [{'y': 1}, {'y': 2}]}";
        Read read = Read.text(json);
        assertThat(read.all()).isEqualTo("y / 1 / 2");
        assertThat(read.fixes()).containsExactly("array a/few");
        assertThat(Read.text(json, "array a/few").all()).isEqualTo("x / 1");
        assertThatThrownBy(() -> Read.text(json, "array none")).hasMessageContaining("a/few, many");
        assertThat(Read.text("{'nodes': [{'id': 1}, {'id': 2}], 'links': [{'source': 1, 'target': 2}]}")
                        .rows())
                .containsExactly("1|2");
    }

    @Test
    void linesAboveJsonAreSkippedAndKeepTheirNumbers() {
        for (String above : List.of("// export\n# of today\n", "/* export\r\nof today */\r\n")) {
            assertThat(Read.text(above + "{'a': 1}\n{'a': 2}\n").lines()).containsExactly(3L, 4L);
            assertThat(Read.text(above + "[{'a': 1},\n{'a': 2}]").lines()).containsExactly(3L, 4L);
        }
        assertThat(Read.text("Export\n{'a': 1}\n{'a': 2}\n", "skip-lines 1").all())
                .isEqualTo("a / 1 / 2");
    }
}
