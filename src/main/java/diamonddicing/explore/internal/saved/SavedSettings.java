package diamonddicing.explore.internal.saved;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diamonddicing.explore.Fingerprint;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.inputs.InputFiles;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.work.AtomicFile;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a {@code .diamond} file holds.
 *
 * @param fingerprints of the table and the lookups when they were saved
 */
public record SavedSettings(Settings settings, Map<Path, Fingerprint> fingerprints, Optional<TeachersNote> note) {
    private static final String FORMAT = "diamond-dicing";
    private static final long MAX_BYTES = 16 << 20;

    public SavedSettings {
        fingerprints = Map.copyOf(fingerprints);
    }

    public SavedSettings(Settings settings, Map<Path, Fingerprint> fingerprints) {
        this(settings, fingerprints, Optional.empty());
    }

    /** The same, as an exercise. */
    public SavedSettings with(TeachersNote added) {
        return new SavedSettings(settings, fingerprints, Optional.of(added));
    }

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

    /** Fingerprints the files as they are now. */
    public static SavedSettings of(Settings settings, Progress progress) {
        Map<Path, Fingerprint> fingerprints = new HashMap<>();
        InputFiles.of(settings).forEach(file -> fingerprints.put(file, Fingerprint.of(file, progress)));
        return new SavedSettings(settings, fingerprints);
    }

    /** The files that are not where they were: the table first, then the lookups. */
    public List<Path> missing() {
        return InputFiles.of(settings).stream().filter(file -> !isThere(file)).toList();
    }

    /** The files whose contents are not what they were. */
    public List<Path> changed(Progress progress) {
        return InputFiles.of(settings).stream()
                .filter(file -> isThere(file) && fingerprints.containsKey(file))
                .filter(file -> !Fingerprint.of(file, progress).equals(fingerprints.get(file)))
                .toList();
    }

    /** The same, as warnings. */
    public List<Notice> changes(Progress progress) {
        return changed(progress).stream()
                .map(file -> new Notice(
                        file.getFileName() + " has changed since the settings were saved, so the result may differ."))
                .toList();
    }

    private static boolean isThere(Path file) {
        return Files.isRegularFile(file) || Files.isDirectory(file);
    }

    /** The same settings, for a table or a lookup that has moved. */
    public SavedSettings locatedAt(Path missing, Path found) {
        Map<Path, Fingerprint> moved = new HashMap<>(fingerprints);
        Fingerprint fingerprint = moved.remove(missing);
        if (fingerprint != null) {
            moved.put(found.toAbsolutePath(), fingerprint);
        }
        return new SavedSettings(InputFiles.moved(settings, missing, found.toAbsolutePath()), moved, note);
    }

    public void write(Path file) {
        ObjectNode root =
                Json.MAPPER.createObjectNode().put("format", FORMAT).put("version", FileVersion.neededBy(settings));
        SettingsJson.write(this, folderOf(file), root);
        try {
            byte[] text =
                    (Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(root) + "\n").getBytes(UTF_8);
            if (text.length > MAX_BYTES) {
                throw new InputException("These settings list too many values to be saved. Export the rows instead.");
            }
            AtomicFile.write(file, out -> out.write(text));
        } catch (IOException e) {
            throw InputException.of("write", file, e);
        }
    }

    public static SavedSettings read(Path file) {
        try {
            JsonNode root = Files.size(file) > MAX_BYTES
                    ? Json.MAPPER.missingNode()
                    : Json.MAPPER.readTree(Files.readAllBytes(file));
            if (!root.path("format").asText().equals(FORMAT)) {
                throw new InputException(file + " is not a file saved by Diamond Dicing.");
            }
            if (new JsonFields(root).whole("version") > FileVersion.LATEST) {
                throw new InputException(
                        file + " was saved by a newer version of Diamond Dicing. Update the app to open it.");
            }
            return SettingsJson.read(new JsonFields(root), folderOf(file));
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

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().normalize().getParent());
    }
}
