package diamonddicing.sql.internal.parquet;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import diamonddicing.table.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The logs in which Databricks and Spark's streaming say which of a folder's parts belong to the table. */
final class Commits {
    private static final Pattern BATCH = Pattern.compile("(\\d{1,18})(\\.compact)?");

    /** By the folder that holds the parts, or for a stream by that of its log. */
    private final Map<Path, Predicate<String>> known = new HashMap<>();

    /** Whether a part was committed, and has not been removed since. */
    boolean includes(Path part) throws IOException {
        Path folder = requireNonNull(part.toAbsolutePath().normalize().getParent());
        if (!known.containsKey(folder)) {
            known.put(folder, ofDatabricks(folder).and(ofStream(folder)));
        }
        return known.get(folder).test(String.valueOf(part.getFileName()));
    }

    /** A write that left no mark counts, since the marks of old ones are cleared away. */
    private static Predicate<String> ofDatabricks(Path folder) throws IOException {
        Set<String> marked = new HashSet<>();
        Set<String> added = new HashSet<>();
        Set<String> removed = new HashSet<>();
        for (Path file : list(folder)) {
            String name = String.valueOf(file.getFileName());
            if (name.startsWith(PartNames.STARTED)) {
                marked.add(name.substring(PartNames.STARTED.length()));
            } else if (name.startsWith(PartNames.COMMITTED)) {
                marked.add(name.substring(PartNames.COMMITTED.length()));
                JsonNode commit = entry(file, Files.readString(file), "added");
                commit.path("added").forEach(part -> added.add(part.asText()));
                commit.path("removed").forEach(part -> removed.add(part.asText()));
            }
        }
        return part -> !removed.contains(part)
                && (added.contains(part)
                        || PartNames.transaction(part).filter(marked::contains).isEmpty());
    }

    /** The log is in the table's own folder, above any partitions. */
    private Predicate<String> ofStream(Path folder) throws IOException {
        Path log = folder.resolve(PartNames.STREAM_LOG);
        if (Files.isDirectory(log)) {
            if (!known.containsKey(log)) {
                known.put(log, streamed(log)::contains);
            }
            return known.get(log);
        }
        Path parent = folder.getParent();
        return parent != null && String.valueOf(folder.getFileName()).contains("=") ? ofStream(parent) : part -> true;
    }

    /** Only the names, which are unique: the log's paths are those of the computer that wrote it. */
    private static Set<String> streamed(Path log) throws IOException {
        Map<Long, Path> batches = new TreeMap<>();
        for (Path file : list(log)) {
            Matcher name = BATCH.matcher(String.valueOf(file.getFileName()));
            if (name.matches()) {
                batches.put(Long.parseLong(name.group(1)), file);
            }
        }
        Set<String> parts = new HashSet<>();
        for (Path batch : batches.values()) {
            if (batch.toString().endsWith(".compact")) {
                parts.clear();
            }
            for (String line : Files.readAllLines(batch)) {
                if (!line.matches("v\\d+|\\s*")) {
                    JsonNode entry = entry(batch, line, "path");
                    String path = entry.path("path").asText();
                    String name = path.substring(path.lastIndexOf('/') + 1);
                    if (entry.path("action").asText().equals("delete")) {
                        parts.remove(name);
                    } else {
                        parts.add(name);
                    }
                }
            }
        }
        return parts;
    }

    private static JsonNode entry(Path log, String json, String key) {
        try {
            JsonNode entry = Json.MAPPER.readTree(json);
            if (entry.has(key)) {
                return entry;
            }
        } catch (JsonProcessingException e) {
            throw damaged(log);
        }
        throw damaged(log);
    }

    private static InputException damaged(Path log) {
        return new InputException(log + " should list the parts that were committed, but is damaged or unfinished.");
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    /** Most folders have no log, and need not wait for Jackson to load. */
    private static final class Json {
        static final ObjectMapper MAPPER = new ObjectMapper();
    }
}
