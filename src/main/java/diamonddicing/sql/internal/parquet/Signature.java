package diamonddicing.sql.internal.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The kinds of file that a database engine reads, told by their first bytes. */
public enum Signature {
    /** A header of Parquet's own follows, which sets it apart from a text whose first column is called PAR1. */
    PARQUET("PAR1[\\x00-\\x08\\x0E-\\x1F].*"),
    DUCKDB(".{8}DUCK...\\x00"),
    SQLITE("SQLite format 3\\x00");

    private static final int BYTES = 16;

    private final String start;

    Signature(String start) {
        this.start = start;
    }

    public static Optional<Signature> of(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String read = new String(in.readNBytes(BYTES), ISO_8859_1);
            return Arrays.stream(values())
                    .filter(kind -> read.matches("(?s)" + kind.start))
                    .findFirst();
        }
    }

    /** Empty too for what cannot be read, and for a pipe, which would lose the bytes. */
    public static Optional<Signature> ifReadable(Path file) {
        try {
            return Files.isRegularFile(file) ? of(file) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
