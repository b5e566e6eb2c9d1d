package diamonddicing.explore;

import diamonddicing.sql.Database;
import diamonddicing.table.ImportOptions;
import java.nio.file.Path;

/** A table in a file. */
public record FileSource(Path file, ImportOptions options) implements Source {
    @Override
    public String title() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public Dataset open() {
        if (Database.isFile(file)) {
            return DatabaseDataset.of(this);
        }
        return new CachedDataset(this);
    }
}
