package diamonddicing.table;

import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Path;

/** Reads a file into a table, and detects whatever the options leave open. */
public final class TableReader {
    private TableReader() {}

    public static Table read(Path path, ImportOptions options, Progress progress) {
        return read(path, options, Long.MAX_VALUE, new Findings(), progress);
    }

    /** Reads only the start of the file. */
    public static Preview preview(Path path, ImportOptions options, Progress progress) {
        Findings findings = new Findings();
        try (Table table = read(path, options, Preview.LINES, findings, progress)) {
            return Preview.of(table, findings);
        }
    }

    private static Table read(Path path, ImportOptions options, long lines, Findings findings, Progress progress) {
        Table table = readAsLaidOut(path, options, lines, findings, progress);
        try {
            return CrossTableGuess.apply(table, options, findings, progress);
        } catch (RuntimeException | Error e) {
            table.close();
            throw e;
        }
    }

    private static Table readAsLaidOut(
            Path path, ImportOptions options, long lines, Findings findings, Progress progress) {
        try {
            TextFile file = TextFile.of(path, String.valueOf(path.getFileName()));
            byte[] head = file.head(FileKind.HEAD_BYTES);
            FileKind.refuseKnownBinary(file.name(), head);
            if (FileKind.isZip(head)) {
                return Workbook.read(file, options, lines, findings, progress);
            }
            if (options.get("sheet").isPresent()) {
                throw new InputException(file.name() + " is not a workbook, so it has no sheets.");
            }
            return TextReader.read(file, options, lines, findings, progress);
        } catch (IOException e) {
            throw InputException.of("read", path, e);
        }
    }
}
