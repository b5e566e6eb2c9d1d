package diamonddicing.cli;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.SampleSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.RowRules;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The arguments that say where the table comes from. */
final class SourceOptions {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "A table (also Parquet or DuckDB), a saved .diamond file, or - for standard input.")
    private @Nullable Path file;

    @CommandLine.Option(
            names = "--sample",
            paramLabel = "NAME",
            description = "Use a built-in sample, such as sales.csv, in place of FILE.")
    private @Nullable String sample;

    @CommandLine.Option(
            names = "--source",
            paramLabel = "FILE",
            description = "Where the table of a .diamond file is now, if it has moved.")
    private @Nullable Path movedTo;

    @CommandLine.Mixin
    private DatabaseOptions database = new DatabaseOptions();

    /** The saved settings, or else blank settings on the source. */
    Settings settings(boolean sqlEngine, Terminal terminal) {
        return database.applyTo(given(database.source(sqlEngine), terminal), terminal);
    }

    private Settings given(Optional<Source> inDatabase, Terminal terminal) {
        if (Stream.of(file != null, sample != null, inDatabase.isPresent())
                        .filter(named -> named)
                        .count()
                != 1) {
            throw new InputException(
                    "Name one table to read: a file, - for standard input, or --jdbc URL --table NAME.");
        }
        if (file != null && DiamondFile.isOne(file)) {
            return saved(DiamondFile.read(file), terminal);
        }
        if (movedTo != null) {
            throw new InputException("--source goes with a .diamond file.");
        }
        Source source = inDatabase.orElseGet(() -> file != null
                ? new FileSource(StandardInput.asFile(file), ImportOptions.DETECT)
                : new SampleSource(requireNonNull(sample)));
        return Settings.of(source, new CubeSpec(List.of(), Aggregator.COUNT, "", RowRules.DEFAULT));
    }

    private Settings saved(DiamondFile read, Terminal terminal) {
        DiamondFile saved = movedTo == null ? read : read.locatedAt(movedTo);
        String title = saved.settings().source().title();
        switch (saved.sourceState(terminal)) {
            case MISSING ->
                throw new InputException("The table " + title + " is not where " + file
                        + " expects it. Say where it is with --source FILE.");
            case CHANGED ->
                terminal.tell(
                        "Warning",
                        new Notice(title + " has changed since " + file + " was saved, so the result may differ."));
            case SAME -> {}
        }
        return saved.settings();
    }
}
