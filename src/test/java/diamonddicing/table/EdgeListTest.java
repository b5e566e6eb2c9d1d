package diamonddicing.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import diamonddicing.table.internal.store.Links;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these cases ¶ ends a line, and ⇥ is a tab. */
class EdgeListTest {
    private static Read read(String text, String... options) {
        return Read.text(text.replace('¶', '\n').replace('⇥', '\t'), options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2¶1 3¶2 3¶",
                "  1   2¶  1   3¶  2   3  ¶",
                "1 2 ¶1 3 ¶2 3 ¶",
                "1⇥2¶1 3¶2⇥⇥3¶",
                "% bip unweighted¶% 3 2 2¶1 2¶1 3¶2 3¶",
                "% bip unweighted¶1⇥2¶1⇥3¶2⇥3¶",
                "1 2¶# note¶1 3¶#9 9¶%¶2 3¶# end",
                "1⇥2¶#9⇥9¶1⇥3¶  # a longer note¶2⇥3¶",
                "1 2¶# \"an open quote¶1 3¶# closed\" here¶2 3¶",
                "# Nodes: 3, Edges: 3¶# a; b; c; d¶¶1 2¶1 3¶2 3¶",
                "1,2¶# one, two¶1,3¶#note¶2,3¶",
                "1 2 {}¶1 3 {}¶# note¶2 3 {}¶",
            })
    void everyWayOfWritingOneGivesItsLinks(String text) {
        Read read = read(text);
        assertThat(read.all()).isEqualTo("column 1|column 2 / 1|2 / 1|3 / 2|3");
        assertThat(read.reading().malformed().rows()).isZero();
        assertThat(read.reading().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            `# Nodes: 3¶# From⇥To¶1⇥2¶1⇥3`                  → From|To / 1|2 / 1|3
            `# src dst w¶#¶1 2 5¶1 3 6`                     → src|dst|w / 1|2|5 / 1|3|6
            `# source target¶ann bob¶cy dee`                → source|target / ann|bob / cy|dee
            `# A toy¶who n¶ann 1¶bob 2`                     → who|n / ann|1 / bob|2
            `#src⇥dst¶1⇥2¶1⇥3`                              → #src|dst / 1|2 / 1|3
            `% bip posweighted¶% 2 1 2¶1 2⇥5¶1 3⇥6`         → column 1|column 2|column 3 / 1|2|5 / 1|3|6
            ann bob¶bob cy¶dee ann                          → column 1|column 2 / ann|bob / bob|cy / dee|ann
            who tag¶ann #a¶#b #c¶bob #a                     → who|tag / ann|#a / #b|#c / bob|#a
            id⇥n¶1⇥2¶#N/A⇥3¶#7⇥4¶5⇥6                        → id|n / 1|2 / #N/A|3 / #7|4 / 5|6
            city    n¶"New York"  12¶Rome    3              → city|n / New York|12 / Rome|3
            who   n¶1 ann  1¶2 bob 12                       → column 1|who|n / 1|ann|1 / 2|bob|12
            a b {'w': 2.5}¶a c {'n': 'x, {y}: z', 'w': None} → column 1|column 2|w|n / a|b|2.5| / a|c||x, {y}: z
            a,b,{'w': np.float64(2), 'at': (1, 2)}¶New York,c,{} → column 1|column 2|w|at / a|b|2|(1, 2) / New York|c||
            """)
    void headersAndMarksThatAreDataAreKept(String text, String table) {
        assertThat(read(text).all()).isEqualTo(table);
    }

    @Test
    void linesFarDownMayBeSpacedOtherwiseOrBeComments() {
        Read read = read("1 2¶".repeat(3000) + "# note¶3   4¶#5 6¶7⇥8¶9¶");
        assertThat(read.rows()).hasSize(3002).endsWith("3|4", "7|8");
        assertThat(read.decisions()).contains("Skipped 2 comment lines");
        assertThat(read.reading().malformed().rows()).isOne();
    }

    @Test
    void namedNodesNeedNoQuestionAboutTheHeader() {
        assertThat(read("ann bob¶bob cy¶").fixes()).isEmpty();
    }

    @Test
    void commentsCanBeNamedOrRefused() {
        assertThat(read("a,b¶x,y¶!z,w¶", "comments !").rows()).containsExactly("x|y");
        assertThat(read("1 2¶#3 4¶5 6¶7 8¶", "comments none").rows()).contains("#3|4");
        assertThatThrownBy(() -> read("a,b¶", "comments é")).hasMessageContaining("cannot start a comment");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "% sym unweighted¶1 2¶1 3¶",
                "# Undirected graph: toy.txt¶# FromNodeId⇥ToNodeId¶1⇥2¶1⇥3¶",
                "Source,Target,Type¶a,b,Undirected¶a,c,Undirected¶",
                "%%MatrixMarket matrix coordinate pattern symmetric¶2 2 1¶2 1¶"
            })
    void aFileMaySayThatItIsUndirected(String text) {
        try (Table table = Read.table(text.replace('¶', '\n').replace('⇥', '\t').getBytes(UTF_8))) {
            assertThat(table.stored().links().map(Links::kind)).contains(Links.Kind.UNDIRECTED);
        }
    }

    @Test
    void aDirectedFileIsNot() {
        assertThat(read("% asym unweighted¶1 2¶1 3¶").fixes()).isEmpty();
        assertThat(read("Source,Target,Type¶a,b,Directed¶a,c,Directed¶").fixes())
                .isEmpty();
    }

    @Test
    void columnsAnswerToTheirPlainNames() {
        List<String> columns = List.of("# user_id:token", "item_id:token", "tags:token_seq", "rating:float", "rating");
        assertThat(Stream.of("user_id", "ITEM_ID", "item_id:token", "tags", "rating", "column 4", "# rating")
                        .map(typed -> ColumnNames.find(columns, typed)))
                .containsExactly(0, 1, 1, 2, 4, 3, 4);
        assertThat(ColumnNames.lookUp(columns, "token")).isEmpty();
    }

    @Test
    void randomListsComeBack() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed * 7919L);
            List<String> gaps = List.of(List.of(" "), List.of("\t"), List.of(" ", "   ", " \t"))
                    .get(random.nextInt(3));
            boolean attributes = random.nextInt(4) == 0 && gaps.equals(List.of(" "));
            String end = random.nextBoolean() ? "\n" : "\r\n";
            StringBuilder text = new StringBuilder();
            List<String> rows = new ArrayList<>();
            List<Long> lines = new ArrayList<>();
            for (long line = 1; rows.size() < 30; line++) {
                List<String> link =
                        random.ints(3, 0, 500).mapToObj(String::valueOf).toList();
                String gap = gaps.get(random.nextInt(gaps.size()));
                if (random.nextInt(6) == 0) {
                    text.append(List.of("# a 1", "% 1 2 3", "#", "", "#1 2 3", "# \"")
                            .get(random.nextInt(6)));
                } else {
                    text.append(attributes ? "%s %s {'weight': %s}".formatted(link.toArray()) : String.join(gap, link));
                    rows.add(String.join("|", link));
                    lines.add(line);
                }
                text.append(end);
            }
            Read read = Read.text(text.toString());
            assertThat(read.rows()).as(text.toString()).isEqualTo(rows);
            assertThat(read.lines()).as(text.toString()).isEqualTo(lines);
        }
    }
}
