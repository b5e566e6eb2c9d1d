package diamonddicing.table.internal.read.file;

import diamonddicing.work.Progress;
import diamonddicing.work.ScratchFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/** A scratch copy of a large packed file, which can then be read on all cores. Closing it deletes it. */
public record UnpackedCopy(TextFile file) implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 18;

    /** Empty if the disk is short of room or the file is damaged. Reading it as a stream then says what is wrong, if anything. */
    public static Optional<UnpackedCopy> of(TextFile packed, Progress progress) {
        Path path = ScratchFolder.get().resolve(UUID.randomUUID() + ".txt");
        boolean complete = false;
        try {
            complete = copy(packed, path, progress);
            return complete
                    ? Optional.of(new UnpackedCopy(new TextFile(path, packed.name(), Packing.NONE)))
                    : Optional.empty();
        } catch (IOException noCopy) {
            return Optional.empty();
        } finally {
            if (!complete) {
                ScratchFolder.delete(path);
            }
        }
    }

    private static boolean copy(TextFile packed, Path path, Progress progress) throws IOException {
        try (InputStream in = packed.open(0, progress.renamed("Unpacking " + packed.name()));
                OutputStream out = Files.newOutputStream(path)) {
            long room = Files.getFileStore(path).getUsableSpace() / 4;
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int read; room >= 0 && (read = in.read(buffer)) >= 0; room -= read) {
                out.write(buffer, 0, read);
            }
            return room >= 0;
        }
    }

    @Override
    public void close() {
        ScratchFolder.delete(file.path());
    }
}
