package diamonddicing.explore;

import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Table;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.function.Function;

/** An opened source, from which cubes are made. Its methods may take long, and any thread may call them. */
public interface Dataset extends AutoCloseable {
    /** A dataset of the table that {@code reader} makes when it is first needed. */
    @Internal
    static Dataset of(Function<Progress, Table> reader) {
        return new TableDataset(reader);
    }

    Catalog catalog(Progress progress);

    /** The catalog's names, without the time that its guess takes. */
    default List<String> columns(Progress progress) {
        return catalog(progress).names();
    }

    /** The caller closes the result, which does not depend on this dataset staying open. */
    LoadedCube load(CubeSpec spec, Progress progress);

    /** The source's own rows, for export. Throws {@link InputException} if they are not to be had. */
    Table table(Progress progress);

    /** The rows of the cube that was last loaded with this spec. Refuses if the source or a lookup has changed since. */
    @Internal
    default Table tableAsDiced(CubeSpec spec, Progress progress) {
        return table(progress);
    }

    /**
     * Says before a load that its rows will be read again for the dimensions of {@code further}, or for every column if
     * it has none. A source that reads only the columns that it must can then take them in the same pass.
     */
    @Internal
    default void expect(CubeSpec further) {}

    @Override
    void close();
}
