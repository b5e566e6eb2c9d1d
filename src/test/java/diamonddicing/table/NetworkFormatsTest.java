package diamonddicing.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pajek, METIS, DIMACS, GML, GraphML, GEXF and blocks of ids. */
class NetworkFormatsTest {
    private static final List<String> NAMES = List.of("Zürich", "東京", "a, b", "R&D <1>", "007", "it's #1", "[x]");

    private static String read(String text, String... options) {
        try (Table table = Read.table(text.getBytes(UTF_8), options)) {
            return table.stored().links().map(links -> links.kind() + " ").orElse("")
                    + Read.of(table).all();
        }
    }

    private record Link(int from, int to, int weight) {}

    /** A random graph on nodes from 1, written in each format. */
    private record Drawn(int nodes, List<Link> links) {
        static Drawn random(Random random) {
            int nodes = 3 + random.nextInt(30);
            List<Link> links = new ArrayList<>();
            for (int from = 1; from <= nodes; from++) {
                for (int to = from + 1; to <= nodes; to++) {
                    if (links.isEmpty() || random.nextInt(6) == 0) {
                        links.add(new Link(from, to, 1 + random.nextInt(99)));
                    }
                }
            }
            return new Drawn(nodes, links);
        }

        static String name(int node) {
            return NAMES.get(node % NAMES.size()) + node;
        }

        String eachNode(String format, boolean escaped) {
            return IntStream.rangeClosed(1, nodes)
                    .mapToObj(node -> format.formatted(
                            String.valueOf(node),
                            escaped ? name(node).replace("&", "&amp;").replace("<", "&#60;") : name(node)))
                    .collect(Collectors.joining());
        }

        String eachLink(String format, IntFunction<String> ends) {
            return links.stream()
                    .map(link -> format.formatted(
                            ends.apply(link.from()), ends.apply(link.to()), String.valueOf(link.weight())))
                    .collect(Collectors.joining());
        }

        String eachLink(String format) {
            return eachLink(format, String::valueOf);
        }

        String metis() {
            return "% drawn\n" + nodes + " " + links.size() + " 011\n"
                    + IntStream.rangeClosed(1, nodes)
                            .mapToObj(node -> links.stream()
                                    .filter(link -> link.from() == node || link.to() == node)
                                    .map(link -> " " + (link.from() + link.to() - node) + " " + link.weight())
                                    .collect(Collectors.joining("", "5", "\n")))
                            .collect(Collectors.joining());
        }

        List<String> withNumbers() {
            return List.of(metis(), "c drawn\np edge " + nodes + " " + links.size() + "\n" + eachLink("e %s %s %s\n"));
        }

        /** GML and GraphML declare the nodes last, as they may. */
        List<String> withNames() {
            return List.of(
                    "*Vertices " + nodes + "\n" + eachNode("%s \"%s\" 0.1 0.2\n", false) + "*Edges\n"
                            + eachLink("%s %s %s c Blue\n"),
                    "Creator \"x\"\ngraph\n[\n" + eachLink("edge [ source %s target %s graphics [ w 2 ] weight %s ]\n")
                            + eachNode("node [\nid %s\nlabel \"%s\"\n]\n", true) + "]",
                    "<graphml><key id='n' for='node' attr.name='name'/><key id='w' for='edge' attr.name='weight'/>\n<graph edgedefault='undirected'>"
                            + eachLink("<edge source='%s' target='%s'><data key='w'>%s</data></edge>\n")
                            + eachNode("<node id='%s'><data key='n'>%s</data></node>\n", true) + "</graph></graphml>",
                    "<?xml version='1.0'?>\n<!-- drawn -->\n<gexf><graph><nodes>"
                            + eachNode("<node id='%s' label=\"%s\"/>\n", true) + "</nodes><edges>"
                            + eachLink("<edge source='%s' target='%s' weight='%s'/>\n") + "</edges></graph></gexf>");
        }
    }

