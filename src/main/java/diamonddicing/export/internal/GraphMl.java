package diamonddicing.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;

/** Writes a graph as GraphML. */
final class GraphMl {
    private GraphMl() {}

    static void write(Graph graph, OutputStream out) throws IOException {
        Xml.write(out, "graphml", "http://graphml.graphdrawing.org/xmlns", xml -> {
            key(xml, "label", "node", "label", "string");
            for (int at = 0; at < graph.attributes().size(); at++) {
                Graph.Attribute attribute = graph.attributes().get(at);
                key(xml, "d" + at, "node", attribute.name(), attribute.type());
            }
            key(xml, "weight", "edge", "weight", graph.weightType());
            xml.line().open("graph").with("edgedefault", graph.isDirected() ? "directed" : "undirected");
            for (int slice : graph.nodes()) {
                node(xml, graph, slice);
            }
            graph.forEachLink((number, source, target, weight) -> {
                xml.line().open("edge").with("source", source).with("target", target);
                data(xml, "weight", weight).close();
            });
            xml.line().close();
        });
    }

    private static void key(Xml xml, String id, String owner, String name, String type) throws XMLStreamException {
        xml.line().open("key").with("id", id).with("for", owner);
        xml.with("attr.name", name).with("attr.type", type).close();
    }

    private static void node(Xml xml, Graph graph, int slice) throws XMLStreamException {
        data(xml.line().open("node").with("id", graph.id(slice)), "label", graph.label(slice));
        for (int at = 0; at < graph.attributes().size(); at++) {
            Optional<String> value = graph.attributes().get(at).ofSlice().apply(slice);
            if (value.isPresent()) {
                data(xml, "d" + at, value.get());
            }
        }
        xml.close();
    }

    private static Xml data(Xml xml, String key, String value) throws XMLStreamException {
        return xml.open("data").with("key", key).text(value).close();
    }
}
