package diamonddicing.explore;

import diamonddicing.explore.internal.DicedCubes;
import diamonddicing.explore.internal.inputs.LookupWatch;
import diamonddicing.sql.DatabaseTable;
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
    private final LookupWatch lookups = new LookupWatch();
    private final DicedCubes diced = new DicedCubes();
    private @Nullable Catalog catalog;

    StreamedDataset(DatabaseSource source) {
        title = source.title();
        table = new DatabaseTable(source.database(), source.table()).open();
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
        RollUp rolled = lookups.noting(spec, () -> table.rollUp(spec, progress));
        diced.forgetClosed();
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
    public Table tableAsDiced(CubeSpec spec, Progress progress) {
        lookups.refuseIfChanged(spec);
        return table(progress);
    }

    @Override
    public synchronized void close() {
        table.close();
    }
}
