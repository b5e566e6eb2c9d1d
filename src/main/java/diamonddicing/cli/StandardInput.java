package diamonddicing.cli;

import diamonddicing.table.InputException;
import diamonddicing.work.Pipes;
import diamonddicing.work.ScratchFolder;
import java.io.IOException;
import java.nio.file.Path;

/** A table that is piped in. */
final class StandardInput {
    private static final String NAME = "standard input";

    private StandardInput() {}

    static boolean isDash(Path file) {
        return file.toString().equals("-");
    }

    /** The file itself, or a scratch copy if it is standard input or a pipe. */
    static Path asFile(Path file) {
        try {
            return isDash(file) ? Pipes.copy(System.in, NAME, ScratchFolder.get()) : Pipes.asFile(file, NAME);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }
}
