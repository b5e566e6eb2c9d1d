package diamonddicing.work;

import diamonddicing.work.internal.FileAccess;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.locks.LockSupport;

/** Writes a file whole or not at all: a failure or a crash leaves the old contents. Its permissions stay. */
public final class AtomicFile {
    private static final int ATTEMPTS = 10;
    private static final long PAUSE_NANOS = 100_000_000;

    private AtomicFile() {}

    /** Produces a file's contents. It need not close the stream, but must flush what it wraps around it. */
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, Contents contents) throws IOException {
        Path target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        try (Draft draft = new Draft(target)) {
            FileAccess.createLike(target, draft.path());
            try (OutputStream out = new BufferedOutputStream(new SyncedOutput(draft.path()), 1 << 16)) {
                contents.writeTo(out);
            }
            FileAccess.copyMode(target, draft.path());
            move(draft.path(), target);
        }
    }

    /** Windows replaces no file that is open. A virus scanner or an indexer lets go of it soon, and Excel does not. */
    private static void move(Path draft, Path target) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
                return;
            } catch (FileSystemException refused) {
                if (!UserFolders.onWindows() || !Files.isWritable(target)) {
                    throw refused;
                }
                if (attempt == ATTEMPTS) {
                    throw new IOException(
                            "another program has it open, so it is left as it was. Close it there, or choose another name",
                            refused);
                }
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
