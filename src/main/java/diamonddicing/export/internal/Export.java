package diamonddicing.export.internal;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.cores.CoreNumbers;
import diamonddicing.export.Contents;
import diamonddicing.export.Destination;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.zip.GZIPOutputStream;

/**
 * A diamond's rows or values as a table, or the diamond as a graph.
 *
 * @param cube is asked only for core numbers and graphs, and is not closed
 */
public record Export(Settings settings, Dataset dataset, Supplier<LoadedCube> cube, Diamond diamond, Choices choices) {
    private static final int GZIP_BUFFER_BYTES = 1 << 16;

    /** The retained rows, for a spreadsheet. */
    public static Export of(Settings settings, Dataset dataset, LoadedCube cube, Diamond diamond) {
        return new Export(settings, dataset, () -> cube, diamond, new Choices(Contents.RETAINED, Style.SPREADSHEET));
    }

    public Export with(Choices changed) {
        return new Export(settings, dataset, cube, diamond, changed);
    }

    public Export withContents(Contents changed) {
        return with(new Choices(changed, choices.style(), choices.renumbered(), choices.widened()));
    }

    public Export withStyle(Style changed) {
        return with(new Choices(choices.contents(), changed, choices.renumbered(), choices.widened()));
    }

    /** Where the numbers of a renumbered export are listed. */
    public static Path mapOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".map.csv");
    }

    /** The name picks the {@link FileFormat}, and .gz packs it. Returns the rows below the header, or the links. */
    public long write(Path file, Progress progress) {
        choices.check(settings.source(), FileFormat.of(file));
        Destination.check(file, settings);
        if (!choices.renumbered()) {
            return replace(file, Optional.empty(), progress);
        }
        Destination.check(mapOf(file), settings);
        Renumbering numbers = new Renumbering(diamond.kept());
        AtomicLong rows = new AtomicLong();
        // One inside the other, so that a failure leaves neither file new.
        Destination.replace(mapOf(file), out -> {
            numbers.writeMap(new TextWriter(out, TextFormat.of(',', choices.style() == Style.SPREADSHEET)));
            out.flush();
            rows.set(replace(file, Optional.of(numbers), progress));
        });
        return rows.get();
    }

    /** Writes CSV in UTF-8, or text like the source. Each write to the stream is of whole rows. */
    public long write(OutputStream out, Progress progress) throws IOException {
        choices.check(settings.source(), FileFormat.CSV);
        if (choices.renumbered()) {
            throw new IllegalStateException("Renumbered rows need a file, for their map to go beside");
        }
        return writeText(out, ',', Optional.empty(), progress);
    }

    private long replace(Path file, Optional<Renumbering> numbers, Progress progress) {
        AtomicLong rows = new AtomicLong();
        Destination.replace(file, out -> {
            try (OutputStream bytes = FileFormat.isGzipped(file) ? new GZIPOutputStream(out, GZIP_BUFFER_BYTES) : out) {
                rows.set(
                        switch (FileFormat.of(file)) {
                            case WORKBOOK -> writeWorkbook(bytes, numbers, progress);
                            case GRAPHML, GEXF -> writeGraph(bytes, FileFormat.of(file), progress);
                            case TSV -> writeText(bytes, '\t', numbers, progress);
                            case CSV, REPORT -> writeText(bytes, ',', numbers, progress);
                        });
            }
        });
        return rows.get();
    }

    private long writeGraph(OutputStream out, FileFormat format, Progress progress) throws IOException {
        Graph.check(settings.spec());
        Graph graph = new Graph(cube.get(), settings, diamond, progress);
        if (format == FileFormat.GEXF) {
            Gexf.write(graph, out);
        } else {
            GraphMl.write(graph, out);
        }
        return diamond.kept().cells();
    }

    private long writeWorkbook(OutputStream out, Optional<Renumbering> numbers, Progress progress) throws IOException {
        SheetWriter sheets = new SheetWriter(out, choices.contents().title());
        long count;
        if (choices.contents().isRows()) {
            try (RowSelection rows = new RowSelection(this, numbers, progress)) {
                count = new WorkbookRows(rows, settings.spec()).write(sheets, progress);
            }
        } else {
            count = writeValues(sheets, progress);
        }
        for (int d = 0;
                choices.contents() == Contents.VALUES && d < diamond.axes().dimensionCount();
                d++) {
            sheets.nextSheet(diamond.axes().dimension(d).name());
            new ValueTotals(settings, diamond).writeRanked(d, sheets, progress);
        }
        sheets.finish();
        return count;
    }

    private long writeText(OutputStream out, char separator, Optional<Renumbering> numbers, Progress progress)
            throws IOException {
        TextFormat format = choices.style() == Style.SOURCE
                ? TextFormat.like(settings.source(), progress)
                : TextFormat.of(separator, choices.style() == Style.SPREADSHEET);
        if (!choices.contents().isRows()) {
            TextWriter writer = new TextWriter(out, format);
            long count = writeValues(writer, progress);
            writer.finish();
            return count;
        }
        try (RowSelection rows = new RowSelection(this, numbers, progress)) {
            return TextRows.write(rows, format, out, progress);
        }
    }

    private long writeValues(RowWriter writer, Progress progress) throws IOException {
        return choices.contents() == Contents.CORES
                ? ValueTable.writeCores(CoreNumbers.of(cube.get(), settings, progress), writer, progress)
                : new ValueTotals(settings, diamond).writeAll(writer, progress);
    }
}
