package diamonddicing.work.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Two states of a file are equal only if nothing was written to it in between. */
public record FileState(String attributes, long checksum) {
    /** Reads the whole file where {@link #hasChangeTime} is false. */
    public static FileState of(Path file) throws IOException {
        String attributes = attributesOf(file);
        if (hasChangeTime(file) || !Files.isRegularFile(file)) {
            return new FileState(attributes, 0);
        }
        CRC32C checksum = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return new FileState(attributes, checksum.getValue());
    }

    /** Unix's change time also tells of a write that kept the size and put the old date back. Windows has none. */
    public static boolean hasChangeTime(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    public static String attributesOf(Path file) throws IOException {
        String names =
                hasChangeTime(file) ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime,creationTime";
        return new TreeMap<>(Files.readAttributes(file, names)).toString();
    }
}
