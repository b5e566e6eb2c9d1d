package diamonddicing.explore;

import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Table;
import diamonddicing.work.Progress;
import java.util.List;

/** An opened source, from which cubes are made. Its methods may take long, and any thread may call them. */
public interface Dataset extends AutoCloseable {
    Catalog catalog(Progress progress);

    /** The catalog's names, without the time that its guess takes. */
    default List<String> columns(Progress progress) {
        return catalog(progress).names();
    }

    /** The caller closes the result, which does not depend on this dataset staying open. */
    LoadedCube load(CubeSpec spec, Progress progress);

    /** The source's own rows, for export. Throws {@link InputException} if they are not to be had. */
    Table table(Progress progress);

    @Override
    void close();
}
