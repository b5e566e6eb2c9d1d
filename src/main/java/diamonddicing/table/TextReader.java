package diamonddicing.table;

import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.Optional;

/** Reads a delimited file. */
final class TextReader {
    /** The chunk size that leaves the whole file to Commons CSV. */
    static final int NO_CHUNKS = 0;

    private TextReader() {}

    /** Reads the header and up to {@code lines} lines below it. */
    static Table read(TextFile file, ImportOptions options, long lines, Findings findings, Progress progress)
            throws IOException {
        return read(
                file,
                options,
                lines,
                lines == Long.MAX_VALUE ? ChunkedReader.CHUNK_BYTES : NO_CHUNKS,
                findings,
                progress);
    }

    static Table read(
            TextFile file, ImportOptions options, long lines, int chunkBytes, Findings findings, Progress progress)
            throws IOException {
        try {
            return read(file, Encoding.detect(file, options), options, lines, chunkBytes, findings, progress);
        } catch (Encoding.WronglyPresumed e) {
            findings.clear();
            Encoding found = new Encoding(CodePageGuess.of(file, findings, progress), 0, false);
            return read(file, found, options, lines, chunkBytes, findings, progress);
        }
    }

    private static Table read(
            TextFile file,
            Encoding encoding,
            ImportOptions options,
            long lines,
            int chunkBytes,
            Findings findings,
            Progress progress)
            throws IOException {
        Dialect dialect = Dialect.detect(file, encoding, options, findings, progress);
        try (TableBuilder table = new TableBuilder(dialect.layout().columns())) {
            findings.addTo(table);
            table.setNumberHabit(
                    dialect.syntax().separator().equals(";") ? Table.NumberHabit.COMMA : Table.NumberHabit.POINT);
            boolean chunked = chunkBytes != NO_CHUNKS && ChunkedReader.suits(file, dialect, chunkBytes);
            Optional<UnpackedCopy> copy =
                    chunked && file.gzipped() ? UnpackedCopy.of(file, progress) : Optional.empty();
            if (copy.isPresent()) {
                try (UnpackedCopy unpacked = copy.get()) {
                    new ChunkedReader(unpacked.file(), dialect, table, chunkBytes, progress).read();
                }
            } else if (chunked && !file.gzipped()) {
                new ChunkedReader(file, dialect, table, chunkBytes, progress).read();
            } else {
                BodyReader.read(
                        file,
                        dialect,
                        dialect.offset(),
                        dialect.line(),
                        dialect.layout().lastLine(lines),
                        table,
                        progress);
            }
            return table.buildUnlessEmpty(file.name());
        }
    }
}
