package diamonddicing.sql.internal.parquet;

import java.util.Optional;
import java.util.regex.Pattern;

/** What the names in a folder of Parquet parts tell, on this computer or on a cluster. */
public final class PartNames {
    /** Hive and Athena give their parts names that start with a number and have no ending. */
    private static final Pattern PART = Pattern.compile("(?is).*\\.(parquet|parq|pq)|(\\d{6,}_|part-\\d)[^.]*");

    private static final Pattern SPARE_COPY =
            Pattern.compile("(?is).*(~|\\.(bak|old|orig|tmp|part|inprogress|_COPYING_))");

    private static final Pattern TRANSACTION = Pattern.compile("-tid-(\\d+)-");

    /** Databricks marks each write with these, followed by the number of its transaction. */
    public static final String STARTED = "_started_";

    public static final String COMMITTED = "_committed_";

    /** The folder in which Spark's streaming lists the parts that it has finished. */
    public static final String STREAM_LOG = "_spark_metadata";

    private PartNames() {}

    /** Whether it is a part whatever it holds, so that a damaged one is reported and not passed over. */
    public static boolean isSurelyPart(String name) {
        return PART.matcher(name).matches();
    }

    /** Such as _SUCCESS, _temporary and .part-0.crc. */
    static boolean isBookkeeping(String name) {
        return name.startsWith("_") || name.startsWith(".");
    }

    /** Whether a file is no part whatever it holds, such as a backup or an unfinished upload. */
    public static boolean isNeverPart(String name) {
        return isBookkeeping(name) || SPARE_COPY.matcher(name).matches();
    }

    /** The number of the transaction in which Databricks wrote a part. */
    public static Optional<String> transaction(String name) {
        return TRANSACTION.matcher(name).results().map(found -> found.group(1)).findFirst();
    }
}
