package diamonddicing.cube;

import diamonddicing.work.BinaryFile;
import diamonddicing.work.Spill;
import java.util.Arrays;

/** A run of packed cells, on the heap or in a file. Never changed once made. */
public sealed interface Page {
    /** Its size in longs. */
    int length();

    void copyTo(int from, long[] into, int offset, int count);

    /** The cells: the page's own array, or {@code buffer} filled from disk. Callers only read it. */
    long[] open(long[] buffer);

    /** Keeps the first {@code length} longs, wherever the spill has room. */
    static Page store(long[] cells, int length, Spill spill) {
        if (length == 0 || spill.reserve((long) length * Long.BYTES)) {
            return new InMemory(Arrays.copyOf(cells, length));
        }
        BinaryFile file = spill.file();
        return new OnDisk(file, file.append(cells, length), length);
    }

    /** A page on the heap. */
    record InMemory(long[] cells) implements Page {
        @Override
        public int length() {
            return cells.length;
        }

        @Override
        public void copyTo(int from, long[] into, int offset, int count) {
            System.arraycopy(cells, from, into, offset, count);
        }

        @Override
        public long[] open(long[] buffer) {
            return cells;
        }
    }

    /** A page that starts {@code position} bytes into a file. */
    record OnDisk(BinaryFile file, long position, int length) implements Page {
        @Override
        public void copyTo(int from, long[] into, int offset, int count) {
            file.read(position + (long) from * Long.BYTES, into, offset, count);
        }

        @Override
        public long[] open(long[] buffer) {
            copyTo(0, buffer, 0, length);
            return buffer;
        }
    }
}
