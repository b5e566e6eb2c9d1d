package diamonddicing.gui.model;

import diamonddicing.explore.Dataset;
import diamonddicing.explore.FileStamp;
import diamonddicing.explore.Source;
import diamonddicing.table.Catalog;
import diamonddicing.work.Progress;
import java.util.Optional;

/** A source that is open, and the state that its file was in when it was first read. */
final class Opened {
    private final Source source;
    private final Dataset dataset;
    private Optional<FileStamp> stamp = Optional.empty();

    Opened(Source source) {
        this.source = source;
        dataset = source.open();
    }

    Source source() {
        return source;
    }

    Dataset dataset() {
        return dataset;
    }

    /** For background work only, like the method below. */
    Catalog catalog(Progress progress) {
        Optional<FileStamp> before = stamp.or(() -> FileStamp.of(source));
        Catalog catalog = dataset.catalog(progress);
        stamp = before;
        return catalog;
    }

    boolean hasChanged() {
        return !stamp.equals(FileStamp.of(source));
    }
}
