package diamonddicing.explore;

import diamonddicing.explore.internal.shell.Launcher;
import diamonddicing.explore.internal.shell.Shell;
import diamonddicing.synthetic.Recipe;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The command line that gives the same result as some settings. */
public final class CommandText {
    private CommandText() {}

    /** Quoted for this platform's shells: cmd and PowerShell on Windows, a POSIX shell elsewhere. */
    public static String of(Settings settings) {
        return line(List.of(Launcher.NAME), settings);
    }

    /** The same, naming this very copy of the app where {@code diamond} would not start it. */
    @Internal
    public static String runnable(Settings settings) {
        return line(Launcher.running().words(), settings);
    }

    private static String line(List<String> launcher, Settings settings) {
        String program = Shell.here().program(launcher) + " ";
        String dice = program + quoted(diceArguments(settings));
        return settings.source() instanceof GeneratedSource generated
                ? program + quoted(generateArguments(generated.recipe())) + " | " + dice
                : dice;
    }

    /** The arguments of {@code dice}, unquoted. */
    public static List<String> diceArguments(Settings settings) {
        CubeSpec spec = settings.spec();
        List<String> words = new ArrayList<>(List.of("dice"));
        words.addAll(sourceArguments(settings.source()));
        add(words, "dims", spec.dimensions().stream().map(CommandText::listItem).collect(Collectors.joining(",")));
        add(words, "aggregate", Option.spell(spec.aggregator()));
        if (spec.aggregator().needsMeasure()) {
            add(words, "measure", spec.measure());
        }
        add(
                words,
                "carats",
                settings.carats().stream().map(BigDecimal::toPlainString).collect(Collectors.joining(",")));
        if (settings.engine() != Engine.AUTO) {
            add(words, "engine", Option.spell(settings.engine()));
        }
        settings.options().forEach(option -> words.addAll(option.arguments()));
        return words;
    }

    private static List<String> sourceArguments(Source source) {
        if (source instanceof FileSource file) {
            return List.of(file.file().toAbsolutePath().toString());
        }
        if (source instanceof DatabaseSource database) {
            return database.arguments();
        }
        if (source instanceof TypedSource typed) {
            // The name under which the window offers to save its rows.
            return List.of(typed.title());
        }
        return source instanceof SampleSource sample ? List.of("--sample", sample.fileName()) : List.of("-");
    }

    private static List<String> generateArguments(Recipe recipe) {
        List<String> words = new ArrayList<>(List.of("generate"));
        add(words, "distribution", Option.spell(recipe.distribution()));
        add(words, "dimensions", String.valueOf(recipe.dimensions()));
        add(words, "values", String.valueOf(recipe.values()));
        add(words, "draws", String.valueOf(recipe.draws()));
        add(words, "exponent", String.valueOf(recipe.exponent()));
        add(words, "seed", String.valueOf(recipe.seed()));
        return words;
    }

    private static void add(List<String> words, String name, String value) {
        words.addAll(new Option(name, value).arguments());
    }

    private static String listItem(String name) {
        return name.contains(",") || name.contains("\"") ? '"' + name.replace("\"", "\"\"") + '"' : name;
    }

    /** Words as a shell must be given them, so that a column's name is never run as a command. */
    public static String quoted(List<String> words) {
        return Shell.here().arguments(words);
    }
}
