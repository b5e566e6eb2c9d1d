package diamonddicing.sql.internal.session;

import diamonddicing.sql.Database;
import diamonddicing.sql.DatabaseException;
import diamonddicing.sql.Logins;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.spark.SparkConnection;
import diamonddicing.table.InputException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;

/** Finds the one driver that an address needs. {@code DriverManager} would load them all. */
public final class Drivers {
    private static final int CONNECT_SECONDS = 15;
    private static final Pattern LOOPBACK =
            Pattern.compile("jdbc:\\w+://(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?([/?].*)?");

    private Drivers() {}

    public static Connection connect(Database database) throws SQLException {
        SqlDialect engine = SqlDialect.of(database.url());
        if (engine == SqlDialect.DUCKDB) {
            return DuckDb.open(database.place());
        }
        if (database.dialect() == SqlDialect.SQLITE) {
            return Sqlite.open(bundled(engine, database).get(0), database.place());
        }
        if (engine == SqlDialect.SPARK) {
            return SparkConnection.open(
                    database.driver().map(Jars::trusted).orElseGet(SparkAddOn::installed),
                    Logins.address(database),
                    database.user(),
                    Logins.password(database));
        }
        Properties properties = properties(engine);
        if (engine == SqlDialect.MARIADB && LOOPBACK.matcher(database.url()).matches()) {
            // Without TLS, MySQL 8's default login needs the server's public key. Nobody can swap it on loopback.
            properties.setProperty("allowPublicKeyRetrieval", "true");
            if (database.driver().isEmpty() && !database.url().matches("(?is).*[?&][^=&]*ssl.*")) {
                // The driver insists on TLS, which a server on this computer seldom offers. The address can ask for it.
                properties.setProperty("sslMode", "disable");
            }
        }
        if (!database.user().isEmpty()) {
            properties.setProperty("user", database.user());
        }
        Logins.password(database).ifPresent(password -> properties.setProperty("password", password));
        String url = Logins.address(database);
        if (database.driver().isEmpty()) {
            url = url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:");
        }
        for (Driver driver : database.driver().map(Drivers::inJars).orElseGet(() -> bundled(engine, database))) {
            Connection connection = driver.connect(url, properties);
            if (connection != null) {
                return connection;
            }
        }
        throw new InputException("The driver does not understand the address " + database.url() + ".");
    }

    private static Properties properties(SqlDialect engine) {
        Properties properties = new Properties();
        if (engine == SqlDialect.POSTGRESQL) {
            properties.putAll(Map.of(
                    "ApplicationName", "Diamond Dicing",
                    "loginTimeout", String.valueOf(CONNECT_SECONDS),
                    // A named statement would stay on a pooler's connection, and clash with the next client's.
                    "prepareThreshold", "0",
                    // The app's name then goes with the login, and not in a SET.
                    "assumeMinServerVersion", "9.1",
                    "tcpKeepAlive", "true"));
        } else if (engine == SqlDialect.MARIADB) {
            properties.putAll(Map.of(
                    "connectTimeout", String.valueOf(CONNECT_SECONDS * 1000),
                    "allowLocalInfile", "false",
                    "tinyInt1isBit", "false",
                    "yearIsDateType", "false",
                    // For MySQL's own driver, which otherwise holds a whole result in memory.
                    "useCursorFetch", "true"));
        }
        return properties;
    }

    private static List<Driver> bundled(SqlDialect engine, Database database) {
        String name = switch (engine) {
            case POSTGRESQL -> "org.postgresql.Driver";
            case MARIADB -> "org.mariadb.jdbc.Driver";
            case SQLITE -> "org.sqlite.JDBC";
            default ->
                throw new InputException("No driver for " + database.place()
                        + " comes with the app. Give the engine's JDBC driver jar (--driver on the command line).");
        };
        // These drivers log to standard error, addresses and all. Their failures reach the user as messages.
        System.setProperty("mariadb.logging.disable", "true");
        Quiet.POSTGRESQL.setLevel(java.util.logging.Level.OFF);
        try {
            return List.of(Class.forName(name)
                    .asSubclass(Driver.class)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException e) {
            throw new DatabaseException(
                    "The driver for " + database.place() + " is missing from this copy of the app.", e);
        }
    }

    /** A logger forgets its level once nothing refers to it. */
    private static final class Quiet {
        static final java.util.logging.Logger POSTGRESQL = java.util.logging.Logger.getLogger("org.postgresql");
    }

    private static List<Driver> inJars(Path jar) {
        try {
            ClassLoader loader = Jars.trusted(jar);
            List<Driver> drivers = ServiceLoader.load(Driver.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();
            if (drivers.isEmpty()) {
                throw new InputException(jar + " holds no JDBC driver.");
            }
            return drivers;
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException("The driver in " + jar + " could not be loaded: " + e.getMessage(), e);
        }
    }
}
