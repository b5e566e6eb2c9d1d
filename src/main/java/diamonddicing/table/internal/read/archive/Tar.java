package diamonddicing.table.internal.read.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.archive.Archive.Entry;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.work.Progress;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** A tar archive, packed or not. It has no list of its files, so it is read through once to make one. */
public final class Tar implements Archive {
    private static final int MOST_FILES = 100_000;

    /** Long names and attributes are read into memory, whatever length they claim. */
    private static final long HEADER_BYTES = 1 << 20;

    private static final long ALL_NAMES_CHARS = 16 << 20;

    private final TextFile file;
    private final List<Entry> entries = new ArrayList<>();

    public Tar(TextFile file, Progress progress) throws IOException {
        this.file = file;
        long chars = 0;
        try (Walk walk = new Walk(progress)) {
            for (TarArchiveEntry entry; (entry = walk.nextFile()) != null; ) {
                entries.add(new Entry(entry.getName().replaceFirst("^\\./", ""), entry.getRealSize(), entries.size()));
                chars += entry.getName().length();
                if (entries.size() > MOST_FILES || chars > ALL_NAMES_CHARS) {
                    throw new InputException(file.name() + " holds too many files: the limit is "
                            + Limits.number(MOST_FILES) + ". Unpack it first.");
                }
            }
        }
    }

    public static boolean recognises(byte[] head) {
        return TarArchiveInputStream.matches(head, head.length);
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public List<Entry> entries() {
        return entries;
    }

    @Override
    public InputStream open(Entry entry, Progress progress) throws IOException {
        Walk walk = new Walk(progress);
        try {
            for (int place = 0; place <= entry.place(); place++) {
                if (walk.nextFile() == null) {
                    throw new EOFException();
                }
            }
            return walk.tar;
        } catch (IOException | RuntimeException e) {
            walk.close();
            throw e;
        }
    }

    /** One pass over the archive. */
    private final class Walk implements AutoCloseable {
        private final TarArchiveInputStream tar;
        private long allowed = Long.MAX_VALUE;

        Walk(Progress progress) throws IOException {
            InputStream bytes = new FilterInputStream(file.open(0, progress.renamed("Unpacking " + file.name()))) {
                @Override
                public int read(byte[] into, int from, int length) throws IOException {
                    int read = super.read(into, from, length);
                    allowed -= read;
                    if (allowed < 0) {
                        throw new ZipException("A header is too long");
                    }
                    return read;
                }
            };
            tar = new TarArchiveInputStream(bytes, UTF_8.name());
        }

        @Nullable
        TarArchiveEntry nextFile() throws IOException {
            try {
                TarArchiveEntry entry;
                do {
                    // A sparse file may claim any size, but stores little.
                    if (tar.getCurrentEntry() != null && !tar.getCurrentEntry().isSparse()) {
                        tar.transferTo(OutputStream.nullOutputStream());
                    }
                    allowed = HEADER_BYTES
                            + (tar.getCurrentEntry() != null
                                            && tar.getCurrentEntry().isSparse()
                                    ? tar.getCurrentEntry().getSize()
                                    : 0);
                    entry = tar.getNextEntry();
                    allowed = Long.MAX_VALUE;
                    if (entry != null && !entry.isCheckSumOK()) {
                        throw new ZipException("A header does not match its checksum");
                    }
                } while (entry != null && (!entry.isFile() || entry.isSymbolicLink() || entry.isLink()));
                return entry;
            } catch (IOException | IllegalArgumentException e) {
                throw (ZipException) new ZipException("The archive is damaged").initCause(e);
            }
        }

        @Override
        public void close() throws IOException {
            tar.close();
        }
    }
}
