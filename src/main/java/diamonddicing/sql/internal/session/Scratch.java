package diamonddicing.sql.internal.session;

import diamonddicing.sql.Database;
import diamonddicing.sql.DatabaseException;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** The scratch tables of one session. Their names are unique, and closing it, or the app, drops those that are left. */
public final class Scratch implements AutoCloseable {
    private static final long DROP_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final Session session;
    private final String prefix = ScratchRun.newPrefix();
    private final AtomicInteger made = new AtomicInteger();
    private final Set<String> tables = ConcurrentHashMap.newKeySet();
    private final Thread onExit = new Thread(this::release, "sql-clean-up");

    /** Opens a session of its own. */
    public Scratch(Database database, Progress progress) {
        if (database.dialect() == SqlDialect.SQLITE) {
            throw Streaming.needed("An SQLite file is only ever read, so it cannot be diced in place.");
        }
        session = Session.openToDice(database, progress);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public Session session() {
        return session;
    }

    /** Counts the table as made from now on, since a statement that seems to fail may yet have made it. */
    public String newTable(String role) {
        String name = prefix + role + made.incrementAndGet();
        tables.add(name);
        return name;
    }

    /** Never fails, and is not cancelled with the work. What cannot be dropped now is tried again on closing. */
    public void drop(String table) {
        drop(session, table);
    }

    private void drop(Session through, String table) {
        long start = System.nanoTime();
        Progress patient = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean isCancelled() {
                return System.nanoTime() - start > DROP_NANOS;
            }
        };
        try {
            through.execute(Sql.of(through.dialect().dropTable(table)), patient);
            tables.remove(table);
        } catch (DatabaseException | InputException | CancellationException e) {
            // It was never made, or the connection is gone.
        }
    }

    private void release() {
        session.closeAfter(() -> {
            // A pooler keeps the server's connection, and its temporary tables with it.
            if (session.dialect() != SqlDialect.DUCKDB && !tables.isEmpty() && session.isAlive()) {
                List.copyOf(tables).forEach(this::drop);
            }
        });
        if (!session.dialect().hasTemporaryTables() && !tables.isEmpty()) {
            // These tables outlive their connection. A new one reaches them even if that one was cut.
            try (Session fresh = Session.open(session.database(), Progress.NONE)) {
                List.copyOf(tables).forEach(table -> drop(fresh, table));
            } catch (DatabaseException | InputException e) {
                System.err.println("Warning: the tables named " + prefix + "… could not be dropped. " + e.getMessage()
                        + " The command “scratch” removes them.");
            }
        }
    }

    @Override
    public void close() {
        try {
            if (Runtime.getRuntime().removeShutdownHook(onExit)) {
                release();
            }
        } catch (IllegalStateException exiting) {
            // The hook is doing it.
        }
    }
}
