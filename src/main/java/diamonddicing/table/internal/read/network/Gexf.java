package diamonddicing.table.internal.read.network;

import diamonddicing.table.internal.read.file.XmlWalk;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** GEXF, Gephi's format. Of an attribute that changes over time, the first value is read. */
final class Gexf {
    private static final List<String> OWN_ATTRIBUTES = List.of("weight", "label", "kind", "start", "end", "timestamp");

    private final String file;
    private final XmlWalk xml;
    private final Graph graph;
    private final Map<String, String> titles = new HashMap<>();

    Gexf(String file, XmlWalk xml, Graph graph) {
        this.file = file;
        this.xml = xml;
        this.graph = graph;
    }

    void read() {
        graph.otherwise("weight", "1");
        boolean directed = false;
        while (graph.wantsMore() && xml.nextElement()) {
            if (xml.is("graph")) {
                directed = xml.has("defaultedgetype", "directed");
            } else if (xml.is("attributes") && xml.has("class", "edge")) {
                readTitles();
            } else if (xml.is("node")) {
                graph.node(xml.attribute("id"), xml.attribute("label"));
            } else if (xml.is("edge")) {
                readLink(xml.attribute("type").isEmpty() ? directed : xml.has("type", "directed"));
            }
        }
    }

    private void readTitles() {
        String title = "";
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("attribute")) {
                title = xml.attribute(xml.attribute("title").isEmpty() ? "id" : "title");
                titles.put(xml.attribute("id"), title);
                GraphTable.checkAttributes(file, titles.keySet());
                GraphTable.checkAttributes(file, titles.values());
            } else if (xml.is("default")) {
                graph.otherwise(title, xml.text());
            }
        }
    }

    private void readLink(boolean directed) {
        Map<String, String> values = new LinkedHashMap<>();
        Graph.Link link =
                new Graph.Link(xml.line(), xml.attribute("source"), xml.attribute("target"), directed, values);
        OWN_ATTRIBUTES.stream()
                .filter(own -> !xml.attribute(own).isEmpty())
                .forEach(own -> values.put(own, xml.attribute(own)));
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("attvalue")) {
                String id = xml.attribute(xml.attribute("for").isEmpty() ? "id" : "for");
                values.putIfAbsent(titles.getOrDefault(id, id), xml.attribute("value"));
                GraphTable.checkAttributes(file, values.keySet());
                GraphTable.checkAttributes(file, values.values());
            }
        }
        graph.link(link);
    }
}
