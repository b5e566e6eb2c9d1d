package diamonddicing.explore;

import diamonddicing.sql.internal.parquet.ParquetFolder;
import diamonddicing.table.InputException;
import diamonddicing.work.internal.FileState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What the file system says of a file. Writing to the file, or replacing it, changes the stamp.
 *
 * @param seesEveryWrite whether it has Unix's change time, which also tells of a write that put the old date back
 */
public record FileStamp(String attributes, boolean seesEveryWrite) {
    /** The stamp of a source that is a regular file, or a folder of Parquet parts. */
    public static Optional<FileStamp> of(Source source) {
        if (!(source instanceof FileSource table)) {
            return Optional.empty();
        }
        Path file = table.file();
        boolean unix = FileState.hasChangeTime(file);
        try {
            if (Files.isRegularFile(file)) {
                return Optional.of(new FileStamp(FileState.attributesOf(file), unix));
            }
            StringBuilder parts = new StringBuilder();
            for (Path part : ParquetFolder.parts(file)) {
                parts.append(file.relativize(part)).append(FileState.attributesOf(part));
            }
            return Optional.of(new FileStamp(parts.toString(), unix));
        } catch (IOException | InputException unreadable) {
            return Optional.empty();
        }
    }
}
