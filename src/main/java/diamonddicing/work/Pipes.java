package diamonddicing.work;

import diamonddicing.work.internal.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A stream can be read only once, and detection reads the start of a table several times. So it is copied first. */
@Internal
public final class Pipes {
    private static final int BUFFER_BYTES = 1 << 16;

    private Pipes() {}

    /** The file itself, or a scratch copy by this name if it is a pipe. */
    public static Path asFile(Path file, String name) throws IOException {
        if (Files.isRegularFile(file) || Files.isDirectory(file) || !Files.exists(file)) {
            return file;
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return copy(pipe, name, ScratchFolder.get());
        }
    }

    /** An {@link IOException} is the stream's failure. The disk's is a {@link DiskException}. */
    public static Path copy(InputStream in, String name, Path scratch) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        boolean reading = false;
        try {
            Path copy = Files.createTempDirectory(scratch, "piped").resolve(name);
            try (OutputStream out = Files.newOutputStream(copy)) {
                for (int length = 0; length >= 0; reading = false) {
                    out.write(buffer, 0, length);
                    reading = true;
                    length = in.read(buffer);
                }
            }
            return copy;
        } catch (IOException e) {
            if (reading) {
                throw e;
            }
            throw new DiskException(scratch, e);
        }
    }
}
