package diamonddicing.sql.internal.session;

import diamonddicing.sql.Database;
import diamonddicing.sql.DatabaseException;
import diamonddicing.sql.Logins;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.table.InputException;
import java.sql.SQLException;
import java.util.Set;

/** Puts a driver's failure into plain words, with no password in them or in their cause. */
public final class SqlFailures {
    private static final Set<Integer> MARIADB_DENIED = Set.of(1044, 1142, 1143, 1227, 1290, 1792);

    private static final String NO_SUCH_TABLE = "42P01";

    private SqlFailures() {}

    static RuntimeException connecting(Database database, SQLException failure) {
        SQLException cause = scrubbed(database, failure);
        if (database.isInFile()) {
            return new InputException("Could not read " + database.place() + ". " + said(cause), cause);
        }
        if (!isLogin(cause)) {
            return new InputException("Could not connect to " + database.place() + ". " + said(cause), cause);
        }
        boolean given = Logins.password(database).isPresent()
                || !Logins.address(database).equals(database.url());
        boolean spark = database.dialect() == SqlDialect.SPARK;
        return new InputException(
                given
                        ? database.place() + " did not accept the "
                                + (spark ? "token. " : "user name or the password. ") + said(cause)
                        : database.place() + " needs "
                                + (spark ? "a token, given as the password." : "a user name and a password."),
                cause);
    }

    static RuntimeException lost(Database database, SQLException failure) {
        return new DatabaseException(
                "The connection to " + database.place() + " was lost. Try again once it is back.",
                scrubbed(database, failure));
    }

    /** A statement of a session that only reads. */
    static RuntimeException reading(Database database, SQLException failure) {
        SQLException cause = scrubbed(database, failure);
        if (database.dialect() == SqlDialect.SQLITE) {
            return new InputException("Could not read " + database.place() + ". " + said(cause), cause);
        }
        return isDenied(database, cause)
                ? new InputException("This user lacks the right to read that table. " + said(cause), cause)
                : new DatabaseException(failedIn(database) + said(cause), cause);
    }

    /** A statement of a session that dices. Streaming needs few and plain ones, so it is the way out. */
    static RuntimeException dicing(Database database, Sql statement, SQLException failure) {
        SQLException cause = scrubbed(database, failure);
        boolean denied = isDenied(database, cause);
        if (database.place().isEmpty() || (denied && !statement.text().matches("(?s)(CREATE|SELECT \\* INTO) .*"))) {
            return reading(database, failure);
        }
        String reason = failedIn(database);
        if (denied) {
            reason = "Dicing in the database needs the right to create scratch tables, which this user lacks. ";
        } else if (database.dialect() == SqlDialect.POSTGRESQL && NO_SUCH_TABLE.equals(cause.getSQLState())) {
            reason += "Behind a pooler such as PgBouncer, temporary tables get lost; generic SQL makes ordinary ones. ";
        }
        InputException refusal = new InputException(
                reason + "Stream the cube instead: that needs only the right to read. " + said(cause), Streaming.FIX);
        refusal.initCause(cause);
        return refusal;
    }

    private static String failedIn(Database database) {
        return "A statement failed in " + (database.place().isEmpty() ? "DuckDB" : database.place()) + ". ";
    }

    private static boolean isDenied(Database database, SQLException cause) {
        return Set.of("42501", "25006", "90096").contains(String.valueOf(cause.getSQLState()))
                || (SqlDialect.of(database.url()) == SqlDialect.MARIADB
                        && MARIADB_DENIED.contains(cause.getErrorCode()));
    }

    /** PostgreSQL's driver gives 08004 when it has no password to offer. */
    public static boolean isLogin(SQLException failure) {
        String state = String.valueOf(failure.getSQLState());
        return state.startsWith("28")
                || (state.equals("08004")
                        && String.valueOf(failure.getMessage()).contains("password"));
    }

    static String said(SQLException cause) {
        return "The database said: "
                + String.valueOf(cause.getMessage())
                        .lines()
                        .findFirst()
                        .orElse("")
                        .replaceFirst("^(\\(conn=\\d+\\) |ERROR: |FATAL: )", "");
    }

    private static SQLException scrubbed(Database database, SQLException failure) {
        SQLException copy = new SQLException(
                Logins.scrub(database, String.valueOf(failure.getMessage())),
                failure.getSQLState(),
                failure.getErrorCode());
        copy.setStackTrace(failure.getStackTrace());
        return copy;
    }
}
