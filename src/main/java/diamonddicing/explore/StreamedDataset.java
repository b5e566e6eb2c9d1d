package diamonddicing.explore;

import diamonddicing.explore.internal.DicedCubes;
import diamonddicing.sql.internal.stream.StreamedTable;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.work.Progress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table in a database, or in Parquet, whose cubes are made on this computer. */
final class StreamedDataset implements Dataset {
    private final String title;
    private final StreamedTable table;
    private final DicedCubes diced = new DicedCubes();
    private @Nullable Catalog catalog;

    StreamedDataset(DatabaseSource source) {
        title = source.title();
        table = new StreamedTable(source.database(), source.table());
    }

    @Override
    public synchronized Catalog catalog(Progress progress) {
        if (catalog == null) {
            catalog = table.catalog(progress);
        }
        return catalog;
    }

    @Override
    public synchronized List<String> columns(Progress progress) {
        return table.columns(progress);
    }

    @Override
    public synchronized LoadedCube load(CubeSpec spec, Progress progress) {
        RollUp rolled = table.rollUp(spec, progress);
        return new LocalCube(table.holdsEveryColumn() ? rolled : diced.remember(spec, rolled));
    }

    @Override
    public synchronized Table table(Progress progress) {
        Table read = table.table(progress);
        // The table is live, and the cube may have been made of fewer columns, fetched earlier.
        if (!diced.comeFrom(read, progress)) {
            throw new InputException(title + " has changed since it was diced. Reload it, then try again.");
        }
        return read;
    }

    @Override
    public synchronized void close() {
        table.close();
    }
}
