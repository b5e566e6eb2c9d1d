package diamonddicing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import diamonddicing.work.AtomicFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.tukaani.xz.XZInputStream;

/** The real tables beside the checkout. Tests that need them are skipped where they are not. */
public final class SharedData {
    private static final Path ROOT = Path.of("..", "shared", "data");
    private static final Path UNPACKED = Path.of("target", "shared-data");

    private SharedData() {}

    /** A file as published, such as {@code real/faa-birdstrikes.csv}. */
    public static Path file(String name) {
        assumeTrue(Files.isDirectory(ROOT), "the shared tables are not here");
        return ROOT.resolve(name);
    }

    /** The same, unpacked if it ends in .gz or .xz. */
    public static synchronized Path unpacked(String name) {
        Path packed = file(name);
        if (!name.matches(".*\\.[gx]z")) {
            return packed;
        }
        Path plain = UNPACKED.resolve(packed.getFileName().toString().replaceAll("\\.[gx]z$", ""));
        if (!Files.exists(plain)) {
            try (InputStream raw = new BufferedInputStream(Files.newInputStream(packed));
                    InputStream in = name.endsWith(".xz") ? new XZInputStream(raw) : new GZIPInputStream(raw)) {
                Files.createDirectories(UNPACKED);
                AtomicFile.write(plain, in::transferTo);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return plain;
    }
}
