package diamonddicing.explore;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What the file system says of a file. Writing to the file, or replacing it, changes the stamp.
 *
 * @param seesEveryWrite whether it has Unix's change time, which also tells of a write that put the old date back
 */
public record FileStamp(String attributes, boolean seesEveryWrite) {
    /** The stamp of a source that is a regular file. */
    public static Optional<FileStamp> of(Source source) {
        if (!(source instanceof FileSource table) || !Files.isRegularFile(table.file())) {
            return Optional.empty();
        }
        boolean unix =
                table.file().getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            Map<String, Object> attributes = Files.readAttributes(
                    table.file(), unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime");
            return Optional.of(new FileStamp(new TreeMap<>(attributes).toString(), unix));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
