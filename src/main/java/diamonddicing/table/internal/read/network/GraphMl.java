package diamonddicing.table.internal.read.network;

import diamonddicing.table.internal.read.file.XmlWalk;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** GraphML. A graph inside a node adds its nodes and links to the outer one. */
final class GraphMl {
    private final String file;
    private final XmlWalk xml;
    private final Graph graph;

    /** The attributes' names, by their keys. yEd's drawings have none. */
    private final Map<String, String> names = new HashMap<>();

    GraphMl(String file, XmlWalk xml, Graph graph) {
        this.file = file;
        this.xml = xml;
        this.graph = graph;
    }

    void read() {
        boolean seen = false;
        while (graph.wantsMore() && xml.nextElement()) {
            if (xml.is("key")) {
                readKey();
            } else if (xml.is("graph") && seen) {
                graph.warn(Networks.ONLY_THE_FIRST);
                return;
            } else if (xml.is("graph")) {
                seen = true;
                readGraph();
            }
        }
    }

    private void readKey() {
        boolean drawing = !xml.attribute("yfiles.type").isEmpty();
        String name = xml.attribute(xml.attribute("attr.name").isEmpty() ? "id" : "attr.name");
        boolean ofLinks = xml.attribute("for").matches("|all|edge");
        if (!drawing) {
            names.put(xml.attribute("id"), name);
            GraphTable.checkAttributes(file, names.keySet());
            GraphTable.checkAttributes(file, names.values());
        }
        for (int key = xml.depth(); xml.nextWithin(key); ) {
            if (xml.is("default") && ofLinks && !drawing) {
                graph.otherwise(name, xml.text());
            }
        }
    }

    private void readGraph() {
        boolean directed = xml.attribute("edgedefault").equals("directed");
        for (int depth = xml.depth(); graph.wantsMore() && xml.nextWithin(depth); ) {
            if (xml.is("node")) {
                String id = xml.attribute("id");
                Map<String, String> data = data();
                graph.node(
                        id,
                        Stream.of("label", "Label", "name", "Name", "")
                                .map(data::get)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(""));
            } else if (xml.is("edge")) {
                readLink(directed);
            } else {
                if (xml.is("hyperedge")) {
                    graph.malformed(xml.line(), "hyperedge", "has a link that need not have two ends");
                }
                xml.skip();
            }
        }
    }

    private void readLink(boolean usuallyDirected) {
        long line = xml.line();
        String from = xml.attribute("source");
        String to = xml.attribute("target");
        boolean directed = xml.attribute("directed").isEmpty() ? usuallyDirected : xml.isTrue("directed");
        graph.link(new Graph.Link(line, from, to, directed, data()));
    }

    /** The attributes of the element. The label in yEd's drawing of a node has an empty name. */
    private Map<String, String> data() {
        Map<String, String> data = new LinkedHashMap<>();
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            String name = xml.is("data") ? names.get(xml.attribute("key")) : null;
            if (name != null) {
                data.put(name, xml.text());
                GraphTable.checkAttributes(file, data.values());
            } else if (xml.is("NodeLabel")) {
                data.putIfAbsent("", xml.text());
            } else if (xml.is("graph")) {
                readGraph();
            }
        }
        return data;
    }
}
