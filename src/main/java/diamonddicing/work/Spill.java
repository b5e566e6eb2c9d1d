package diamonddicing.work;

import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Decides which of a structure's parts stay on the heap, and holds the scratch file for the rest. Thread-safe. */
public final class Spill implements AutoCloseable {
    private final AtomicLong heapLeft;
    private @Nullable BinaryFile file;

    public Spill(long heapBytes) {
        heapLeft = new AtomicLong(heapBytes);
    }

    /** Whether this many more bytes may stay on the heap. Once the answer is no, it stays no. */
    public boolean reserve(long bytes) {
        return heapLeft.addAndGet(-bytes) >= 0;
    }

    public synchronized BinaryFile file() {
        if (file == null) {
            file = BinaryFile.scratch();
        }
        return file;
    }

    @Override
    public synchronized void close() {
        if (file != null) {
            file.close();
        }
    }
}
