package diamonddicing.sql;

/** A database failed for a reason that the user's settings cannot mend. The message is in plain words. */
public final class DatabaseException extends RuntimeException {
    DatabaseException(String message, Throwable cause) {
        super(message, cause);
    }
}
