package diamonddicing.explore.internal.saved;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.GeneratedSource;
import diamonddicing.explore.SampleSource;
import diamonddicing.explore.Source;
import diamonddicing.explore.TypedSource;
import diamonddicing.sql.Database;
import diamonddicing.synthetic.Recipe;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.Option;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** A source as it stands in a {@code .diamond} file. */
final class SourceJson {
    private SourceJson() {}

    static void write(Source source, Path folder, ObjectNode json) {
        if (source instanceof FileSource file) {
            json.put("kind", "file").put("path", portablePath(file.file(), folder));
        } else if (source instanceof SampleSource sample) {
            json.put("kind", "sample").put("name", sample.fileName());
        } else if (source instanceof TypedSource typed) {
            json.put("kind", "typed").put("title", typed.title());
            typed.columns().forEach(json.putArray("columns")::add);
            ArrayNode rows = json.putArray("rows");
            typed.rows().forEach(row -> row.forEach(rows.addArray()::add));
        } else if (source instanceof DatabaseSource inDatabase) {
            Database database = inDatabase.database();
            json.put("kind", "database")
                    .put("url", database.url())
                    .put("user", database.user())
                    .put("table", inDatabase.table())
                    .put("diceIn", Option.spell(inDatabase.diceIn()))
                    .put("genericSql", database.generic());
            database.driver().ifPresent(jar -> json.put("driver", portablePath(jar, folder)));
        } else if (source instanceof GeneratedSource generated) {
            Recipe recipe = generated.recipe();
            json.put("kind", "generated")
                    .put("distribution", Option.spell(recipe.distribution()))
                    .put("dimensions", recipe.dimensions())
                    .put("values", recipe.values())
                    .put("draws", recipe.draws())
                    .put("exponent", recipe.exponent())
                    .put("seed", recipe.seed());
        }
    }

    static Source read(JsonFields json, Path folder) {
        return switch (json.text("kind")) {
            case "file" -> new FileSource(folder.resolve(json.text("path")).normalize(), ImportOptions.DETECT);
            case "sample" -> new SampleSource(json.text("name"));
            case "typed" ->
                new TypedSource(
                        json.text("title"),
                        new JsonFields(json.node().path("columns")).texts(),
                        json.list("rows").stream().map(JsonFields::texts).toList());
            case "database" ->
                new DatabaseSource(
                        new Database(
                                json.text("url"),
                                json.text("user"),
                                json.has("driver")
                                        ? Optional.of(folder.resolve(json.text("driver"))
                                                .normalize())
                                        : Optional.empty(),
                                json.flag("genericSql")),
                        json.text("table"),
                        json.choice("diceIn", DatabaseSource.DiceIn.class));
            case "generated" ->
                new GeneratedSource(new Recipe(
                        json.choice("distribution", Recipe.Distribution.class),
                        Math.toIntExact(json.whole("dimensions")),
                        Math.toIntExact(json.whole("values")),
                        json.whole("draws"),
                        json.number("exponent").doubleValue(),
                        json.whole("seed")));
            default -> throw new IllegalArgumentException("“" + json.text("kind") + "” is not a kind of source.");
        };
    }

    /** Relative where it can be, so that a folder with both files can be moved or sent. */
    static String portablePath(Path file, Path folder) {
        Path absolute = file.toAbsolutePath().normalize();
        Path path = Objects.equals(absolute.getRoot(), folder.getRoot()) ? folder.relativize(absolute) : absolute;
        return path.toString().replace(file.getFileSystem().getSeparator(), "/");
    }
}
