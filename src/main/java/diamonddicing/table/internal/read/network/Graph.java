package diamonddicing.table.internal.read.network;

import diamonddicing.table.internal.store.Links;
import java.io.IOException;
import java.util.Map;

/** Takes what a file says of a network, in the file's order. A file is read more than once. */
interface Graph {
    /** A format's parser. */
    interface Source {
        void read(Graph graph) throws IOException;
    }

    /**
     * A link between two nodes' ids.
     *
     * @param attributes each is a column
     */
    record Link(long line, String from, String to, boolean directed, Map<String, String> attributes) {}

    /** Nodes need not be declared. {@code name} is empty if there is none. */
    default void node(String id, String name) {}

    void link(Link link);

    /** The value of an attribute on the links that lack it. */
    default void otherwise(String attribute, String value) {}

    /** The file's word on all its links, which overrules each link's own. */
    default void allAre(Links.Kind kind) {}

    /** {@code fault} completes the sentence "Line 7 …". */
    default void malformed(long line, String text, String fault) {}

    default void warn(String message) {}

    /** False once a preview has enough links. The parser then stops, and checks no totals. */
    boolean wantsMore();
}
