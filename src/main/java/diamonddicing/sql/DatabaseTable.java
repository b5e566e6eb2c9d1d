package diamonddicing.sql;

import diamonddicing.sql.internal.session.Session;
import diamonddicing.sql.internal.stream.StreamedTable;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;

/** Streams a table to this computer, where its rows meet the same rules as a file's. It needs only the right to read. */
public record DatabaseTable(Database database, String name) {
    /** The columns, and a first guess from the first rows. */
    public Catalog catalog(Progress progress) {
        try (StreamedTable table = open()) {
            return table.catalog(progress);
        }
    }

    /** Every row and column. The caller closes the result. */
    public Table table(Progress progress) {
        try (StreamedTable table = open()) {
            return table.ownTable(progress);
        }
    }

    /** Lets the database group the rows where that is sure to give the same cube, and otherwise reads them all. */
    public RollUp rollUp(CubeSpec spec, Progress progress) {
        try (StreamedTable table = open()) {
            return table.rollUp(spec, progress);
        }
    }

    /** For a caller who asks several questions, and then closes it. */
    @Internal
    public StreamedTable open() {
        return new StreamedTable(progress -> Session.open(database, progress), database.dialect(), name);
    }
}
