package diamonddicing.explore;

import diamonddicing.sql.DatabaseTable;
import diamonddicing.sql.internal.stream.StreamedTable;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Table;
import diamonddicing.work.Progress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that is diced in its database. It holds no connection: each cube makes its own. */
final class DatabaseDataset implements Dataset {
    private final DatabaseSource source;
    private @Nullable Catalog catalog;

    DatabaseDataset(DatabaseSource source) {
        this.source = source;
    }

    @Override
    public synchronized Catalog catalog(Progress progress) {
        if (catalog == null) {
            catalog = new DatabaseTable(source.database(), source.table()).catalog(progress);
        }
        return catalog;
    }

    /** Without a sample of the rows, which on a cluster is a job. */
    @Override
    public List<String> columns(Progress progress) {
        try (StreamedTable table = new DatabaseTable(source.database(), source.table()).open()) {
            return table.columns(progress);
        }
    }

    @Override
    public LoadedCube load(CubeSpec spec, Progress progress) {
        return new RemoteCube(source, spec, progress);
    }

    @Override
    public Table table(Progress progress) {
        throw RemoteCube.needsStreaming("Reading the rows");
    }

    @Override
    public void close() {}
}
