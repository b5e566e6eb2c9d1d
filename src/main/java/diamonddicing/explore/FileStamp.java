package diamonddicing.explore;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeMap;

/** What the file system says of a file. Writing to the file, or replacing it, changes the stamp. */
public record FileStamp(String attributes) {
    /** The stamp of a source that is a regular file. */
    public static Optional<FileStamp> of(Source source) {
        return source instanceof FileSource file ? of(file.file()) : Optional.empty();
    }

    static Optional<FileStamp> of(Path file) {
        try {
            // Where it exists, the change time also tells of a write that put the old date back.
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            String wanted = unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime";
            return Files.isRegularFile(file)
                    ? Optional.of(new FileStamp(new TreeMap<>(Files.readAttributes(file, wanted)).toString()))
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