    @Test
    void randomGraphsComeBackFromEachFormat() {
        for (int seed = 0; seed < 12; seed++) {
            Drawn graph = Drawn.random(new Random(seed * 7919L));
            UnaryOperator<String> lineEnds =
                    seed % 2 == 0 ? text -> text : text -> "\uFEFF" + text.replace("\n", "\r\n");
            String header = "UNDIRECTED source|target|weight";
            assertThat(graph.withNumbers().stream().map(lineEnds).map(NetworkFormatsTest::read))
                    .containsOnly(header + graph.eachLink(" / %s|%s|%s"));
            assertThat(graph.withNames().stream().map(lineEnds).map(NetworkFormatsTest::read))
                    .containsOnly(header + graph.eachLink(" / %s|%s|%s", Drawn::name));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*vertices 2\n*arcs\n2 1\n",
                "*Network x\n*Vertices 2\n*Arcslist\n2 -1\n*Partition p\n*Vertices 2\n1\n1\n",
                "p sp 2 1\na 2 1\n",
                "graph [ edge [ source 2 target 1 ] directed 1 ]",
                "<!DOCTYPE graphml SYSTEM 'none.dtd'><graphml><graph edgedefault='directed'><edge source='2' target='1'/></graph></graphml>",
                "<gexf><graph defaultedgetype='directed'><edges><edge source='2' target='1'/></edges></graph></gexf>"
            })
    void eachSaysWhenItIsDirected(String file) {
        assertThat(read(file)).isEqualTo("DIRECTED source|target / 2|1");
    }

    @Test
    void amongArcsAnEdgeGoesBothWaysButIsOneLinkOfAnUndirectedNetwork() {
        String mixed = "*Vertices 3\n*Arcs\n1 2 5\n*Edges\n2 3\n";
        assertThat(read(mixed)).isEqualTo("DIRECTED source|target|weight / 1|2|5 / 2|3|1 / 3|2|1");
        try (Table table = Read.table(mixed.getBytes(UTF_8))) {
            assertThat(table.stored().withoutMirrors().rowCount()).isEqualTo(2);
        }
    }

    @Test
    void pajekHasTwoModesMatricesAndRelations() {
        String vertices = "*Vertices 3 1\n1 ann\n2 tea\n3 jam\n";
        assertThat(read(vertices + "*Edges\n2 1\n1 3\n")).isEqualTo("TWO_KINDS source|target / ann|tea / ann|jam");
        assertThat(read(vertices + "*Matrix\n0 2.5\n")).isEqualTo("TWO_KINDS source|target|weight / ann|jam|2.5");
        assertThat(read("*Vertices 2\n1 a\n2 b\n*Arcs :1 \"likes\"\na b\n"))
                .isEqualTo("DIRECTED source|target|relation / a|b|likes");
    }

    @Test
    void namesNeverMergeNodes() {
        assertThat(Read.text("*Vertices 5\n1 Ann\n2 Ann\n3 \"Ann (1)\"\n4 5\n*Edges\n1 2\n3 4\n4 5\n")
                        .rows())
                .containsExactly("Ann (1) (1)|Ann (2)", "Ann (1)|5", "5|5 (5)");
    }

    @Test
    void attributesHaveTheirDefaultsAndDrawingsGiveOnlyNames() {
        assertThat(read("""
                <graphml xmlns:y='y'><key id='d' for='node' yfiles.type='nodegraphics'/>
                <key id='k' for='edge' attr.name='kind'><default>road</default></key><graph edgedefault='undirected'>
                <node id='n0'><data key='d'><y:ShapeNode><y:NodeLabel>Oslo</y:NodeLabel></y:ShapeNode></data>
                <graph edgedefault='undirected'><node id='n1'/><edge source='n1' target='n0'/></graph></node>
                <edge source='n0' target='n2'><data key='k'>rail</data></edge></graph></graphml>""")).isEqualTo("UNDIRECTED source|target|kind / n1|Oslo|road / Oslo|n2|rail");
        assertThat(read("""
                <gexf><graph><attributes class='edge'><attribute id='0' title='kind'><default>road</default></attribute></attributes>
                <edges><edge source='a' target='b' weight='2'/>
                <edge source='b' target='c'><attvalues><attvalue for='0' value='rail'/></attvalues></edge></edges></graph></gexf>""")).isEqualTo("UNDIRECTED source|target|weight|kind / a|b|2|road / b|c|1|rail");
    }

