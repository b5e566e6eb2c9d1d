package diamonddicing.explore;

import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32C;

/** Tells whether a file has the contents it had, on any machine and whatever its dates. */
public record Fingerprint(long size, String crc32c) {
    private static final int BUFFER_BYTES = 1 << 20;

    public static Fingerprint of(Path file, Progress progress) {
        try (FileChannel channel = FileChannel.open(file)) {
            CRC32C crc = new CRC32C();
            ByteBuffer buffer = ByteBuffer.allocateDirect(BUFFER_BYTES);
            long size = channel.size();
            while (channel.read(buffer.clear()) >= 0) {
                progress.advance("Checking " + file.getFileName(), (double) channel.position() / size);
                crc.update(buffer.flip());
            }
            return new Fingerprint(size, HexFormat.of().toHexDigits((int) crc.getValue()));
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
    }
}
