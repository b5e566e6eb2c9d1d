package diamonddicing.table.internal.read.text;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.options.Quotes;
import diamonddicing.table.internal.read.file.Decoding;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.layout.BodyReader;
import diamonddicing.table.internal.read.layout.Layout;
import diamonddicing.table.internal.read.layout.LayoutGuess;
import diamonddicing.table.internal.read.layout.RawRow;
import diamonddicing.table.internal.read.layout.RawRows;
import diamonddicing.table.internal.read.list.ListRows;
import diamonddicing.table.internal.read.pivot.WideTable;
import diamonddicing.table.internal.store.ColumnPlan;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.table.internal.store.TableWriter;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** Reads a delimited file. */
public final class TextReader {

    private TextReader() {}

    /** Reads the header and up to {@code lines} lines below it. */
    public static StoredTable read(
            TextFile file,
            Encoding encoding,
            ImportOptions options,
            long lines,
            ColumnPlan plan,
            Findings findings,
            Progress progress)
            throws IOException {
        return read(file, encoding, options, lines, plan, ChunkedReader.CHUNK_BYTES, findings, progress);
    }

    public static StoredTable read(
            TextFile file, ImportOptions options, long lines, int chunkBytes, Findings findings, Progress progress)
            throws IOException {
        return Decoding.read(
                file,
                options,
                findings,
                progress,
                encoding -> read(file, encoding, options, lines, ColumnPlan.ALL, chunkBytes, findings, progress));
    }

    /** Reads numbers with spaces between, for a format that has said where they start and what they are. */
    public static StoredTable readSpaced(
            TextFile file, Encoding encoding, Layout layout, long lines, Findings findings, Progress progress)
            throws IOException {
        boolean single;
        try (LineFeed feed = new LineFeed(encoding.open(file, progress), 1)) {
            feed.advanceTo(layout.bodyLine());
            single = Objects.requireNonNullElse(feed.nextLine(), "").matches("\\S++( \\S++){1,3}\\R");
        }
        Syntax syntax = new Syntax(single ? " " : Syntax.SPACES, Quotes.NONE, Comments.ANY);
        try (TableWriter table = new TableWriter(layout.columns())) {
            table.addAll(findings);
            TextDialect dialect = TextDialect.of(file, encoding, syntax, layout, progress);
            TextBody.read(file, dialect, lines, chunks(layout, lines, ChunkedReader.CHUNK_BYTES), table, progress);
            return table.build();
        }
    }

    private static StoredTable read(
            TextFile file,
            Encoding encoding,
            ImportOptions options,
            long lines,
            ColumnPlan plan,
            int chunkBytes,
            Findings findings,
            Progress progress)
            throws IOException {
        TextDialect dialect = TextDialect.detect(file, encoding, options, findings, progress);
        Layout layout = dialect.layout();
        if (layout.columns().size() > Limits.COLUMNS) {
            return readWide(file, dialect, options, lines, findings, progress);
        }
        try (TableWriter table = new TableWriter(layout.columns())) {
            table.addAll(findings);
            table.setNumberHabit(dialect.numberHabit());
            if (ListRows.areAsked(options)) {
                try (LineFeed feed = dialect.openBody(file, progress)) {
                    RawRows items = ListRows.of(new CsvRows(feed, layout.bodyLine(), dialect.syntax()), options);
                    new BodyReader(layout, dialect.origin(), table).read(items, layout.lastLine(lines));
                }
            } else {
                table.setPlan(plan);
                TextBody.read(file, dialect, lines, chunks(layout, lines, chunkBytes), table, progress);
            }
            return table.buildUnlessEmpty(file.name());
        }
    }

    private static StoredTable readWide(
            TextFile file, TextDialect dialect, ImportOptions options, long lines, Findings findings, Progress progress)
            throws IOException {
        Layout layout = dialect.layout();
        List<RawRow> first;
        try (LineFeed feed = dialect.openBody(file, progress)) {
            first = new CsvRows(feed, layout.bodyLine(), dialect.syntax()).take(LayoutGuess.ROWS);
        }
        // A preview has enough with the rows that fit in memory at once.
        long lastLine = layout.lastLine(lines == Long.MAX_VALUE ? lines : Math.min(lines, first.size()));
        return WideTable.read(file.name(), layout, first, options, findings, (table, rows) -> {
            table.setNumberHabit(dialect.numberHabit());
            try (LineFeed feed = dialect.openBody(file, progress)) {
                new BodyReader(layout, dialect.origin(), table, rows)
                        .read(new CsvRows(feed, layout.bodyLine(), dialect.syntax()), lastLine);
            }
        });
    }

    /** Chunks are for reading to the end of the file. */
    private static int chunks(Layout layout, long lines, int chunkBytes) {
        return layout.lastLine(lines) == Long.MAX_VALUE ? chunkBytes : TextBody.NO_CHUNKS;
    }
}
