package diamonddicing.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.work.ScratchFolder;
import diamonddicing.work.UserFolders;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder of cubes that were rolled up from large files, each under a digest of all that went into it. The cache only
 * ever saves time: a file that cannot be read is deleted, and one that cannot be written is done without.
 */
public final class CubeCache {
    private static final long DEFAULT_MEGABYTES = 4096;

    private final Path folder;
    private final long limit;

    interface Reader<T> {
        T read(Path file) throws IOException;
    }

    interface Writer {
        void write(Path file) throws IOException;
    }

    CubeCache(Path folder, long limit) {
        this.folder = folder;
        this.limit = limit;
    }

    /** The user's cache. {@code DIAMOND_CACHE_MB} bounds it, and 0 turns it off. */
    public static CubeCache ofUser() {
        long megabytes = Optional.ofNullable(System.getenv("DIAMOND_CACHE_MB"))
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Long::valueOf)
                .orElse(DEFAULT_MEGABYTES);
        return new CubeCache(UserFolders.cache().resolve("cubes"), megabytes << 20);
    }

    boolean isOn() {
        return limit > 0;
    }

    <T> Optional<T> get(String key, Reader<T> reader) {
        Path file = fileOf(key);
        try {
            if (!Files.isRegularFile(file)) {
                return Optional.empty();
            }
            file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(reader.read(file));
        } catch (IOException | UncheckedIOException damaged) {
            ScratchFolder.delete(file);
            return Optional.empty();
        }
    }

    /** Makes room by deleting what was used longest ago. It never takes the last of a disk. */
    void put(String key, long bytes, Writer writer) {
        try {
            Files.createDirectories(folder);
            if (bytes > Math.min(limit, Files.getFileStore(folder).getUsableSpace() / 4)) {
                return;
            }
            // Only its owner can read a temporary file, and a crash leaves it where the next start sweeps.
            Path draft = Files.createTempFile(ScratchFolder.get(), "cube", ".part");
            try {
                writer.write(draft);
                if (Files.size(draft) <= limit) {
                    shrinkTo(limit - Files.size(draft));
                    Files.move(draft, fileOf(key), StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException | UncheckedIOException noRoom) {
            // The cube is loaded all the same.
        }
    }

    /** Returns the bytes freed. */
    public long clear() {
        return shrinkTo(-1);
    }

    private long shrinkTo(long room) {
        File[] files = Objects.requireNonNullElse(
                folder.toFile().listFiles((parent, name) -> name.endsWith(".cube")), new File[0]);
        Map<File, Long> used = Stream.of(files).collect(Collectors.toMap(file -> file, File::lastModified));
        Arrays.sort(
                files,
                Comparator.comparingLong((File file) -> used.getOrDefault(file, 0L))
                        .reversed());
        long seen = 0;
        long freed = 0;
        for (File file : files) {
            long size = file.length();
            seen += size;
            freed += seen > room && file.delete() ? size : 0;
        }
        return freed;
    }

    private Path fileOf(String key) {
        return folder.resolve(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)) + ".cube");
    }
}
