package diamonddicing.sql;

import diamonddicing.cube.CellLayout;
import diamonddicing.cube.Cells;
import diamonddicing.cube.Page;
import diamonddicing.work.Progress;
import java.sql.Connection;
import java.sql.SQLException;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;

/** Loads cells through DuckDB's bulk interface. It stands apart so that DuckDB's classes load only when it runs. */
final class CellAppender {
    private CellAppender() {}

    /** Returns the number of cells. */
    static long append(Cells source, int fields, Connection connection, String table, Progress progress)
            throws SQLException {
        CellLayout layout = source.layout();
        int codes = layout.isGrouped() ? fields + 1 : fields;
        long[] buffer = source.newBuffer();
        long done = 0;
        try (DuckDBAppender appender =
                connection.unwrap(DuckDBConnection.class).createAppender("temp", "main", table)) {
            for (Page page : source.pages()) {
                progress.advance("Copying the cells into DuckDB", (double) done / source.count());
                long[] cells = page.open(buffer);
                for (int at = 0; at < page.length(); at += layout.stride(), done++) {
                    appender.beginRow();
                    for (int field = 0; field < codes; field++) {
                        appender.append(layout.code(cells, at, field));
                    }
                    if (layout.weighted()) {
                        appender.append(layout.weight(cells, at));
                    }
                    appender.endRow();
                }
            }
            // Closing would flush too, but hides a failure.
            appender.flush();
        }
        return done;
    }
}
