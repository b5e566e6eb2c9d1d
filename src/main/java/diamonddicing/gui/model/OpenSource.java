package diamonddicing.gui.model;

import diamonddicing.explore.Dataset;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.FileStamp;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.explore.internal.inputs.InputFiles;
import diamonddicing.table.Catalog;
import diamonddicing.table.ImportOptions;
import diamonddicing.work.Progress;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A source that is open, and the state that its file was in when it was first read, and its lookups when they last were. */
final class OpenSource {
    private final Source source;
    private final Dataset dataset;
    private Optional<FileStamp> stamp = Optional.empty();

    private Map<Source, Optional<FileStamp>> lookups = Map.of();

    OpenSource(Source source) {
        this.source = source;
        dataset = source.open();
    }

    boolean holds(Source other) {
        return source.equals(other);
    }

    Dataset dataset() {
        return dataset;
    }

    /** For background work only, like the methods below. */
    Catalog catalog(Progress progress) {
        Optional<FileStamp> before = stamp.or(() -> FileStamp.of(source));
        Catalog catalog = dataset.catalog(progress);
        stamp = before;
        return catalog;
    }

    LoadedCube load(Settings settings, Progress progress) {
        Map<Source, Optional<FileStamp>> before = InputFiles.of(settings).stream()
                .filter(file -> !InputFiles.table(settings).equals(Optional.of(file)))
                .distinct()
                .map(file -> new FileSource(file, ImportOptions.DETECT))
                .collect(Collectors.toMap(lookup -> lookup, FileStamp::of));
        LoadedCube cube = dataset.load(settings.spec(), progress);
        lookups = before;
        return cube;
    }

    boolean hasChanged() {
        return !stamp.equals(FileStamp.of(source))
                || lookups.entrySet().stream()
                        .anyMatch(lookup -> !lookup.getValue().equals(FileStamp.of(lookup.getKey())));
    }
}
