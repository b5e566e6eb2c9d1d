package diamonddicing.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Diamond;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.Settings;
import diamonddicing.table.CubeRows;
import diamonddicing.work.Progress;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * A diamond's rows, or its values, as a table.
 *
 * @param verbatim whether text is for a program and not a spreadsheet: no mark, LF line ends, formulas unguarded
 */
public record TableExport(Settings settings, Dataset dataset, Diamond diamond, Contents contents, boolean verbatim) {
    private static final String FLAG = "in_diamond";

    /** The name picks the format: .xlsx, .tsv, or else CSV, and .gz packs text. Returns the rows below the header. */
    public long write(Path file, Progress progress) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        AtomicLong rows = new AtomicLong();
        Destination.write(file, settings.source(), out -> {
            if (name.endsWith(".xlsx")) {
                rows.set(write(new SheetWriter(out, contents.title()), progress));
                return;
            }
            try (OutputStream bytes = name.endsWith(".gz") ? new GZIPOutputStream(out, 1 << 16) : out) {
                Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8), 1 << 16);
                rows.set(write(
                        new TextWriter(text, name.matches(".*\\.(tsv|tab)(\\.gz)?") ? '\t' : ',', verbatim), progress));
            }
        });
        return rows.get();
    }

    /** Writes CSV. */
    public long write(Writer out, Progress progress) throws IOException {
        return write(new TextWriter(out, ',', verbatim), progress);
    }

    private long write(RowWriter writer, Progress progress) throws IOException {
        long rows = contents == Contents.VALUES ? writeValues(writer, progress) : writeRows(writer, progress);
        writer.finish();
        return rows;
    }

    private long writeRows(RowWriter writer, Progress progress) throws IOException {
        CubeRows rows = new CubeRows(dataset.table(progress), settings.spec(), progress);
        List<Object> line = new ArrayList<>(rows.columns());
        if (contents == Contents.ALL) {
            line.add(Stream.iterate(FLAG, name -> name + "_")
                    .filter(name -> !rows.columns().contains(name))
                    .findFirst()
                    .orElseThrow());
        }
        writer.write(line);
        AtomicLong count = new AtomicLong();
        rows.forEach(
                diamond.kept(),
                (fields, retained) -> {
                    if (contents != Contents.ALL && retained != (contents == Contents.RETAINED)) {
                        return;
                    }
                    for (int column = 0; column < fields.size(); column++) {
                        Optional<BigDecimal> number =
                                writer.hasTypes() ? rows.number(column, fields.get(column)) : Optional.empty();
                        line.set(column, number.isPresent() ? number.get() : fields.get(column));
                    }
                    if (contents == Contents.ALL) {
                        line.set(fields.size(), String.valueOf(retained));
                    }
                    writer.write(line);
                    count.incrementAndGet();
                },
                progress);
        return count.get();
    }

    private long writeValues(RowWriter writer, Progress progress) throws IOException {
        Axes axes = diamond.axes();
        writer.write(List.of("dimension", "value", FLAG, "total_in_diamond", "total_in_cube", "carats"));
        long count = 0;
        for (int d = 0; d < axes.dimensionCount(); d++) {
            for (int slice : diamond.start().present(d).toArray()) {
                progress.advance("Writing the values", (double) slice / axes.sliceCount());
                boolean retained = diamond.kept().has(slice);
                writer.write(List.of(
                        axes.dimension(d).name(),
                        axes.valueOf(slice),
                        String.valueOf(retained),
                        retained ? axes.scale().toDecimal(diamond.kept().get(slice)) : "",
                        axes.scale().toDecimal(diamond.start().get(slice)),
                        settings.carats().get(d)));
                count++;
            }
        }
        return count;
    }
}
