package diamonddicing.table.internal.read.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.internal.FieldText;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.store.Links;
import diamonddicing.table.internal.store.StoredTable;
import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The arrays of objects in a file that is one object, such as {@code {"data": […]}}. One of them is the table. */
final class JsonArrays {
    private static final int MOST_ARRAYS = 1000;
    private static final int MOST_OFFERED = 4;
    private static final Pattern LINKS = Pattern.compile("(.*/)?(edges|links)");

    /** How many objects each array holds, by its path of keys. */
    private final Map<String, Long> sizes = new LinkedHashMap<>();

    private Links.@Nullable Kind direction;

    /** Finds none in an array or in a run of objects. Bad JSON ends the search, and is reported when the rows are read. */
    JsonArrays(JsonParser parser) throws IOException {
        try {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                survey(parser);
                if (parser.nextToken() != null) {
                    sizes.clear();
                    direction = null;
                }
            }
        } catch (JsonParseException e) {
            if (sizes.isEmpty()) {
                throw e;
            }
        }
    }

    private void survey(JsonParser parser) throws IOException {
        while (!parser.getParsingContext().inRoot()) {
            JsonToken token = parser.nextToken();
            if (token.isBoolean() && "directed".equals(parser.currentName())) {
                direction = token == JsonToken.VALUE_TRUE ? Links.Kind.DIRECTED : Links.Kind.UNDIRECTED;
            } else if (token == JsonToken.START_OBJECT
                    && parser.getParsingContext().getParent().inArray()) {
                String path = parser.getParsingContext()
                        .getParent()
                        .getParent()
                        .pathAsPointer()
                        .toString()
                        .substring(1);
                if (sizes.size() < MOST_ARRAYS || sizes.containsKey(path)) {
                    sizes.merge(path, 1L, Long::sum);
                }
                parser.skipChildren();
            }
        }
    }

    /** The one that the user named, or a network's links, or else the longest. */
    Optional<JsonPointer> choose(String name, ImportOptions options, Findings findings) {
        List<String> paths = List.copyOf(sizes.keySet());
        findings.offer(ReadingOption.ARRAY, paths);
        boolean network = paths.stream().anyMatch(path -> path.endsWith("nodes"));
        List<String> ranked = ReadingOption.ARRAY
                .in(options)
                .map(typed -> List.of(named(name, paths, typed)))
                .orElseGet(() -> paths.stream()
                        .sorted(Comparator.comparing((String path) ->
                                        !(network && LINKS.matcher(path).matches()))
                                .thenComparing(path -> -sizes.getOrDefault(path, 0L)))
                        .toList());
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        findings.settle(ReadingOption.ARRAY, ranked.get(0));
        if (ranked.size() > 1) {
            findings.warn(
                    "The file holds several arrays of objects. Only “" + FieldText.shorten(ranked.get(0))
                            + "” was read.",
                    ranked.stream()
                            .skip(1)
                            .limit(MOST_OFFERED)
                            .map(other -> ReadingOption.ARRAY.fix("Read “" + FieldText.shorten(other) + "”", other))
                            .toArray(Notice.Fix[]::new));
        }
        return Optional.of(JsonPointer.compile("/" + ranked.get(0)));
    }

    private static String named(String name, List<String> paths, String typed) {
        return paths.get(ColumnNames.lookUp(paths, typed.replaceFirst("^/", ""))
                .orElseThrow(() -> new InputException(name + " has no array “" + typed + "”."
                        + (paths.isEmpty() ? "" : " Its arrays of objects are: " + ColumnNames.list(paths) + "."))));
    }

    /** NetworkX's node-link files say whether they are directed. */
    StoredTable withLinks(StoredTable table) {
        int source = table.columns().indexOf("source");
        int target = table.columns().indexOf("target");
        return direction == null || source < 0 || target < 0
                ? table
                : table.withLinks(new Links(direction, source, target, "The key “directed”"));
    }
}
