package diamonddicing.explore;

import diamonddicing.explore.internal.inputs.LookupWatch;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.RollUp;
import diamonddicing.table.Table;
import diamonddicing.work.Progress;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A dataset that reads its whole table once, when it is first needed. */
final class TableDataset implements Dataset {
    private final Function<Progress, Table> reader;
    private final LookupWatch watch = new LookupWatch();
    private @Nullable Table table;
    private @Nullable Catalog catalog;

    TableDataset(Function<Progress, Table> reader) {
        this.reader = reader;
    }

    @Override
    public synchronized Catalog catalog(Progress progress) {
        if (catalog == null) {
            catalog = Catalog.of(table(progress));
        }
        return catalog;
    }

    @Override
    public List<String> columns(Progress progress) {
        return table(progress).columns();
    }

    @Override
    public LoadedCube load(CubeSpec spec, Progress progress) {
        return watch.noting(spec, () -> new LocalCube(RollUp.of(table(progress), spec, progress)));
    }

    @Override
    public Table tableAsDiced(CubeSpec spec, Progress progress) {
        watch.refuseIfChanged(spec);
        return table(progress);
    }

    @Override
    public synchronized Table table(Progress progress) {
        if (table == null) {
            table = reader.apply(progress);
        }
        return table;
    }

    @Override
    public synchronized void close() {
        if (table != null) {
            table.close();
        }
    }
}
