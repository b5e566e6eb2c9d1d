package diamonddicing.work;

import diamonddicing.work.internal.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * This process's folder for temporary files. It is deleted on exit. A lock shows that its owner lives, so the next
 * start can delete the folders that a crash left.
 */
public final class ScratchFolder {
    private static final String LOCK = "owner.lock";
    private static final long GRACE_MILLIS = 60_000;

    private static @Nullable Path folder;

    private ScratchFolder() {}

    /** The folder, created on first use. */
    public static synchronized Path get() {
        if (folder == null) {
            try {
                folder = claim(root());
            } catch (IOException readOnlyHome) {
                Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
                try {
                    folder = claim(temporary);
                } catch (IOException e) {
                    throw new DiskException(temporary, e);
                }
            }
        }
        return folder;
    }

    /** Whether a file is one of this process's temporary ones. */
    @Internal
    public static synchronized boolean holds(Path file) {
        return folder != null && file.startsWith(folder);
    }

    /** Deletes the folders of processes that are gone, and the drafts that they left elsewhere. */
    public static synchronized void sweep() {
        try (Stream<Path> folders = Files.list(root())) {
            folders.filter(other -> !other.equals(folder) && isAbandoned(other)).forEach(ScratchFolder::clear);
        } catch (IOException nothingToSweep) {
            // No process has needed scratch space yet.
        }
    }

    /** Deletes a file, or a folder with its contents, as far as it can. The next sweep takes what is left. */
    public static void delete(Path path) {
        try (Stream<Path> files = Files.walk(path)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException alreadyGone) {
            // Another process swept it first.
        }
    }

    private static void clear(Path scratch) {
        Draft.deleteAllNotedIn(scratch);
        delete(scratch);
    }

    private static Path root() {
        return UserFolders.cache().resolve("scratch");
    }

    private static Path claim(Path root) throws IOException {
        Path claimed = Files.createTempDirectory(Files.createDirectories(root), "diamond-");
        FileChannel lock = FileChannel.open(claimed.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> release(lock, claimed)));
        return claimed;
    }

    private static void release(FileChannel lock, Path claimed) {
        try (lock) {
            clear(claimed);
        } catch (IOException exiting) {
            // The lock ends with the process anyway.
        }
        // Windows keeps the lock file until it is closed.
        delete(claimed);
    }

    private static boolean isAbandoned(Path other) {
        try (FileChannel channel = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        } catch (NoSuchFileException noLockYet) {
            return System.currentTimeMillis() - other.toFile().lastModified() > GRACE_MILLIS;
        } catch (IOException | OverlappingFileLockException inUse) {
            return false;
        }
    }
}
