package diamonddicing.table.internal.read.file;

import com.github.luben.zstd.ZstdInputStream;
import diamonddicing.table.InputException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The ways in which a single file may be packed. */
@SuppressWarnings("ImmutableEnumChecker") // A pattern holds no state.
public enum Packing {
    NONE("(?!)"),
    GZIP("1f8b"),
    BZIP2("425a683[1-9](314159265359|177245385090)"),
    XZ("fd377a585a00"),
    ZSTANDARD("28b52ffd|5.2a4d18");

    static final int HEAD_BYTES = 10;
    private static final int BUFFER_BYTES = 1 << 16;

    private final Pattern signature;

    Packing(String signature) {
        this.signature = Pattern.compile(signature);
    }

    static Packing of(byte[] head) {
        String hex = HexFormat.of().formatHex(head, 0, Math.min(HEAD_BYTES, head.length));
        return Stream.of(values())
                .filter(packing -> packing.signature.matcher(hex).lookingAt())
                .findFirst()
                .orElse(NONE);
    }

    /** Files joined end to end are read through, as parallel packers write them. */
    InputStream unpack(String name, InputStream packed) throws IOException {
        if (this == NONE || this == GZIP) {
            return this == NONE ? packed : new GZIPInputStream(packed, BUFFER_BYTES);
        }
        InputStream buffered = new BufferedInputStream(packed, BUFFER_BYTES);
        return new FilterInputStream(explained(name, () -> open(name, buffered))) {
            @Override
            public int read(byte[] into, int from, int length) throws IOException {
                return explained(name, () -> in.read(into, from, length));
            }

            /** A decoder's own answer may fail on damage, and nobody needs it. */
            @Override
            public int available() {
                return 0;
            }
        };
    }

    private InputStream open(String name, InputStream packed) throws IOException {
        if (this == BZIP2) {
            return new BZip2CompressorInputStream(packed, true);
        }
        if (this == XZ) {
            return new XZInputStream(packed, (int)
                    Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 3 / 1024));
        }
        try {
            return Zstandard.open(packed);
        } catch (LinkageError absent) {
            throw new InputException(
                    name
                            + " is packed with Zstandard, and the library for that, zstd-jni, is missing or does not run here."
                            + " Unpack it first, with zstd -d.",
                    absent);
        }
    }

    private interface Step<T> {
        T take() throws IOException;
    }

    /** Each decoder has words and exceptions of its own for damage. */
    private static <T> T explained(String name, Step<T> step) throws IOException {
        try {
            return step.take();
        } catch (MemoryLimitException e) {
            throw new InputException(name + " needs more memory to unpack than there is. Unpack it first.", e);
        } catch (IOException | IndexOutOfBoundsException e) {
            throw (ZipException) new ZipException("It does not unpack").initCause(e);
        }
    }

    /** A class of its own, so that the others load without this optional library. */
    private static final class Zstandard {
        /** That of {@code zstd --long=31}, with which large public dumps are packed. */
        private static final int WIDEST_WINDOW_BITS = 31;

        static InputStream open(InputStream packed) throws IOException {
            return new ZstdInputStream(packed).setLongMax(WIDEST_WINDOW_BITS);
        }
    }
}
