package diamonddicing.table.internal.read.network;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.file.XmlWalk;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.Reader;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Tells which format of network a file is in, if any, and reads it. */
public final class Networks {
    static final String ONLY_THE_FIRST = "The file holds several networks. Only the first was read.";

    private static final Pattern XML_ROOT = Pattern.compile(
            "(?s)(?:\\s*+<(?:\\?.*?\\?|!--.*?--|!DOCTYPE[^>\\[]*+(?:\\[.*?]\\s*+)?)>){0,20}+\\s*+<(?:\\w+:)?(graphml|gexf)[\\s>]");
    private static final Pattern DIMACS_START = Pattern.compile("\\s*+[cp]\\s");

    private final TextFile file;
    private final Encoding encoding;
    private final Progress progress;

    private record Format(String name, Graph.Source source) {}

    private interface LineParser {
        void read(WordLines lines, Graph graph) throws IOException;
    }

    public Networks(TextFile file, Encoding encoding, Progress progress) {
        this.file = file;
        this.encoding = encoding;
        this.progress = progress;
    }

    /** Reads up to about {@code links} links. Empty if the file, which begins with {@code start}, is in no such format. */
    public Optional<StoredTable> read(String start, long links, Findings findings) throws IOException {
        Format format = formatOf(start);
        if (format == null) {
            return Optional.empty();
        }
        findings.settle(ReadingOption.ENCODING, encoding.charset().name());
        return Optional.of(new GraphTable(file.name(), links).read(format.name(), format.source(), findings));
    }

    private @Nullable Format formatOf(String start) throws IOException {
        Matcher root = XML_ROOT.matcher(start);
        if (root.lookingAt()) {
            return root.group(1).equals("gexf")
                    ? inXml("GEXF", (xml, graph) -> new Gexf(file.name(), xml, graph).read())
                    : inXml("GraphML", (xml, graph) -> new GraphMl(file.name(), xml, graph).read());
        }
        if (Gml.START.matcher(start).lookingAt()) {
            return new Format("GML", graph -> {
                try (Reader text = encoding.open(file, progress)) {
                    new Gml(file.name(), text, encoding, graph).read();
                }
            });
        }
        if (Pajek.START.matcher(start).lookingAt()) {
            return inLines("Pajek", (lines, graph) -> new Pajek(lines, graph).read());
        }
        boolean dimacs = DIMACS_START.matcher(start).lookingAt();
        if (!dimacs && !Metis.START.matcher(start).lookingAt()) {
            return null;
        }
        try (WordLines first = new WordLines(file, encoding, Progress.NONE)) {
            if (dimacs) {
                return Dimacs.problem(first).isPresent() ? inLines("DIMACS", Dimacs::read) : null;
            }
            return new Metis(first).isLikely(file.name())
                    ? inLines("METIS", (lines, graph) -> new Metis(lines).read(graph))
                    : null;
        } catch (InputException refusedAgainWhenItIsRead) {
            return null;
        }
    }

    private Format inLines(String name, LineParser parser) {
        return new Format(name, graph -> {
            try (WordLines lines = new WordLines(file, encoding, progress)) {
                parser.read(lines, graph);
            }
        });
    }

    /** XML names its own encoding. */
    private Format inXml(String name, BiConsumer<XmlWalk, Graph> parser) {
        return new Format(name, graph -> {
            try (XmlWalk xml = new XmlWalk(file.name(), file.open(0, progress), cause -> damaged(name, cause))) {
                parser.accept(xml, graph);
            }
        });
    }

    private InputException damaged(String format, Exception cause) {
        String place = cause instanceof XMLStreamException bad && bad.getLocation() != null
                ? ", on line " + bad.getLocation().getLineNumber()
                : "";
        return new InputException(file.name() + " is cut short, or is not valid " + format + place + ".", cause);
    }
}
