package diamonddicing.explore.internal.inputs;

import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.work.Pipes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The files that settings name: the table's, if it is in one, and the lookups'. */
public final class InputFiles {
    private InputFiles() {}

    public static Optional<Path> table(Settings settings) {
        return settings.source() instanceof FileSource source ? Optional.of(source.file()) : Optional.empty();
    }

    /** The table first. */
    public static List<Path> of(Settings settings) {
        return Stream.concat(
                        table(settings).stream(),
                        Lookup.allOf(settings.spec().rules()).stream().map(Lookup::file))
                .distinct()
                .toList();
    }

    /** Makes each lookup's path absolute: from the working folder, or else from the table's. A pipe is copied. */
    public static Settings withLookupsFound(Settings settings) {
        return withLookups(
                settings,
                file -> asFile(table(settings)
                        .map(table -> table.toAbsolutePath().resolveSibling(file))
                        .filter(beside -> !Files.exists(file) && Files.exists(beside))
                        .orElse(file.toAbsolutePath())));
    }

    private static Path asFile(Path lookup) {
        try {
            return Pipes.asFile(lookup, String.valueOf(lookup.getFileName()));
        } catch (IOException e) {
            throw InputException.of("read the lookup", lookup, e);
        }
    }

    /** The same settings, for a file that has moved. */
    public static Settings moved(Settings settings, Path from, Path to) {
        Settings located = withLookups(settings, file -> file.equals(from) ? to.toAbsolutePath() : file);
        return settings.source() instanceof FileSource source && source.file().equals(from)
                ? located.withSource(new FileSource(to, source.options()))
                : located;
    }

    private static Settings withLookups(Settings settings, UnaryOperator<Path> change) {
        return settings.withSpec(
                settings.spec().withRules(Lookup.relocated(settings.spec().rules(), change)));
    }
}