    @Test
    void anEdgeListIsNotTakenForMetis() {
        assertThat(read("3 2\n1 2\n2 3\n3 1\n")).isEqualTo("column 1|column 2 / 3|2 / 1|2 / 2|3 / 3|1");
        assertThat(read("4 2\n2\n1\n4\n3\n")).isEqualTo("UNDIRECTED source|target / 1|2 / 3|4");
        assertThat(read("3 1\n\n3\n2\n")).isEqualTo("UNDIRECTED source|target / 2|3");
        assertThat(read("4 2\n2\n1\n4\n3\n", "lists baskets")).startsWith("basket|item");
    }

    @Test
    void faultsAreNamed() {
        assertThat(Read.text("*Vertices 2\n*Edges\n1 2\n1 3\n")
                        .reading()
                        .firstFault()
                        .message())
                .startsWith("Line 4 links what is none");
        assertThat(Read.text("p edge 3 3\ne 1 2\n").reading().warnings())
                .singleElement()
                .asString()
                .contains("cut short");
        assertThat(Read.text("graph [ edge [ source 1 target 2 ] ] graph [ ]")
                        .reading()
                        .warnings())
                .singleElement()
                .asString()
                .contains("several networks");
        assertThatThrownBy(() -> read("graph [ edge [ source 1")).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read("<gexf>\n<graph></gexf>")).hasMessageContaining("not valid GEXF, on line 2");
        assertThatThrownBy(() -> read("*Vertices 2\n1 a\n")).hasMessageContaining("Pajek file with no links");
    }

    @Test
    void noEntityIsExpanded(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "b");
        for (String entity : List.of("'b'", "SYSTEM '" + other.toUri() + "'")) {
            assertThatThrownBy(
                            () -> read(
                                    "<!DOCTYPE graphml [<!ENTITY e " + entity
                                            + ">]><graphml><key id='k'/><graph><edge source='a' target='c'><data key='k'>&e;</data></edge></graph></graphml>"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("not valid GraphML");
        }
    }

    @Test
    void namesAreDecodedLikeOtherText() {
        assertThat(Read.bytes("*Vertices 2\n1 Zürich\n2 Köln\n*Edges\n1 2\n".getBytes(ISO_8859_1))
                        .rows())
                .containsExactly("Zürich|Köln");
    }

    @Test
    void aLineWithAnIdHeadsItsBlock() {
        assertThat(read("4:\n92,1,2005-03-17\n9:\n12:\n92,4,2005-03-13\n7,2,2005-03-15\n"))
                .isEqualTo(
                        "TWO_KINDS item|user|rating|date / 4|92|1|2005-03-17 / 12|92|4|2005-03-13 / 12|7|2|2005-03-15");
        assertThat(read("1:\n30\n26\n10:\n30\n")).isEqualTo("id|column 2 / 1|30 / 1|26 / 10|30");
        assertThat(read("2024:\ncity,n\nRome,1\nOslo,2\n")).startsWith("city|n");
    }

    @ParameterizedTest
    @CsvSource({
        "% bip unweighted, TWO_KINDS",
        "% sym posweighted, UNDIRECTED",
        "% asym unweighted, DIRECTED",
        "# Directed graph: votes, DIRECTED"
    })
    void aCommentSaysWhatAnEdgeListHolds(String comment, String kind) {
        assertThat(read(comment + "\n1 2\n2 3\n")).startsWith(kind + " column 1");
    }
}
