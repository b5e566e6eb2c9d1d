package diamonddicing.table.internal.read.file;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** Tells from a file's first bytes which reader it needs. */
public final class FileKind {
    public static final int HEAD_BYTES = 512;

    private static final Pattern MATRIX_MARKET = Pattern.compile("(?i)%%?MatrixMarket[\\s\\h]");

    private FileKind() {}

    public static boolean isZip(byte[] head) {
        return HexFormat.of().formatHex(head).matches("504b0(304|506).*");
    }

    /** The container of .xls files, and of any workbook with a password. */
    public static boolean isOle(byte[] head) {
        return HexFormat.of().formatHex(head).startsWith("d0cf11e0");
    }

    /** Workbooks are, and so is XML, whose nodes may all come before its first link. */
    public static boolean isOfUseOnlyWhole(byte[] head) {
        return isZip(head) || isOle(head) || (head.length > 0 && head[0] == '<');
    }

    public static boolean isMatrixMarket(String start) {
        return MATRIX_MARKET.matcher(start).lookingAt();
    }
}
