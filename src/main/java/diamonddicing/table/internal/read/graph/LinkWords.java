package diamonddicing.table.internal.read.graph;

import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.store.Links;
import diamonddicing.table.internal.store.StoredTable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds where an edge list says what kind of links it holds. */
public final class LinkWords {
    private static final int SAMPLE_ROWS = 200;

    /** The first that any comment matches counts. SNAP says "Directed graph" of undirected ones that it lists both ways. */
    private static final List<Map.Entry<Links.Kind, Pattern>> COMMENTS = List.of(
            Map.entry(Links.Kind.TWO_KINDS, Pattern.compile("(?i)%\\s*bip\\b.*|[#%].*\\b(bipartite|two-mode)\\b.*")),
            Map.entry(Links.Kind.UNDIRECTED, Pattern.compile("(?i)%\\s*sym\\b.*|[#%].*\\bundirected\\b.*")),
            Map.entry(
                    Links.Kind.DIRECTED,
                    Pattern.compile(
                            "(?i)%\\s*asym\\b.*|[#%].*\\bdirected,? (\\w+ )?(graph|network|edges|links)\\b.*")));

    private LinkWords() {}

    /** KONECT and SNAP say so in a comment at the {@code start} of the file. */
    public static StoredTable inComments(String start, StoredTable table) {
        List<String> comments = start.lines()
                .takeWhile(line -> line.isBlank() || line.startsWith("#") || line.startsWith("%"))
                .toList();
        return COMMENTS.stream()
                .filter(unused -> table.links().isEmpty() && table.columns().size() > 1)
                .flatMap(kind -> comments.stream()
                        .filter(kind.getValue().asMatchPredicate())
                        .map(line -> new Links(kind.getKey(), "The comment “" + FieldText.shorten(line) + "”")))
                .findFirst()
                .map(table::withLinks)
                .orElse(table);
    }

    /** Gephi says so in a column. */
    public static StoredTable inTypeColumn(StoredTable table) {
        List<String> names = table.columns().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        if (!names.containsAll(List.of("source", "target", "type"))
                || table.blocks().isEmpty()) {
            return table;
        }
        int column = names.indexOf("type");
        List<String> types = Arrays.stream(table.blocks().get(0).strings(column, SAMPLE_ROWS))
                .map(type -> type.strip().toLowerCase(Locale.ROOT))
                .toList();
        if (!types.contains("undirected") && !types.contains("directed")) {
            return table;
        }
        return table.withLinks(new Links(
                types.contains("undirected") ? Links.Kind.UNDIRECTED : Links.Kind.DIRECTED,
                names.indexOf("source"),
                names.indexOf("target"),
                "The column “" + table.columns().get(column) + "”"));
    }
}
