package diamonddicing.explore;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.work.AtomicFile;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Saved settings: a {@code .diamond} file. Its format is in docs/diamond-files.md.
 *
 * @param fingerprint of the source when it was read, if that is a file
 */
public record DiamondFile(Settings settings, Optional<Fingerprint> fingerprint) {
    public static final String EXTENSION = ".diamond";

    private static final String FORMAT = "diamond-dicing";
    private static final int VERSION = 1;
    private static final long MAX_BYTES = 16 << 20;

    /** Jackson takes a while to start, so it waits for the first file. */
    private static final class Json {
        static final ObjectMapper MAPPER = JsonMapper.builder()
                .enable(
                        DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
    }

    /** How the source compares with what was saved. */
    public enum SourceState {
        SAME,
        CHANGED,
        MISSING
    }

    public static boolean isOne(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    public SourceState sourceState(Progress progress) {
        if (!(settings.source() instanceof FileSource source)) {
            return SourceState.SAME;
        }
        if (!Files.isRegularFile(source.file())) {
            return SourceState.MISSING;
        }
        return fingerprint
                        .filter(saved -> !saved.equals(Fingerprint.of(source.file(), progress)))
                        .isPresent()
                ? SourceState.CHANGED
                : SourceState.SAME;
    }

    /** The same settings, for a source that has moved. */
    public DiamondFile locatedAt(Path file) {
        if (!(settings.source() instanceof FileSource source)) {
            throw new InputException("These settings were not saved from a file, so there is none to locate.");
        }
        return new DiamondFile(settings.withSource(new FileSource(file, source.options())), fingerprint);
    }

    public void write(Path file) {
        ObjectNode root = Json.MAPPER.createObjectNode().put("format", FORMAT).put("version", VERSION);
        ObjectNode source = root.putObject("source");
        SourceJson.write(settings.source(), folderOf(file), source);
        fingerprint.ifPresent(print -> source.put("size", print.size()).put("crc32c", print.crc32c()));
        ArrayNode options = root.putArray("options");
        settings.options()
                .forEach(
                        option -> options.addObject().put("name", option.name()).put("value", option.value()));
        ArrayNode dimensions = root.putArray("dimensions");
        for (int d = 0; d < settings.carats().size(); d++) {
            dimensions
                    .addObject()
                    .put("column", settings.spec().dimensions().get(d))
                    .put("carats", settings.carats().get(d))
                    .put("pinned", settings.pinned().contains(d));
        }
        root.put("aggregate", Option.spell(settings.spec().aggregator()))
                .put("measure", settings.spec().measure())
                .put("linked", settings.linked())
                .put("engine", Option.spell(settings.engine()));
        try {
            AtomicFile.write(
                    file,
                    out -> out.write(
                            (Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n")
                                    .getBytes(UTF_8)));
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
    }

    public static DiamondFile read(Path file) {
        try {
            JsonNode root = Files.size(file) > MAX_BYTES
                    ? Json.MAPPER.missingNode()
                    : Json.MAPPER.readTree(Files.readAllBytes(file));
            if (!root.path("format").asText().equals(FORMAT)) {
                throw new InputException(file + " is not a file saved by Diamond Dicing.");
            }
            if (new JsonFields(root).whole("version") > VERSION) {
                throw new InputException(
                        file + " was saved by a newer version of Diamond Dicing. Update the app to open it.");
            }
            return parse(new JsonFields(root), folderOf(file));
        } catch (JacksonException e) {
            throw new InputException(
                    file + " is damaged: it is not valid JSON"
                            + (e.getLocation() == null
                                    ? "."
                                    : " at line " + e.getLocation().getLineNr() + "."),
                    e);
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw new InputException(file + " is damaged: " + e.getMessage(), e);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }

    private static DiamondFile parse(JsonFields root, Path folder) {
        JsonFields source = root.object("source");
        List<JsonFields> dimensions = root.list("dimensions");
        CubeSpec spec = new CubeSpec(
                dimensions.stream().map(dimension -> dimension.text("column")).toList(),
                root.choice("aggregate", Aggregator.class),
                root.text("measure"),
                RowRules.DEFAULT);
        Settings settings = new Settings(
                        SourceJson.read(source, folder),
                        spec,
                        dimensions.stream()
                                .map(dimension ->
                                        Carats.parse(dimension.number("carats").toString()))
                                .toList(),
                        root.flag("linked"),
                        IntStream.range(0, dimensions.size())
                                .filter(d -> dimensions.get(d).flag("pinned"))
                                .boxed()
                                .collect(Collectors.toSet()),
                        root.choice("engine", Engine.class))
                .with(root.list("options").stream()
                        .map(option -> new Option(option.text("name"), option.text("value")))
                        .toList());
        return new DiamondFile(
                settings,
                source.has("crc32c")
                        ? Optional.of(new Fingerprint(source.whole("size"), source.text("crc32c")))
                        : Optional.empty());
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().normalize().getParent());
    }
}
