package diamonddicing.sql.internal.session;

import diamonddicing.sql.Logins;
import diamonddicing.table.internal.options.OptionKind;
import diamonddicing.table.internal.options.Spelling;

/** The choices about a table in a database, beside {@link diamonddicing.table.internal.options.ReadingOption#TABLE}. */
@SuppressWarnings("ImmutableEnumChecker") // A spelling's check holds no state.
public enum DatabaseOption implements OptionKind {
    JDBC(Spelling.text(
            "URL",
            "Read from a database in place of FILE, such as jdbc:postgresql://host/sales. The password is asked for, or taken from "
                    + Logins.PASSWORD_VARIABLE + ".")),
    SPARK(
            Spelling.text(
                    "sc://HOST:PORT",
                    "Dice on a Spark cluster, through Spark Connect. --table names a table, or a path there to Parquet or CSV. A token is given as a password is.")),
    USER(Spelling.text("NAME", "The database user.")),
    DICE_IN(Spelling.text(
            "app|database",
            "Stream the cube here (default), or dice in the database (default with --spark or --engine sql).")),
    DRIVER(
            Spelling.text(
                    "JAR|FOLDER",
                    "The JDBC driver of an engine other than PostgreSQL, MariaDB, MySQL, SQLite and DuckDB; or the folder of Spark's client.")),
    GENERIC_SQL(Spelling.toggle("Send only SELECT, CREATE TABLE AS and DROP, whatever the engine.")),
    SAVE_TABLE(Spelling.text(
            "NAME", "Save the retained rows as a new table in the database. An existing table is never replaced."));

    private final Spelling spelling;

    DatabaseOption(Spelling spelling) {
        this.spelling = spelling;
    }

    @Override
    public Spelling spelling() {
        return spelling;
    }
}
