package diamonddicing.table.internal.read.text;

import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.file.UnpackedCopy;
import diamonddicing.table.internal.read.layout.BodyReader;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.Optional;

/** Reads the rows below a delimited file's header: on all cores where that pays, and otherwise with Commons CSV alone. */
final class TextBody {
    /** The chunk size that leaves the whole file to Commons CSV. */
    static final int NO_CHUNKS = 0;

    private TextBody() {}

    static void read(
            TextFile file, TextDialect dialect, long lines, int chunkBytes, TableWriter table, Progress progress)
            throws IOException {
        boolean chunked = chunkBytes != NO_CHUNKS && ChunkedReader.suits(file, dialect, chunkBytes);
        Optional<UnpackedCopy> copy = chunked && file.isPacked() ? UnpackedCopy.of(file, progress) : Optional.empty();
        if (copy.isPresent()) {
            try (UnpackedCopy unpacked = copy.get()) {
                new ChunkedReader(unpacked.file(), dialect, table, chunkBytes, progress).read();
            }
        } else if (chunked && !file.isPacked()) {
            new ChunkedReader(file, dialect, table, chunkBytes, progress).read();
        } else {
            readInOrder(file, dialect, dialect.layout().lastLine(lines), table, progress);
        }
    }

    private static void readInOrder(
            TextFile file, TextDialect dialect, long lastLine, TableWriter table, Progress progress)
            throws IOException {
        try (LineFeed lines =
                new LineFeed(dialect.encoding().decode(file.open(dialect.offset(), progress)), dialect.line())) {
            long first = Math.max(dialect.line(), dialect.layout().bodyLine());
            lines.advanceTo(first);
            new BodyReader(dialect.layout(), dialect.origin(), table)
                    .read(new CsvRows(lines, first, dialect.syntax()), lastLine);
        }
    }
}
