package diamonddicing.explore.internal.cache;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Page;
import diamonddicing.cube.Scale;
import diamonddicing.cube.Totals;
import diamonddicing.cube.internal.PackedTexts;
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
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * One file of the cube cache: pages of cells, values, totals, a description, and a footer that locates the description. Every part has
 * a CRC-32C, and all are checked before any is used.
 */
public final class CacheFile {
    /** Changes whenever the layout of the file, or of a cell, does. */
    public static final long VERSION = 2;

    private static final int FOOTER_LONGS = 4;
    private static final ObjectInputFilter OWN_TYPES =
            ObjectInputFilter.Config.createFilter("diamonddicing.**;java.lang.*;java.util.*;!*");

    /** {@code labels} is null if the values have none. */
    private record Axis(String name, StoredTexts[] values, StoredTexts @Nullable [] labels) implements Serializable {}

    private record StoredTexts(Stored bytes, Stored offsets) implements Serializable {}

    private record Description(
            List<Axis> axes,
            boolean network,
            Aggregator aggregator,
            String measure,
            int decimals,
            Stored totals,
            long total,
            long largestCell,
            Stored[] pages,
            LoadReport report)
            implements Serializable {}

    private record Stored(long position, int length, long checksum) implements Serializable {}

    private CacheFile() {}

    public static void write(Path path, RollUp rollUp) throws IOException {
        Cells cells = rollUp.cube().cells();
        Totals totals = rollUp.cube().totals();
        Axes axes = totals.axes();
        try (BinaryFile file = BinaryFile.openToWrite(path)) {
            long[] buffer = cells.newBuffer();
            Stored[] pages = cells.pages().stream()
                    .map(page -> store(file, page.open(buffer), page.length()))
                    .toArray(Stored[]::new);
            List<Axis> dimensions = IntStream.range(0, axes.dimensionCount())
                    .mapToObj(d -> new Axis(
                            axes.dimension(d).name(),
                            store(file, axes.dimension(d).values()),
                            axes.hasLabels(d) ? store(file, axes.labels(d)) : null))
                    .toList();
            finish(
                    file,
                    new Description(
                            dimensions,
                            axes.isNetwork(),
                            axes.aggregator(),
                            axes.measure(),
                            axes.scale().decimals(),
                            store(file, totals),
                            totals.total(),
                            totals.largestCell(),
                            pages,
                            rollUp.report()));
        }
    }

    private static Stored store(BinaryFile file, long[] longs, int length) {
        CRC32C crc = new CRC32C();
        return new Stored(file.append(longs, length, crc), length, crc.getValue());
    }

    /** A page at a time, since a small heap may have no room for a copy of them all. */
    private static Stored store(BinaryFile file, Totals totals) {
        CRC32C crc = new CRC32C();
        long position = file.size();
        int slices = totals.axes().sliceCount();
        long[] some = new long[Cells.PAGE_CELLS];
        for (int from = 0; from < slices; from += some.length) {
            int count = Math.min(some.length, slices - from);
            for (int at = 0; at < count; at++) {
                some[at] = totals.get(from + at);
            }
            file.append(some, count, crc);
        }
        return new Stored(position, slices, crc.getValue());
    }

    private static StoredTexts[] store(BinaryFile file, List<String> texts) {
        return PackedTexts.of(texts).segments().stream()
                .map(segment -> {
                    byte[] offsets = new byte[segment.offsets().length * Integer.BYTES];
                    asInts(offsets).put(segment.offsets());
                    return new StoredTexts(store(file, segment.bytes()), store(file, offsets));
                })
                .toArray(StoredTexts[]::new);
    }

    private static Stored store(BinaryFile file, byte[] bytes) {
        return new Stored(file.append(bytes, bytes.length), bytes.length, checksum(bytes));
    }

    private static IntBuffer asInts(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    }

    /** A file with a description and no cells. */
    public static void write(Path path, Serializable description) throws IOException {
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

    public static <T> T read(Path path, Class<T> type) throws IOException {
        try (BinaryFile file = BinaryFile.openToRead(path)) {
            return describe(file, type);
        }
    }

    /** The cells stay in the file, which the cube keeps open. Filling the heap with them costs more than it saves. */
    public static RollUp readCube(Path path, Progress progress) throws IOException {
        BinaryFile file = BinaryFile.openToRead(path);
        try {
            Description read = describe(file, Description.class);
            Axes axes = axes(file, read);
            long[] totals = new long[read.totals().length()];
            check(file, read.totals(), new CRC32C());
            file.read(read.totals().position(), totals, 0, totals.length);
            Cells cells = new Cells(new CellLayout(axes), checkedPages(file, read.pages(), progress), file::close);
            return new RollUp(
                    new Cube(cells, new Totals(axes, totals, cells.count(), read.total(), read.largestCell())),
                    read.report());
        } catch (IOException | RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    private static Axes axes(BinaryFile file, Description read) {
        List<Dimension> dimensions = read.axes().stream()
                .map(axis -> new Dimension(axis.name(), texts(file, axis.values())))
                .toList();
        Scale scale = new Scale(read.decimals());
        Axes axes = read.network()
                ? Axes.network(dimensions.get(0), read.aggregator(), read.measure(), scale)
                : new Axes(dimensions, read.aggregator(), read.measure(), scale);
        for (int d = 0; d < dimensions.size(); d++) {
            StoredTexts[] labels = read.axes().get(d).labels();
            axes = labels == null ? axes : axes.withLabels(d, texts(file, labels));
        }
        return axes;
    }

    private static List<String> texts(BinaryFile file, StoredTexts[] stored) {
        PackedTexts.Segment[] segments = new PackedTexts.Segment[stored.length];
        new Workers<>(Object::new).run(0, segments.length, (unused, s) -> {
            int[] offsets = new int[stored[s].offsets().length() / Integer.BYTES];
            asInts(checkedBytes(file, stored[s].offsets())).get(offsets);
            segments[s] = new PackedTexts.Segment(checkedBytes(file, stored[s].bytes()), offsets);
        });
        return new PackedTexts(List.of(segments));
    }

    private static byte[] checkedBytes(BinaryFile file, Stored stored) {
        byte[] bytes = new byte[stored.length()];
        file.read(stored.position(), bytes, 0, bytes.length);
        if (checksum(bytes) != stored.checksum()) {
            throw new UncheckedIOException(damaged());
        }
        return bytes;
    }

    private static void check(BinaryFile file, Stored longs, CRC32C crc) {
        crc.reset();
        file.addTo(crc, longs.position(), longs.length());
        if (crc.getValue() != longs.checksum()) {
            throw new UncheckedIOException(damaged());
        }
    }

    private static List<Page> checkedPages(BinaryFile file, Stored[] stored, Progress progress) {
        Page[] pages = new Page[stored.length];
        new Workers<>(CRC32C::new).run(0, pages.length, (crc, p) -> {
            progress.advance("Checking the cached cube", (double) p / pages.length);
            check(file, stored[p], crc);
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
