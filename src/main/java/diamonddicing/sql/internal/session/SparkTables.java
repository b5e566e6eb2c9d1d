package diamonddicing.sql.internal.session;

import diamonddicing.sql.DatabaseException;
import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.sql.internal.dialect.SqlDialect;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cluster's tables, and the files that serve as tables there. */
final class SparkTables {
    private static final Pattern PATH = Pattern.compile("(?s).*/.*");
    private static final Pattern TEXT_FILE = Pattern.compile("(?is).*\\.(csv|tsv)(\\.(gz|bz2))?/?");
    private static final Quoting QUOTING = new Quoting("`");

    /** A view of the session's own, which goes with it. */
    private static final String FILES = "diamond_files";

    private SparkTables() {}

    static List<TableName> list(Session session, Progress progress) {
        String own = column(session, "SELECT current_database()", 1, progress).get(0);
        List<TableName> found = new ArrayList<>();
        for (String listed : column(session, "SHOW SCHEMAS", 1, progress)) {
            // Spark lists an unusual name in its quotes.
            String schema = listed.startsWith("`")
                    ? listed.substring(1, listed.length() - 1).replace("``", "`")
                    : listed;
            column(session, "SHOW TABLES IN " + QUOTING.name(schema), 2, progress).stream()
                    .filter(name -> !name.equals(FILES) && !name.equals(ClusterFolder.LISTING))
                    .forEach(name ->
                            found.add(new TableName(schema, name, schema.equals(own) ? name : schema + "." + name)));
        }
        return found;
    }

    static List<String> column(Session session, String select, int column, Progress progress) {
        return session.query(Sql.of(select), 0, progress, rows -> {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(column));
            }
            return values;
        });
    }

    /** Tries the name as it stands, since listing takes a statement for each schema. */
    static Optional<TableName> find(Session session, String typed, Progress progress) {
        if (PATH.matcher(typed).matches()) {
            return Optional.of(viewOf(session, typed, progress));
        }
        int dot = typed.indexOf('.');
        TableName table = new TableName(typed.substring(0, Math.max(0, dot)), typed.substring(dot + 1), typed);
        Sql probe = Sql.of("SELECT 1 FROM " + QUOTING.table(table) + " WHERE 1 = 0");
        return Optional.of(table)
                .filter(found ->
                        !typed.isEmpty() && failureOf(session, probe, progress).isEmpty());
    }

    /** Every field of a text file stays text: Spark's own guess would take 007 for 7. */
    private static TableName viewOf(Session session, String path, Progress progress) {
        Matcher text = TEXT_FILE.matcher(path);
        String format = text.matches()
                ? "csv OPTIONS (header 'true', multiLine 'true', escape '\"', mode 'FAILFAST', enforceSchema 'false', sep '"
                        + (text.group(1).equalsIgnoreCase("tsv") ? "\\t" : ",") + "', "
                : "parquet OPTIONS (mergeSchema 'true', " + new ClusterFolder(session, path, progress).partFilter();
        Sql view = Sql.of("CREATE OR REPLACE TEMPORARY VIEW " + FILES + " USING " + format + "path "
                + SqlDialect.SPARK.literal(path) + ")");
        Optional<SQLException> failure = failureOf(session, view, progress);
        if (failure.filter(cause -> String.valueOf(cause.getMessage()).contains("CANNOT_MERGE"))
                .isPresent()) {
            throw new InputException(
                    "The parts in " + path + " give one column different types, which Spark cannot read together."
                            + " Write them again with one type, or copy the folder to this computer and open it there.");
        } else if (failure.isPresent()) {
            throw new InputException(
                    "The cluster could not read " + path + " as " + (text.matches() ? "CSV" : "Parquet")
                            + ". A path is one on the cluster, and a folder of CSV files is named folder/*.csv. "
                            + SqlFailures.said(failure.get()));
        }
        return new TableName("", FILES, path);
    }

    /** A refusal of the statement. A lost connection or a cancel is thrown. */
    static Optional<SQLException> failureOf(Session session, Sql statement, Progress progress) {
        try {
            session.execute(statement, progress);
            return Optional.empty();
        } catch (InputException | DatabaseException e) {
            if (e.getCause() instanceof SQLException cause && session.isAlive()) {
                return Optional.of(cause);
            }
            throw e;
        }
    }
}
