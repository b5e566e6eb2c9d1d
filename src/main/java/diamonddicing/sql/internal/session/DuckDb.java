package diamonddicing.sql.internal.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.sql.DatabaseException;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.sql.internal.parquet.ParquetView;
import diamonddicing.sql.internal.parquet.Signature;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import diamonddicing.work.ScratchFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import org.duckdb.DuckDBDriver;

/** The embedded engine. Each connection has a database of its own in memory, from which files are only read. */
public final class DuckDb {
    public static final String SCHEME = "jdbc:duckdb:";

    private DuckDb() {}

    /** Makes a source's tables appear. */
    private interface Attachment {
        void to(Statement statement) throws SQLException;
    }

    /** Shows the tables of a DuckDB file, a Parquet file or a folder of those, or none if {@code file} is empty. */
    public static Connection open(String file) throws SQLException {
        Attachment source =
                file.isEmpty() ? statement -> {} : attachment(Path.of(file).toAbsolutePath());
        Connection connection = start();
        try (Statement statement = connection.createStatement()) {
            // Or a moment's day would depend on the computer that reads it.
            statement.execute("SET TimeZone = 'UTC'");
            statement.execute("SET Calendar = 'gregorian'");
            source.to(statement);
            return connection;
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    /** For what only DuckDB's own kind of statement can do. It is cancelled as any other is. */
    public static <T> T withStatement(
            Session session, String sql, Progress progress, Session.Call<PreparedStatement, T> call) {
        return session.use(Sql.of(sql), progress, connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                CancelWatch watch = new CancelWatch(connection, statement, progress::isCancelled);
                try (watch) {
                    return call.apply(statement);
                }
            }
        });
    }

    private static Connection start() throws SQLException {
        Properties properties = new Properties();
        properties.putAll(Map.of(
                "autoinstall_known_extensions", "false",
                "autoload_known_extensions", "false",
                "jdbc_stream_results", "true",
                "memory_limit", Math.max(512, Runtime.getRuntime().maxMemory() >> 21) + "MiB",
                "temp_directory",
                        ScratchFolder.get()
                                .resolve("duckdb-" + UUID.randomUUID())
                                .toString()));
        try {
            loadLibrary();
            return new DuckDBDriver().connect(SCHEME, properties);
        } catch (ClassNotFoundException e) {
            throw new DatabaseException(
                    "Parquet files, DuckDB files and the SQL engine need org.duckdb:duckdb_jdbc on the class path.", e);
        } catch (LinkageError e) {
            throw new DatabaseException(
                    "DuckDB cannot run on this computer (" + System.getProperty("os.name") + ", "
                            + System.getProperty("os.arch")
                            + "). Parquet files, DuckDB files and the SQL engine need it;"
                            + " the other files and engines, and database servers, do not.",
                    e);
        }
    }

    /** Where its library is missing, the driver prints a stack trace before it fails. */
    private static synchronized void loadLibrary() throws ClassNotFoundException {
        PrintStream err = System.err;
        System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        try {
            Class.forName("org.duckdb.DuckDBNative");
        } finally {
            System.setErr(err);
        }
    }

    private static Attachment attachment(Path file) {
        if (Files.isDirectory(file)) {
            return statement -> ParquetView.ofFolder(statement, file);
        }
        Optional<Signature> signature;
        try {
            signature = Signature.of(file);
        } catch (IOException e) {
            throw InputException.of("read", file, e);
        }
        if (signature.equals(Optional.of(Signature.PARQUET))) {
            return statement -> ParquetView.ofFile(statement, file);
        }
        if (signature.equals(Optional.of(Signature.DUCKDB))) {
            return statement -> {
                statement.execute("ATTACH " + SqlDialect.DUCKDB.literal(file.toString())
                        + " AS opened_file (TYPE duckdb, READ_ONLY)");
                statement.execute("USE opened_file");
            };
        }
        throw new InputException(
                signature.isPresent()
                        ? file + " is an SQLite database. Open it as a file, or by the address " + Sqlite.SCHEME + file
                                + "."
                        : file + " is neither a Parquet file nor a database of DuckDB or SQLite.");
    }
}
