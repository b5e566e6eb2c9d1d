package diamonddicing.explore.internal.saved;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Carats;
import diamonddicing.explore.Engine;
import diamonddicing.explore.Fingerprint;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.inputs.InputFiles;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.rules.Lookup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Settings as they stand in a {@code .diamond} file. Paths are relative to its folder. */
final class SettingsJson {
    private SettingsJson() {}

    static void write(SavedSettings saved, Path folder, ObjectNode root) {
        Settings settings = saved.settings();
        CubeSpec spec = settings.spec();
        saved.note()
                .ifPresent(note ->
                        root.putObject("exercise").put("title", note.title()).put("note", note.text()));
        ObjectNode source = root.putObject("source");
        SourceJson.write(settings.source(), folder, source);
        InputFiles.table(settings).ifPresent(table -> putFingerprint(saved, table, source));
        for (Lookup lookup : Lookup.allOf(spec.rules())) {
            ObjectNode json = root.withArrayProperty("lookups")
                    .addObject()
                    .put("column", lookup.column())
                    .put("path", SourceJson.portablePath(lookup.file(), folder));
            putFingerprint(saved, lookup.file(), json);
        }
        ArrayNode options = root.putArray("options");
        settings.options().stream()
                .filter(option -> !RowOption.LOOKUP.is(option))
                .forEach(
                        option -> options.addObject().put("name", option.name()).put("value", option.value()));
        ArrayNode dimensions = root.putArray("dimensions");
        for (int column = 0; column < spec.dimensions().size(); column++) {
            // An undirected network has one number of carats, which both its ends repeat.
            int dimension = Math.min(column, settings.carats().size() - 1);
            dimensions
                    .addObject()
                    .put("column", spec.dimensions().get(column))
                    .put("carats", settings.carats().get(dimension))
                    .put("pinned", settings.pinned().contains(dimension));
        }
        root.put("aggregate", Option.spell(spec.aggregator()))
                .put("measure", spec.measure())
                .put("linked", settings.linked())
                .put("engine", Option.spell(settings.engine()));
    }

    private static void putFingerprint(SavedSettings saved, Path file, ObjectNode json) {
        Optional.ofNullable(saved.fingerprints().get(file))
                .ifPresent(print -> json.put("size", print.size()).put("crc32c", print.crc32c()));
    }

    static SavedSettings read(JsonFields root, Path folder) {
        Map<Path, Fingerprint> fingerprints = new HashMap<>();
        List<Option> options = new ArrayList<>();
        root.list("options").forEach(option -> options.add(new Option(option.text("name"), option.text("value"))));
        for (JsonFields lookup : root.has("lookups") ? root.list("lookups") : List.<JsonFields>of()) {
            Path file = folder.resolve(lookup.text("path")).normalize();
            options.add(new Lookup(lookup.text("column"), file).option());
            fingerprint(lookup).ifPresent(print -> fingerprints.put(file, print));
        }
        List<JsonFields> dimensions = root.list("dimensions");
        CubeSpec spec = new CubeSpec(
                dimensions.stream().map(dimension -> dimension.text("column")).toList(),
                root.choice("aggregate", Aggregator.class),
                root.text("measure"),
                RowRules.DEFAULT);
        JsonFields source = root.object("source");
        Settings shaped = Settings.of(SourceJson.read(source, folder), spec).with(options);
        Settings settings = new Settings(
                shaped.source(),
                shaped.spec(),
                dimensions.stream()
                        .map(dimension ->
                                Carats.parse(dimension.number("carats").toString()))
                        .toList(),
                root.flag("linked"),
                IntStream.range(0, shaped.carats().size())
                        .filter(d -> dimensions.get(d).flag("pinned"))
                        .boxed()
                        .collect(Collectors.toSet()),
                root.choice("engine", Engine.class));
        InputFiles.table(settings)
                .ifPresent(table -> fingerprint(source).ifPresent(print -> fingerprints.put(table, print)));
        Optional<TeachersNote> note = Optional.of("exercise")
                .filter(root::has)
                .map(root::object)
                .map(exercise -> new TeachersNote(exercise.text("title"), exercise.text("note")));
        return new SavedSettings(settings, fingerprints, note);
    }

    private static Optional<Fingerprint> fingerprint(JsonFields json) {
        return json.has("crc32c")
                ? Optional.of(new Fingerprint(json.whole("size"), json.text("crc32c")))
                : Optional.empty();
    }
}
