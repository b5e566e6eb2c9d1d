package diamonddicing.table.internal.read.file;

import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file's bytes, unpacked if it is packed, whatever its name. */
public record TextFile(Path path, String name, Packing packing) {
    private static final int BUFFER_BYTES = 1 << 16;

    public static TextFile of(Path path, String name) throws IOException {
        if (Files.isDirectory(path)) {
            throw new InputException(name + " is a folder, not a table.");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new TextFile(path, name, Packing.of(in.readNBytes(Packing.HEAD_BYTES)));
        }
    }

    public boolean isPacked() {
        return packing != Packing.NONE;
    }

    /** Starts at an offset in the unpacked bytes. Reading reports progress, and stops if cancelled. */
    public InputStream open(long offset, Progress progress) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(path);
        try {
            double size = Math.max(1, channel.size());
            String stage = "Reading " + name;
            InputStream watched =
                    new FilterInputStream(Channels.newInputStream(channel.position(isPacked() ? 0 : offset))) {
                        @Override
                        public int read(byte[] into, int from, int length) throws IOException {
                            progress.advance(stage, channel.position() / size);
                            return super.read(into, from, length);
                        }
                    };
            InputStream bytes = new BufferedInputStream(packing.unpack(name, watched), BUFFER_BYTES);
            bytes.skipNBytes(isPacked() ? offset : 0);
            return bytes;
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    public byte[] head(int length) throws IOException {
        try (InputStream in = open(0, Progress.NONE)) {
            return in.readNBytes(length);
        }
    }

    /** Where a line starts, in an encoding whose line ends are ASCII's. The first line starts at {@code first}. */
    public long offsetOfLine(long line, long first, Progress progress) throws IOException {
        try (InputStream in = open(first, progress)) {
            long offset = first;
            int next = in.read();
            for (long current = 1; current < line && next >= 0; offset++) {
                int passed = next;
                next = in.read();
                current += passed == '\n' || (passed == '\r' && next != '\n') ? 1 : 0;
            }
            return offset;
        }
    }
}
