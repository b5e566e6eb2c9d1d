package diamonddicing.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixMarketTest {
    private static Read read(String text, String... options) {
        return Read.text("%%MatrixMarket matrix " + text.replace('¶', '\n'), options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            coordinate real general¶% note¶¶2 3 2¶1 3  1.5e+00¶ 2 1 4 → row|column|value / 1|3|1.5e+00 / 2|1|4
            coordinate pattern general¶2 2 1¶1 2                     → row|column / 1|2
            coordinate integer symmetric¶2 2 2¶1 1 5¶2 1 7           → row|column|value / 1|1|5 / 2|1|7 / 1|2|7
            coordinate integer skew-symmetric¶3 3 2¶2 1 7¶3 1 -2     → row|column|value / 2|1|7 / 3|1|-2 / 1|2|-7 / 1|3|2
            coordinate complex hermitian¶2 2 1¶2 1 3 4               → row|column|real|imaginary / 2|1|3|4 / 1|2|3|-4
            array real general¶2 2¶1¶2¶3¶4                           → row|column|value / 1|1|1 / 2|1|2 / 1|2|3 / 2|2|4
            array real symmetric¶2 2¶1¶2¶4                           → row|column|value / 1|1|1 / 2|1|2 / 2|2|4 / 1|2|2
            array real skew-symmetric¶2 2¶2                          → row|column|value / 2|1|2 / 1|2|-2
            """)
    void eachFormGivesTheWholeMatrix(String text, String table) {
        assertThat(read(text).all()).isEqualTo(table);
        assertThat(read(text).reading().warnings())
                .noneMatch(warning -> warning.message().contains("size line"));
    }

    @Test
    void aBannerCopiedFromAWebPageStillMarksTheSizeLine() {
        assertThat(Read.text("%%MatrixMarket\u00A0matrix\u00A0coordinate pattern general\n2 2 1\n1 2\n")
                        .rows())
                .containsExactly("1|2");
    }

    @Test
    void aFileThatDoesNotKeepItsWordSaysSo() {
        assertThat(read("coordinate pattern general¶2 2 3¶1 2¶").reading().warnings())
                .singleElement()
                .asString()
                .contains("promises 3 entries, but the file has 1");
        assertThatThrownBy(() -> read("coordinate pattern general¶1 2¶")).hasMessageContaining("size of the matrix");
        assertThatThrownBy(() -> read("coordinate pattern general¶2 2 0¶")).hasMessageContaining("no entries");
        assertThatThrownBy(() -> read("coordinate octonion general¶")).hasMessageContaining("cannot be read");
    }

    @Test
    void randomMatricesComeBack() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            boolean symmetric = random.nextBoolean();
            boolean dense = random.nextBoolean();
            int size = 1 + random.nextInt(6);
            List<String> entries = new ArrayList<>();
            Set<String> cells = new HashSet<>();
            for (int column = 1; column <= size; column++) {
                for (int row = symmetric ? column : 1; row <= size; row++) {
                    int value = row == 1 && column == 1 ? 1 : random.nextInt(3);
                    if (dense || value > 0) {
                        entries.add(dense ? "" + value : row + " " + column + " " + value);
                    }
                    if (value > 0) {
                        cells.add(row + "|" + column + "|" + value);
                        cells.add(symmetric ? column + "|" + row + "|" + value : "1|1|1");
                    }
                }
            }
            String text = (dense ? "array" : "coordinate") + " integer " + (symmetric ? "symmetric" : "general") + "¶"
                    + size + " " + size + (dense ? "" : " " + entries.size()) + "¶" + String.join("¶", entries);
            assertThat(read(text, "zeros skip").rows()).as(text).containsExactlyInAnyOrderElementsOf(cells);
        }
    }

    @Test
    void entriesThatContradictTheHeaderAreNamed() {
        String general = "%%MatrixMarket matrix coordinate pattern general\n2 3 2\n1 3\n";
        for (String entry : List.of("3 1", "0 1", "1 4", "1.5 1")) {
            assertThat(Read.text(general + entry + "\n").reading().warnings())
                    .singleElement()
                    .asString()
                    .contains("line 4", "2 × 3");
        }
        String symmetric = "%%MatrixMarket matrix coordinate pattern symmetric\n";
        assertThat(Read.text(symmetric + "10 10 2\n10 9\n9 10\n").reading().warnings())
                .asString()
                .contains("entries in both");
        assertThatThrownBy(() -> Read.text(symmetric + "2 3 1\n2 1\n")).hasMessageContaining("not square");
    }
}
