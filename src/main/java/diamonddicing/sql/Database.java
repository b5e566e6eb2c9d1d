package diamonddicing.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.parquet.Signature;
import diamonddicing.sql.internal.session.DuckDb;
import diamonddicing.sql.internal.session.Session;
import diamonddicing.sql.internal.session.Sqlite;
import diamonddicing.sql.internal.session.TableName;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How to reach a database. It never holds a password, so it is safe to save, log and show.
 *
 * @param user empty to leave it to the address or the driver
 * @param driver a jar or a folder of jars, for an engine whose driver is not bundled
 * @param generic whether to keep to the generic dialect although the address names a known engine
 */
public record Database(String url, String user, Optional<Path> driver, boolean generic) {
    private static final Pattern USER_INFO = Pattern.compile("^(jdbc:[\\w:-]+//)([^/:@?;]+)(?::(?!\\d+[;?])([^/]*))?@");

    public Database {
        if (!url.startsWith("jdbc:") && SqlDialect.of(url) != SqlDialect.SPARK) {
            throw new InputException(
                    "A database address starts with “jdbc:”, as in jdbc:postgresql://localhost/sales, or for Spark with “sc://”.");
        }
        if (url.matches("(?s)sc://[^/;]*@.*")) {
            throw new InputException("A Spark address has no login before its host. Give a token as the password.");
        }
        if (!Logins.withoutSecrets(url).equals(url)) {
            throw new InputException("A saved database address must not hold a password.");
        }
    }

    /** From an address as it was typed. Any password in it is taken out, and kept in memory only. */
    public static Database typed(String address, String user, Optional<Path> driver, boolean generic) {
        String url = address.strip()
                .replaceFirst("^postgres(ql)?://", "jdbc:postgresql://")
                .replaceFirst("^(mysql|mariadb)://", "jdbc:$1://");
        Matcher login = USER_INFO.matcher(url);
        boolean hasLogin = login.find();
        String full = hasLogin ? login.group(1) + url.substring(login.end()) : url;
        Database database = new Database(
                Logins.withoutSecrets(full),
                hasLogin && user.isEmpty() ? decode(login.group(2)) : user,
                driver.map(jar -> jar.toAbsolutePath().normalize()),
                generic);
        Logins.keepAddress(database, full);
        if (hasLogin && login.group(3) != null) {
            Logins.keepPassword(database, decode(login.group(3)));
        }
        database.driver().ifPresent(Logins::trustDriver);
        return database;
    }

    private static String decode(String escaped) {
        return URLDecoder.decode(escaped.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
    }

    /** A Parquet file or a database of DuckDB or SQLite, which is only ever read. */
    public static Database inFile(Path file) {
        boolean sqlite = Signature.ifReadable(file).equals(Optional.of(Signature.SQLITE));
        return new Database(
                (sqlite ? Sqlite.SCHEME : DuckDb.SCHEME) + file.toAbsolutePath(), "", Optional.empty(), false);
    }

    /** Judges by the name, or else by the first bytes, and loads nothing. A folder is taken for one of Parquet parts. */
    public static boolean isFile(Path file) {
        return Files.isDirectory(file)
                || String.valueOf(file.getFileName()).matches("(?is).*\\.(parquet|parq|pq|duckdb|ddb|db|sqlite3?)")
                || Signature.ifReadable(file).isPresent();
    }

    /** Whether an engine inside the app reads it, and no server. */
    @Internal
    public boolean isInFile() {
        return url.startsWith(DuckDb.SCHEME) || dialect() == SqlDialect.SQLITE;
    }

    /** Connects and hangs up, to learn whether the login is accepted. */
    public void check(Progress progress) {
        Session.open(this, progress).close();
    }

    /** The labels of the tables and views that the user can see. */
    public List<String> tables(Progress progress) {
        try (Session session = Session.open(this, progress)) {
            return TableName.list(session, progress).stream()
                    .map(TableName::label)
                    .toList();
        }
    }

    @Internal
    public SqlDialect dialect() {
        SqlDialect engine = SqlDialect.of(url);
        // With a driver of the user's own, SQLite is an engine like any other, and may be written to.
        boolean plain = engine == SqlDialect.SQLITE ? driver.isPresent() : generic && engine.hasTemporaryTables();
        return plain ? SqlDialect.GENERIC : engine;
    }

    /** For messages: the file, or the address without its parameters. */
    public String place() {
        return isInFile()
                ? url.replaceFirst("^jdbc:\\w+:", "")
                : url.replaceFirst("^jdbc:", "").replaceFirst("(?s)/?[?;].*|/$", "");
    }
}
