package diamonddicing.cli;

import diamonddicing.table.InputException;
import diamonddicing.work.ScratchFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A stream can be read only once, and detection reads the start of a table several times. So it is copied first. */
final class StandardInput {
    private StandardInput() {}

    static boolean isDash(Path file) {
        return file.toString().equals("-");
    }

    /** The file itself, or a scratch copy if it is standard input or a pipe. */
    static Path asFile(Path file) {
        if (!isDash(file) && (Files.isRegularFile(file) || Files.isDirectory(file) || !Files.exists(file))) {
            return file;
        }
        try (InputStream pipe = isDash(file) ? null : Files.newInputStream(file)) {
            Path copy = Files.createTempDirectory(ScratchFolder.get(), "piped").resolve("standard input");
            Files.copy(pipe == null ? System.in : pipe, copy);
            return copy;
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }
}
