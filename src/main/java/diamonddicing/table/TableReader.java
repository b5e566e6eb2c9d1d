package diamonddicing.table;

import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a file into a table, and detects whatever the options leave open. */
public final class TableReader {
    private TableReader() {}

    public static Table read(Path path, ImportOptions options, Progress progress) {
        try {
            TextFile file = TextFile.of(path, String.valueOf(path.getFileName()));
            FileKind.refuseKnownBinary(file.name(), file.head(FileKind.HEAD_BYTES));
            return TextReader.read(file, options, Long.MAX_VALUE, new Findings(), progress);
        } catch (IOException e) {
            throw InputException.of("read", path, e);
        }
    }
}
