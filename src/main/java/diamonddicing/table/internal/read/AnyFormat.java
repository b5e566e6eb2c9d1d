package diamonddicing.table.internal.read;

import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.read.archive.Archive;
import diamonddicing.table.internal.read.archive.Entries;
import diamonddicing.table.internal.read.archive.EntryCopy;
import diamonddicing.table.internal.read.archive.Tar;
import diamonddicing.table.internal.read.file.Decoding;
import diamonddicing.table.internal.read.file.Encoding;
import diamonddicing.table.internal.read.file.FileKind;
import diamonddicing.table.internal.read.file.OtherFormats;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.table.internal.read.file.Zip;
import diamonddicing.table.internal.read.graph.AttributeList;
import diamonddicing.table.internal.read.graph.IdBlocks;
import diamonddicing.table.internal.read.graph.LinkWords;
import diamonddicing.table.internal.read.graph.MatrixMarket;
import diamonddicing.table.internal.read.json.JsonReader;
import diamonddicing.table.internal.read.json.JsonText;
import diamonddicing.table.internal.read.list.ListRows;
import diamonddicing.table.internal.read.network.Networks;
import diamonddicing.table.internal.read.pivot.Tidying;
import diamonddicing.table.internal.read.sheet.Workbook;
import diamonddicing.table.internal.read.text.TextReader;
import diamonddicing.table.internal.store.ColumnPlan;
import diamonddicing.table.internal.store.StoredTable;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Tells a file's format, and hands it to that format's reader. */
public final class AnyFormat {
    private static final int TRIAL_LINES = 1000;

    private final ImportOptions options;
    private final long lines;
    private final ColumnPlan plan;
    private final Findings findings;
    private final Progress progress;

    private AnyFormat(ImportOptions options, long lines, ColumnPlan plan, Findings findings, Progress progress) {
        this.options = options;
        this.lines = lines;
        this.plan = plan;
        this.findings = findings;
        this.progress = progress;
    }

    public static StoredTable read(Path path, ImportOptions options, long lines, Findings findings, Progress progress) {
        return read(path, options, lines, ColumnPlan.ALL, findings, progress);
    }

    /** Reads the header and up to {@code lines} lines below it. */
    public static StoredTable read(
            Path path, ImportOptions options, long lines, ColumnPlan plan, Findings findings, Progress progress) {
        try {
            return new AnyFormat(options, lines, plan, findings, progress)
                    .read(TextFile.of(path, String.valueOf(path.getFileName())), false);
        } catch (IOException e) {
            throw InputException.of("read", path, e);
        }
    }

    private StoredTable read(TextFile file, boolean inArchive) throws IOException {
        byte[] head = file.head(FileKind.HEAD_BYTES);
        if (Tar.recognises(head)) {
            return readEntry(new Tar(file, progress), inArchive);
        }
        OtherFormats.refuseBinary(file.name(), head);
        if (file.isPacked() && (FileKind.isZip(head) || FileKind.isOle(head))) {
            throw new InputException(file.name() + " is a packed workbook or zip archive. Unpack it first.");
        }
        if (FileKind.isZip(head)) {
            try (Zip zip = Zip.open(file)) {
                if (!zip.isDocument()) {
                    return readEntry(Archive.of(zip), inArchive);
                }
                refuseEntry(file, inArchive);
                return tidy(Workbook.read(zip, options, lines, findings, progress));
            }
        }
        refuseEntry(file, inArchive);
        if (FileKind.isOle(head)) {
            return tidy(Workbook.readXls(file, options, lines, findings, progress));
        }
        refuse(ReadingOption.SHEET, file.name() + " is not a workbook, so it has no sheets.");
        return Decoding.read(file, options, findings, progress, encoding -> readText(file, encoding));
    }

    private void refuseEntry(TextFile file, boolean inArchive) {
        if (!inArchive) {
            refuse(ReadingOption.ENTRY, file.name() + " is not an archive, so it has no entries.");
        }
    }

    private void refuse(ReadingOption option, String reason) {
        if (option.in(options).isPresent()) {
            throw new InputException(reason);
        }
    }

    /** The copy is gone afterwards, so no column may be left to be read from it later. */
    private StoredTable readEntry(Archive archive, boolean inArchive) throws IOException {
        if (inArchive) {
            throw new InputException(archive.name() + " is an archive inside an archive. Unpack the outer one first.");
        }
        Archive.Entry entry = Entries.choose(archive, options, findings);
        AnyFormat inner = new AnyFormat(options, lines, ColumnPlan.ALL, findings, progress);
        // An array that is asked for may start anywhere.
        if (ReadingOption.ARRAY.in(options).isEmpty()) {
            try (EntryCopy start = EntryCopy.ofStart(archive, entry, progress)) {
                if (start.whole() || lines < Long.MAX_VALUE) {
                    return inner.read(start.file(), true);
                }
                // What is no table is refused before gigabytes of it are unpacked.
                new AnyFormat(options, TRIAL_LINES, ColumnPlan.ALL, new Findings(), progress)
                        .read(start.file(), true)
                        .close();
            }
        }
        try (EntryCopy all = EntryCopy.ofAll(archive, entry, progress)) {
            return inner.read(all.file(), true);
        }
    }

    private StoredTable readText(TextFile file, Encoding encoding) throws IOException {
        String start = encoding.start(file);
        // One who says how the lines split, or where the table starts, wants them read as delimited text.
        boolean split = ReadingOption.SEPARATOR.in(options).isPresent();
        boolean delimited = split || ReadingOption.SKIP_LINES.in(options).isPresent();
        if (!delimited) {
            OtherFormats.refuseText(file.name(), start);
        }
        Optional<JsonText> json = split ? Optional.empty() : JsonText.of(file, encoding, start, options);
        if (json.isPresent()) {
            return JsonReader.read(json.get(), options, lines, plan, findings, progress);
        }
        refuse(ReadingOption.ARRAY, file.name() + " is not JSON, so it has no arrays.");
        if (!delimited && FileKind.isMatrixMarket(start)) {
            return MatrixMarket.read(file, encoding, options, lines, findings, progress);
        }
        if (!delimited && !ListRows.areAsked(options)) {
            Optional<StoredTable> network = new Networks(file, encoding, progress).read(start, lines, findings);
            if (network.isPresent()) {
                return network.get();
            }
            if (IdBlocks.recognises(start)) {
                return IdBlocks.read(file, encoding, start, lines, findings, progress);
            }
        }

        if (!delimited && AttributeList.recognises(start)) {
            return LinkWords.inComments(start, AttributeList.read(file, encoding, lines, findings, progress));
        }
        return LinkWords.inComments(
                start, tidy(TextReader.read(file, encoding, options, lines, plan, findings, progress)));
    }

    private StoredTable tidy(StoredTable table) {
        return ListRows.areAsked(options)
                ? table
                : LinkWords.inTypeColumn(Tidying.apply(table, options, findings, progress));
    }
}
