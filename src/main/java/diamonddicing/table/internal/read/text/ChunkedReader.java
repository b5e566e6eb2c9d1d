package diamonddicing.table.internal.read.text;

import diamonddicing.table.internal.options.Quotes;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.layout.BodyReader;
import diamonddicing.table.internal.read.scan.PlainScanner;
import diamonddicing.table.internal.read.scan.ScanRules;
import diamonddicing.table.internal.read.scan.ScannedFile;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.work.Progress;
import diamonddicing.work.ScratchFolder;
import diamonddicing.work.Workers;
import diamonddicing.work.internal.IoJobs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.OptionalLong;
import java.util.function.IntToLongFunction;

/**
 * Reads the body of a large file on all cores. Each chunk is scanned from its first line end, as if a row began there.
 * The pieces are then joined in order, and one is used only if the rows before it really end where it starts. Wherever a
 * row is not plain, Commons CSV takes over for a stretch, so the table and its errors are those of {@link BodyReader}.
 */
final class ChunkedReader {
    static final int CHUNK_BYTES = 4 << 20;
    /** Commons CSV is given a thousand lines at the least, to repay its start. Tests' small chunks get fewer. */
    private static final int CHUNK_BYTES_PER_STRETCH_LINE = 1 << 12;
    /** A file that keeps coming back to Commons CSV is left to it once stretches are this long. */
    private static final long LONGEST_STRETCH = 1 << 19;

    private final TextFile file;
    private final TextDialect dialect;
    private final TableWriter table;
    private final int chunkBytes;
    private final Progress progress;
    private final BodyReader careful;
    private long offset;
    private long line;
    private long stretch;

    ChunkedReader(TextFile file, TextDialect dialect, TableWriter table, int chunkBytes, Progress progress) {
        this.file = file;
        this.dialect = dialect;
        this.table = table;
        this.chunkBytes = chunkBytes;
        this.progress = progress;
        careful = new BodyReader(dialect.layout(), dialect.origin(), table);
        offset = dialect.offset();
        line = dialect.line();
    }

    /** A small file is read sooner than the scanners' buffers are made. */
    static boolean suits(TextFile file, TextDialect dialect, int chunkBytes) throws IOException {
        return dialect.syntax().quotes() != Quotes.BACKSLASH
                && !dialect.syntax().isSpaced()
                && dialect.line() >= dialect.layout().bodyLine()
                && Files.size(file.path()) > chunkBytes / (file.isPacked() ? 4 : 16)
                && rules(dialect).canScan();
    }

    static ScanRules rules(TextDialect dialect) {
        Syntax syntax = dialect.syntax();
        return new ScanRules(
                dialect.encoding().charset(),
                syntax.separator(),
                syntax.quotes() == Quotes.DOUBLED,
                syntax.commentMarks(),
                dialect.layout());
    }

    void read() throws IOException {
        try (FileChannel channel = FileChannel.open(file.path())) {
            long body = offset;
            long size = channel.size();
            IntToLongFunction border = chunk -> Math.min(size, body + (long) chunk * chunkBytes);
            PlainScanner.Piece[] pieces =
                    new PlainScanner.Piece[Math.toIntExact((size - body + chunkBytes - 1) / chunkBytes)];
            Workers<PlainScanner> scanners = newScanners();
            IoJobs.run(scanners, pieces.length, (scanner, chunk) -> {
                progress.advance("Reading " + file.name(), (double) chunk / pieces.length);
                long from = border.applyAsLong(chunk) - (chunk > 0 ? 1 : 0);
                pieces[chunk] = scanner.scan(channel, from, border.applyAsLong(chunk + 1), chunk > 0);
            });
            for (int chunk = 0; chunk < pieces.length; chunk++) {
                long limit = border.applyAsLong(chunk + 1);
                while (offset < limit) {
                    progress.checkCancelled();
                    take(
                            pieces[chunk].start() == offset
                                    ? pieces[chunk]
                                    : scanners.states().get(0).scan(channel, offset, limit, false));
                }
            }
            careful.finish();
        }
    }

    private Workers<PlainScanner> newScanners() {
        ScanRules rules = rules(dialect);
        // An unpacked copy is deleted once it has been read.
        ScannedFile origin = ScratchFolder.holds(file.path())
                ? null
                : new ScannedFile(file.path(), rules, table.uses(), table.lateBuilders());
        return new Workers<>(() -> new PlainScanner(rules, table.newBlockBuilder(), origin));
    }

    private void take(PlainScanner.Piece piece) throws IOException {
        long firstLine = line;
        table.addBlocks(
                piece.blocks().stream().map(block -> block.movedDown(firstLine)).toList());
        offset = piece.end();
        line += piece.rows();
        if (piece.stopped() || piece.rows() == 0) {
            long shortest = Math.max(1, chunkBytes / CHUNK_BYTES_PER_STRETCH_LINE);
            stretch = piece.rows() < stretch ? 2 * stretch : shortest;
            readCarefully(stretch > LONGEST_STRETCH ? Long.MAX_VALUE : line + stretch);
        }
    }

    private void readCarefully(long untilLine) throws IOException {
        try (LineFeed lines = new LineFeed(dialect.encoding().decode(file.open(offset, progress)), line)) {
            OptionalLong next =
                    careful.readUntil(new CsvRows(lines, line, dialect.syntax()), Long.MAX_VALUE, untilLine);
            offset = next.isPresent()
                    ? file.offsetOfLine(next.getAsLong() - line + 1, offset, progress)
                    : Long.MAX_VALUE;
            line = next.orElse(line);
        }
    }
}
