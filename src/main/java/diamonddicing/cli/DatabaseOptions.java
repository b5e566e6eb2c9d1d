package diamonddicing.cli;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.sql.Database;
import diamonddicing.sql.Logins;
import diamonddicing.table.InputException;
import diamonddicing.table.Option;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that name a table in a database. */
final class DatabaseOptions {
    @CommandLine.Option(
            names = "--jdbc",
            paramLabel = "URL",
            description =
                    "Read from a database in place of FILE, such as jdbc:postgresql://host/sales. The password is asked for, or taken from "
                            + Logins.PASSWORD_VARIABLE + ".")
    private @Nullable String url;

    @CommandLine.Option(
            names = "--table",
            paramLabel = "NAME",
            description = "The table or view of --jdbc or of a DuckDB file.")
    private @Nullable String table;

    @CommandLine.Option(names = "--user", paramLabel = "NAME", description = "The database user.")
    private String user = "";

    @CommandLine.Option(
            names = "--dice-in",
            paramLabel = "app|database",
            description = "Stream the cube here (default), or dice in the database (default with --engine sql).")
    private @Nullable String diceIn;

    @CommandLine.Option(
            names = "--driver",
            paramLabel = "JAR",
            description = "The JDBC driver of an engine other than PostgreSQL, MariaDB, MySQL and DuckDB.")
    private @Nullable Path driver;

    @CommandLine.Option(
            names = "--generic-sql",
            description = "Send only SELECT, CREATE TABLE AS and DROP, whatever the engine.")
    private boolean generic;

    Optional<Source> source(boolean sqlEngine) {
        return Optional.ofNullable(url)
                .map(address -> new DatabaseSource(
                        Database.typed(address, user, Optional.ofNullable(driver), generic),
                        "",
                        sqlEngine ? DatabaseSource.DiceIn.DATABASE : DatabaseSource.DiceIn.APP));
    }

    /** Applies the flags to settings, saved or new, and asks for a password if one is needed and someone is there. */
    Settings applyTo(Settings given, Terminal terminal) {
        Settings settings = given;
        if (given.source() instanceof DatabaseSource source) {
            Database database = withFlags(source.database());
            askForPassword(database, terminal);
            settings = given.withSource(new DatabaseSource(database, source.table(), source.diceIn()));
        } else if (!user.isEmpty() || driver != null || generic || diceIn != null) {
            throw new InputException("--user, --driver, --dice-in and --generic-sql go with --jdbc.");
        } else if (table != null && !(given.source() instanceof FileSource file && Database.isFile(file.file()))) {
            throw new InputException("--table goes with --jdbc or a DuckDB file.");
        }
        settings = table == null ? settings : settings.with(new Option("table", table));
        return diceIn == null ? settings : settings.with(new Option("dice-in", diceIn));
    }

    private Database withFlags(Database database) {
        Optional<Path> jar = Optional.ofNullable(driver).map(Path::toAbsolutePath);
        jar.ifPresent(Logins::trustDriver);
        return new Database(
                database.url(),
                user.isEmpty() ? database.user() : user,
                jar.or(database::driver),
                generic || database.generic());
    }

    private static void askForPassword(Database database, Terminal terminal) {
        try {
            database.check(terminal);
        } catch (InputException e) {
            if (!Logins.refused(e) || System.getenv(Logins.PASSWORD_VARIABLE) != null) {
                throw e;
            }
            terminal.endProgress();
            char[] typed = Optional.ofNullable(System.console())
                    .map(console -> console.readPassword("Password for %s: ", database.place()))
                    .orElseThrow(() -> new InputException(
                            e.getMessage() + " Name the user with --user, and put the password in "
                                    + Logins.PASSWORD_VARIABLE + ".",
                            e));
            Logins.keepPassword(database, new String(typed));
        }
    }
}
