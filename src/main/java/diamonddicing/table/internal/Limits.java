package diamonddicing.table.internal;

import java.util.Locale;

/** The sizes past which a file is refused. They keep a refusal quick, and possible in a small heap. */
public final class Limits {
    /** As many as a spreadsheet has. */
    public static final int COLUMNS = 16_384;

    /** A cross-table in text is unpivoted as it is read, so it may be wider. */
    public static final int CROSS_TABLE_COLUMNS = 200_000;

    public static final int FIELD_CHARS = 1_000_000;
    public static final int ROW_CHARS = 2_000_000;

    /** Unpacked. A full sheet of a million rows and fifty columns takes about 2 GB. */
    public static final long WORKBOOK_BYTES = 4L << 30;

    private Limits() {}

    public static String number(long whole) {
        return String.format(Locale.ROOT, "%,d", whole);
    }

    /** "1 line", "2,000 lines". */
    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
