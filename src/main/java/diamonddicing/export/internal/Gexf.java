package diamonddicing.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** Writes a graph as GEXF 1.2, the version that both Gephi and NetworkX read. */
final class Gexf {
    private Gexf() {}

    static void write(Graph graph, OutputStream out) throws IOException {
        Xml.write(out, "gexf", "http://www.gexf.net/1.2draft", xml -> {
            xml.with("version", "1.2").line().open("graph").with("mode", "static");
            xml.with("defaultedgetype", graph.isDirected() ? "directed" : "undirected");
            xml.line().open("attributes").with("class", "node");
            int id = 0;
            for (Graph.Attribute attribute : graph.attributes()) {
                xml.line().open("attribute").with("id", "d" + id++);
                xml.with("title", attribute.name())
                        .with("type", attribute.type())
                        .close();
            }
            xml.line().close().line().open("nodes");
            for (int slice : graph.nodes()) {
                node(xml, graph, slice);
            }
            xml.line().close().line().open("edges");
            graph.forEachLink((number, source, target, weight) -> {
                xml.line().open("edge").with("id", String.valueOf(number)).with("weight", weight);
                xml.with("source", source).with("target", target).close();
            });
            xml.line().close().line().close();
        });
    }

    private static void node(Xml xml, Graph graph, int slice) throws XMLStreamException {
        xml.line().open("node").with("id", graph.id(slice)).with("label", graph.label(slice));
        xml.open("attvalues");
        int id = 0;
        for (Graph.Attribute attribute : graph.attributes()) {
            Optional<String> value = attribute.ofSlice().apply(slice);
            if (value.isPresent()) {
                xml.open("attvalue")
                        .with("for", "d" + id)
                        .with("value", value.get())
                        .close();
            }
            id++;
        }
        xml.close().close();
    }
}
