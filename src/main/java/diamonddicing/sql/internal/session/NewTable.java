package diamonddicing.sql.internal.session;

import diamonddicing.sql.internal.dialect.Sql;
import diamonddicing.table.InputException;
import diamonddicing.work.Progress;
import java.sql.SQLException;

/** A table that the user asks to have made, beside the one that is diced. None is ever replaced. */
public record NewTable(TableName name) {
    /** Refuses a name that is taken, in any letter case. {@code typed} may start with a schema. */
    public static NewTable beside(String source, String typed, Session session, Progress progress) {
        if (session.database().isInFile()) {
            throw new InputException(
                    "A Parquet, DuckDB or SQLite file is only ever read. Export the rows to a file instead.");
        }
        int dot = typed.indexOf('.');
        String plain = typed.substring(dot + 1);
        if (plain.isBlank() || dot == 0 || ScratchRun.isScratch(plain)) {
            throw new InputException("“" + typed + "” cannot be the name of the new table.");
        }
        String schema = dot > 0
                ? typed.substring(0, dot)
                : TableName.find(session, source, progress).schema();
        for (TableName table : TableName.list(session, progress)) {
            boolean sameSchema = schema.isEmpty()
                    ? table.label().equals(table.name())
                    : table.schema().equalsIgnoreCase(schema);
            if (sameSchema && table.name().equalsIgnoreCase(plain)) {
                throw new InputException("There is a table “" + table.label()
                        + "” already, and it is never replaced. Choose another name.");
            }
        }
        return new NewTable(new TableName(schema, plain, typed));
    }

    /** Returns the number of rows. The statement itself fails if the name has been taken meanwhile. */
    public long fill(Sql select, Session session, Progress progress) {
        String sql = Quoting.of(session, progress).table(name);
        progress.advance("Saving " + name.label(), Progress.UNKNOWN);
        try {
            session.execute(session.dialect().createTable(sql, false, select), progress);
        } catch (InputException e) {
            // Streaming, which the refusal offers, would not help here.
            throw e.getCause() instanceof SQLException cause
                    ? new InputException(
                            "Could not save the table “" + name.label() + "”. " + SqlFailures.said(cause), cause)
                    : e;
        }
        Sql count = Sql.of("SELECT " + session.dialect().countRows() + " FROM " + sql);
        return session.query(count, 0, progress, row -> row.next() ? row.getLong(1) : 0);
    }
}
