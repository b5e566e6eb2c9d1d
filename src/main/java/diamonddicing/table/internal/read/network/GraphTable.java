package diamonddicing.table.internal.read.network;

import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.layout.HeaderNames;
import diamonddicing.table.internal.store.Links;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.store.TableWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a table of a network, with a row for each link. Names, attributes and the direction may be declared anywhere in a
 * file, so a first reading gathers those. Nodes without links are in no row, as they are in no diamond.
 */
final class GraphTable {
    private static final int MOST_ATTRIBUTES = 1000;

    private final String file;
    private final long mostLinks;
    private final NodeNames names;
    private final Set<String> attributes = new LinkedHashSet<>();
    private final Map<String, String> defaults = new HashMap<>();
    private Links.@Nullable Kind declared;
    private boolean anyDirected;
    private boolean anyUndirected;

    GraphTable(String file, long mostLinks) {
        this.file = file;
        this.mostLinks = mostLinks;
        names = new NodeNames(file);
    }

    StoredTable read(String format, Graph.Source source, Findings findings) throws IOException {
        source.read(new Survey());
        names.settle();
        Links.Kind kind = declared != null ? declared : anyDirected ? Links.Kind.DIRECTED : Links.Kind.UNDIRECTED;
        List<String> columns = HeaderNames.distinct(
                Stream.concat(Stream.of("source", "target"), attributes.stream().map(FieldText::clean))
                        .toList());
        try (TableWriter table = new TableWriter(columns)) {
            table.addAll(findings);
            table.addDecision("Read as a " + format + " file. Each link is a row.");
            source.read(new Rows(table));
            if (declared == null && anyDirected && anyUndirected) {
                table.addDecision(
                        "Some links are directed. The others go both ways, unless all are read as undirected.");
                table.startMirrors();
                source.read(new Mirrors(table));
            }
            names.describe(table);
            StoredTable built = table.build();
            if (built.rowCount() + built.reading().malformed().rows() == 0) {
                built.close();
                throw new InputException(file + " is a " + format + " file with no links.");
            }
            return built.withLinks(new Links(kind, "The " + format + " file"));
        }
    }

    private void addRow(TableWriter table, Graph.Link link, String from, String to) {
        List<String> fields = new ArrayList<>(2 + attributes.size());
        fields.add(names.of(from));
        fields.add(names.of(to));
        for (String attribute : attributes) {
            fields.add(link.attributes().getOrDefault(attribute, defaults.getOrDefault(attribute, "")));
        }
        table.addRow(link.line(), fields);
    }

    /** One reading of the file. */
    private abstract class Pass implements Graph {
        private long links;

        abstract void take(Link link);

        @Override
        public final void link(Link link) {
            links++;
            take(link);
        }

        @Override
        public final boolean wantsMore() {
            return links < mostLinks;
        }
    }

    private final class Survey extends Pass {
        @Override
        void take(Link link) {
            anyDirected |= link.directed();
            anyUndirected |= !link.directed();
            attributes.addAll(link.attributes().keySet());
            checkAttributes(file, attributes);
        }

        @Override
        public void node(String id, String name) {
            names.add(id, name);
        }

        @Override
        public void otherwise(String attribute, String value) {
            defaults.put(attribute, value);
            checkAttributes(file, defaults.keySet());
        }

        @Override
        public void allAre(Links.Kind kind) {
            declared = kind;
        }
    }

    private final class Rows extends Pass {
        private final TableWriter table;

        Rows(TableWriter table) {
            this.table = table;
        }

        @Override
        void take(Link link) {
            if (link.from().isBlank() || link.to().isBlank()) {
                malformed(link.line(), (link.from() + " " + link.to()).strip(), "has a link without two ends");
            } else {
                addRow(table, link, link.from(), link.to());
            }
        }

        @Override
        public void malformed(long line, String text, String fault) {
            table.addMalformed(line, text, fault);
        }

        @Override
        public void warn(String message) {
            table.addWarning(new Notice(message));
        }
    }

    private final class Mirrors extends Pass {
        private final TableWriter table;

        Mirrors(TableWriter table) {
            this.table = table;
        }

        @Override
        void take(Link link) {
            if (!link.directed()
                    && !link.from().isBlank()
                    && !link.to().isBlank()
                    && !link.from().equals(link.to())) {
                addRow(table, link, link.to(), link.from());
            }
        }
    }

    /** Keeps the names or the values of attributes within the limits of a row. */
    static void checkAttributes(String file, Collection<String> texts) {
        long chars = 0;
        for (String text : texts) {
            chars += text.length();
        }
        if (texts.size() > MOST_ATTRIBUTES || chars > Limits.ROW_CHARS) {
            throw new InputException(file + " has more than " + Limits.number(MOST_ATTRIBUTES) + " attributes, or "
                    + Limits.number(Limits.ROW_CHARS) + " characters in them, the limits for a link.");
        }
    }
}
