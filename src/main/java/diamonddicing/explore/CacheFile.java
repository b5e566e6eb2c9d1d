package diamonddicing.explore;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Page;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Totals;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RollUp;
import diamonddicing.work.BinaryFile;
import diamonddicing.work.Progress;
import diamonddicing.work.Workers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * One file of the cube cache: pages of cells, a description, and a footer that locates the description. Every part has
 * a CRC-32C, and all are checked before any is used.
 */
final class CacheFile {
    /** Changes whenever the layout of the file, or of a cell, does. */
    static final long VERSION = 1;

    private static final int FOOTER_LONGS = 4;
    private static final ObjectInputFilter OWN_TYPES =
            ObjectInputFilter.Config.createFilter("diamonddicing.**;java.lang.*;java.util.*;!*");

    private record Axis(String name, List<String> values) implements Serializable {}

    private record Description(
            List<Axis> axes,
            Aggregator aggregator,
            String measure,
            int decimals,
            long[] totals,
            long total,
            long largestCell,
            Stored[] pages,
            LoadReport report)
            implements Serializable {}

    private record Stored(long position, int length, long checksum) implements Serializable {}

    private CacheFile() {}

    static void write(Path path, RollUp rollUp, Progress progress) throws IOException {
        Cells cells = rollUp.cube().cells();
        Totals totals = rollUp.cube().totals();
        Axes axes = totals.axes();
        try (BinaryFile file = BinaryFile.openToWrite(path)) {
            Stored[] pages = new Stored[cells.pages().size()];
            new Workers<>(cells::newBuffer).run(0, pages.length, (buffer, p) -> {
                progress.advance("Keeping the cube for next time", (double) p / pages.length);
                Page page = cells.pages().get(p);
                CRC32C crc = new CRC32C();
                pages[p] =
                        new Stored(file.append(page.open(buffer), page.length(), crc), page.length(), crc.getValue());
            });
            finish(
                    file,
                    new Description(
                            axes.dimensions().stream()
                                    .map(dimension -> new Axis(dimension.name(), dimension.values()))
                                    .toList(),
                            axes.aggregator(),
                            axes.measure(),
                            axes.scale().decimals(),
                            IntStream.range(0, axes.sliceCount())
                                    .mapToLong(totals::get)
                                    .toArray(),
                            totals.total(),
                            totals.largestCell(),
                            pages,
                            rollUp.report()));
        }
    }

    /** A file with a description and no cells. */
    static void write(Path path, Serializable description) throws IOException {
        try (BinaryFile file = BinaryFile.openToWrite(path)) {
            finish(file, description);
        }
    }

    private static void finish(BinaryFile file, Serializable description) throws IOException {
        ByteArrayOutputStream serial = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(serial)) {
            out.writeObject(description);
        }
        byte[] bytes = serial.toByteArray();
        long position = file.append(bytes, bytes.length);
        file.append(new long[] {VERSION, position, bytes.length, checksum(bytes)}, FOOTER_LONGS);
    }

    static <T> T read(Path path, Class<T> type) throws IOException {
        try (BinaryFile file = BinaryFile.openToRead(path)) {
            return describe(file, type);
        }
    }

    /** The cells stay in the file, which the cube keeps open. Filling the heap with them costs more than it saves. */
    static RollUp readCube(Path path, Progress progress) throws IOException {
        BinaryFile file = BinaryFile.openToRead(path);
        try {
            Description read = describe(file, Description.class);
            Axes axes = new Axes(
                    read.axes().stream()
                            .map(axis -> new Dimension(axis.name(), axis.values()))
                            .toList(),
                    read.aggregator(),
                    read.measure(),
                    new Scale(read.decimals()));
            Cells cells = new Cells(new CellLayout(axes), checkedPages(file, read.pages(), progress), file::close);
            return new RollUp(
                    new Cube(cells, new Totals(axes, read.totals(), cells.count(), read.total(), read.largestCell())),
                    read.report());
        } catch (IOException | RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    private static List<Page> checkedPages(BinaryFile file, Stored[] stored, Progress progress) {
        Page[] pages = new Page[stored.length];
        new Workers<>(CRC32C::new).run(0, pages.length, (crc, p) -> {
            progress.advance("Checking the cached cube", (double) p / pages.length);
            crc.reset();
            file.addTo(crc, stored[p].position(), stored[p].length());
            if (crc.getValue() != stored[p].checksum()) {
                throw new UncheckedIOException(damaged());
            }
            pages[p] = new Page.OnDisk(file, stored[p].position(), stored[p].length());
        });
        return List.of(pages);
    }

    private static <T> T describe(BinaryFile file, Class<T> type) throws IOException {
        long[] footer = new long[FOOTER_LONGS];
        long end = file.size() - (long) FOOTER_LONGS * Long.BYTES;
        file.read(Math.max(0, end), footer, 0, FOOTER_LONGS);
        if (footer[0] != VERSION
                || footer[1] < 0
                || footer[2] != (int) footer[2]
                || footer[2] < 0
                || footer[1] + footer[2] != end) {
            throw damaged();
        }
        byte[] bytes = new byte[(int) footer[2]];
        file.read(footer[1], bytes, 0, bytes.length);
        if (checksum(bytes) != footer[3]) {
            throw damaged();
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(OWN_TYPES);
            return type.cast(in.readObject());
        } catch (ClassNotFoundException | ClassCastException e) {
            throw new IOException(e);
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return crc.getValue();
    }

    private static IOException damaged() {
        return new IOException("the cache file is damaged");
    }
}
