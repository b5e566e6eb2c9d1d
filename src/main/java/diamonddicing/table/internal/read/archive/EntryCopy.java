package diamonddicing.table.internal.read.archive;

import diamonddicing.table.InputException;
import diamonddicing.table.internal.Limits;
import diamonddicing.table.internal.read.file.FileKind;
import diamonddicing.table.internal.read.file.TextFile;
import diamonddicing.work.DiskException;
import diamonddicing.work.Progress;
import diamonddicing.work.ScratchFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.UUID;

/**
 * A scratch copy of a file in an archive, or of its start. Closing it deletes it.
 *
 * @param whole whether it has all of the file
 */
public record EntryCopy(TextFile file, boolean whole) implements AutoCloseable {
    /** Enough for a preview, and for any refusal that a file's first rows can earn. */
    private static final long START_BYTES = 32L << 20;

    private static final int BUFFER_BYTES = 1 << 18;

    /** What has no use in part is copied whole. */
    public static EntryCopy ofStart(Archive archive, Archive.Entry entry, Progress progress) throws IOException {
        return of(archive, entry, START_BYTES, progress);
    }

    public static EntryCopy ofAll(Archive archive, Archive.Entry entry, Progress progress) throws IOException {
        return of(archive, entry, Long.MAX_VALUE, progress);
    }

    private static EntryCopy of(Archive archive, Archive.Entry entry, long enough, Progress progress)
            throws IOException {
        String name = "“" + entry.name() + "” in " + archive.name();
        if (entry.size() > Limits.WORKBOOK_BYTES) {
            throw new InputException(name + " unpacks to more than " + Limits.number(Limits.WORKBOOK_BYTES >> 20)
                    + " MB, the limit. Unpack it first: it may then be of any size.");
        }
        Path path = ScratchFolder.get().resolve(UUID.randomUUID() + ".entry");
        try (InputStream in = archive.open(entry, progress)) {
            long copied = 0;
            long most = enough;
            try (OutputStream out = Files.newOutputStream(path)) {
                byte[] buffer = new byte[BUFFER_BYTES];
                for (int read; copied <= most && (read = in.readNBytes(buffer, 0, buffer.length)) > 0; copied += read) {
                    if (copied == 0 && FileKind.isOfUseOnlyWhole(Arrays.copyOf(buffer, FileKind.HEAD_BYTES))) {
                        most = Long.MAX_VALUE;
                    }
                    write(out, buffer, read);
                }
            }
            return new EntryCopy(TextFile.of(path, name), copied <= most);
        } catch (IOException | RuntimeException e) {
            ScratchFolder.delete(path);
            throw e;
        }
    }

    /** A full disk is no fault of the archive. */
    private static void write(OutputStream out, byte[] bytes, int length) {
        try {
            out.write(bytes, 0, length);
        } catch (IOException e) {
            throw new DiskException(ScratchFolder.get(), e);
        }
    }

    @Override
    public void close() {
        ScratchFolder.delete(file.path());
    }
}
