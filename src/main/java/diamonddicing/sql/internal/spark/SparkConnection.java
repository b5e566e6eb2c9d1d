package diamonddicing.sql.internal.spark;

import diamonddicing.table.InputException;
import java.nio.Buffer;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One Spark Connect session, as a {@link Connection}. Its settings are its own, and reach no other client. */
public final class SparkConnection {
    private static final String CLIENT = "org.apache.spark.sql.connect.client.";

    /** About a second in all. The client's own policy would keep a lost connection from being told for ten minutes. */
    private static final int RETRIES = 3;

    private static final int CONNECT_SECONDS = 30;

    private static final Map<String, String> SETTINGS = Map.of(
            "spark.sql.session.timeZone", "UTC",
            // An overflow must fail, and not give NULL.
            "spark.sql.ansi.enabled", "true",
            // The folders zip=007 and zip=7 hold different values.
            "spark.sql.sources.partitionColumnTypeInference.enabled", "false",
            // ${…} in a name is text.
            "spark.sql.variable.substitute", "false",
            "spark.sql.parser.escapedStringLiterals", "false",
            // Otherwise a malformed row passes unless its fault is in a column that is read.
            "spark.sql.csv.parser.columnPruning.enabled", "false");

    /** A logger forgets its level once nothing refers to it. */
    private static final java.util.logging.Logger GRPC_LOG = java.util.logging.Logger.getLogger("org.sparkproject");

    private final SparkObject session;
    private volatile boolean closed;

    private SparkConnection(SparkObject session) {
        this.session = session;
    }

    /** A token in the address wins over the one given beside it. */
    public static Connection open(ClassLoader client, String address, String user, Optional<String> token)
            throws SQLException {
        if (!Buffer.class.getModule().isOpen("java.nio", client.getUnnamedModule())) {
            throw new InputException(
                    "Spark's client needs Java started with --add-opens=java.base/java.nio=ALL-UNNAMED.");
        }
        // From Java 25, the client's own copy of Netty must be told that it may use the memory that Arrow needs.
        System.setProperty("org.sparkproject.io.netty.noUnsafe", "false");
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // The client's libraries find their parts through this loader when they first run.
        thread.setContextClassLoader(client);
        try {
            SparkConnection connection = new SparkConnection(newSession(client, address, user, token));
            connection.configure();
            return Facade.of(Connection.class, connection);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static SparkObject newSession(ClassLoader client, String address, String user, Optional<String> token)
            throws SQLException {
        silence(client);
        SparkObject builder =
                SparkObject.ofClass(client, CLIENT + "SparkConnectClient").call("builder");
        if (token.isPresent()) {
            builder.call("token", token.get());
        }
        if (!user.isEmpty()) {
            builder.call("userId", user);
        }
        builder.call("userAgent", "diamond-dicing")
                .call("connectionString", address)
                .call("retryPolicy", fewRetries(client));
        return SparkObject.ofClass(client, "org.apache.spark.sql.connect.SparkSession")
                .call("builder")
                .call("client", builder.call("build").get())
                .call("create");
    }

    /** The client would log to standard error, addresses and all. Its failures reach the user as messages. */
    private static void silence(ClassLoader client) throws SQLException {
        GRPC_LOG.setLevel(java.util.logging.Level.OFF);
        SparkObject log = SparkObject.ofClass(client, "org.apache.logging.log4j.LogManager")
                .call("getContext", client, false);
        Object off = SparkObject.ofClass(client, "org.apache.logging.log4j.Level")
                .call("valueOf", "OFF")
                .get();
        log.call("getConfiguration").call("getRootLogger").call("setLevel", off);
        log.call("updateLoggers");
    }

    /** The default policy, but for its first field. */
    private static Object fewRetries(ClassLoader client) throws SQLException {
        SparkObject policy = SparkObject.ofClass(client, CLIENT + "RetryPolicy").call("defaultPolicy");
        Object[] fields = new Object[(Integer) policy.call("productArity").get()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = policy.call("productElement", i).get();
        }
        fields[0] = SparkObject.ofClass(client, "scala.Option")
                .call("apply", RETRIES)
                .get();
        return policy.call("copy", fields).get();
    }

    private void configure() throws SQLException {
        try {
            ping(CONNECT_SECONDS);
            for (Map.Entry<String, String> setting : SETTINGS.entrySet()) {
                session.call("conf").call("set", setting.getKey(), setting.getValue());
            }
        } catch (SQLException e) {
            close();
            throw e;
        }
    }

    /** Returns one of our settings. The client has no time limit of its own for this. */
    private String ping(int seconds) throws SQLException {
        FutureTask<String> asking = new FutureTask<>(() -> session.call("conf")
                .call("get", "spark.sql.variable.substitute")
                .get()
                .toString());
        Thread thread = new Thread(asking, "spark-ping");
        thread.setDaemon(true);
        thread.start();
        try {
            return asking.get(seconds, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof SQLException failure ? failure : new SQLException(e);
        } catch (TimeoutException | InterruptedException e) {
            throw new SQLException("No answer came in " + seconds + " seconds.", e);
        }
    }

    public PreparedStatement prepareStatement(String sql) {
        return Facade.of(PreparedStatement.class, new SparkStatement(session, sql));
    }

    public DatabaseMetaData getMetaData() {
        return Facade.of(DatabaseMetaData.class, new Abilities());
    }

    /** A server that was restarted answers, but with a new session that lacks our settings. */
    public boolean isValid(int seconds) {
        try {
            return !closed && ping(seconds).equals("false");
        } catch (SQLException e) {
            return false;
        }
    }

    public void abort(Executor executor) {
        closed = true;
        executor.execute(this::hangUp);
    }

    /** Does not wait, since the client tells the server first, which may be out of reach. */
    public void close() {
        abort(work -> {
            Thread thread = new Thread(work, "spark-close");
            thread.setDaemon(true);
            thread.start();
        });
    }

    private void hangUp() {
        try {
            // Shutting the channel ends a call that waits for the server, and so must not wait for that server long.
            CompletableFuture.delayedExecutor(2, TimeUnit.SECONDS).execute(this::shutChannel);
            session.call("close");
        } catch (SQLException e) {
            // It is closed already.
        }
    }

    private void shutChannel() {
        try {
            session.call("client").call("shutdown");
        } catch (SQLException e) {
            // It is shut already.
        }
    }

    /** What the app asks of {@link DatabaseMetaData}. */
    public static final class Abilities {
        public boolean supportsTransactions() {
            return false;
        }

        public String getIdentifierQuoteString() {
            return "`";
        }
    }
}
