package diamonddicing.explore;

import diamonddicing.sql.Database;
import diamonddicing.sql.DatabaseCube;
import diamonddicing.sql.DatabaseTable;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Table;
import diamonddicing.work.Progress;
import org.jspecify.annotations.Nullable;

/** A table in a database. It holds no connection: each request makes its own, so a lost one is not remembered. */
final class DatabaseDataset implements Dataset {
    private final DatabaseSource source;
    private final DatabaseTable table;
    private final TableDataset rows;
    private @Nullable Catalog catalog;

    DatabaseDataset(DatabaseSource source) {
        this.source = source;
        table = new DatabaseTable(source.database(), source.table());
        rows = new TableDataset(table::table);
    }

    /** A Parquet file or a DuckDB database. */
    static Dataset of(FileSource file) {
        return new DatabaseDataset(new DatabaseSource(
                Database.inFile(file.file()), file.options().get("table").orElse(""), DatabaseSource.DiceIn.APP));
    }

    @Override
    public synchronized Catalog catalog(Progress progress) {
        if (catalog == null) {
            catalog = table.catalog(progress);
        }
        return catalog;
    }

    @Override
    public LoadedCube load(CubeSpec spec, Progress progress) {
        return source.diceIn() == DatabaseSource.DiceIn.APP
                ? new LocalCube(table.rollUp(spec, progress))
                : new RemoteCube(DatabaseCube.load(source.database(), source.table(), spec, progress));
    }

    @Override
    public Table table(Progress progress) {
        if (source.diceIn() == DatabaseSource.DiceIn.DATABASE) {
            throw RemoteCube.needsStreaming("Exporting rows");
        }
        return rows.table(progress);
    }

    @Override
    public void close() {
        rows.close();
    }
}
