package diamonddicing.sql;

import static java.util.Objects.requireNonNull;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Extent;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.sql.internal.algorithm.AlgorithmSql;
import diamonddicing.sql.internal.algorithm.FetchingDicer;
import diamonddicing.sql.internal.algorithm.Stage;
import diamonddicing.sql.internal.algorithm.StoredCube;
import diamonddicing.sql.internal.rows.RollUpInDatabase;
import diamonddicing.sql.internal.rows.SourceTable;
import diamonddicing.sql.internal.session.NewTable;
import diamonddicing.sql.internal.session.Scratch;
import diamonddicing.sql.internal.session.Session;
import diamonddicing.sql.internal.session.StatementRun;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table rolled up and diced in its own database. Of its values, only the retained ones come back. */
public final class DatabaseCube extends SqlCube {
    private final Database database;
    private final String table;
    private final CubeSpec spec;
    private @Nullable RollUpInDatabase first;

    /** The roll-up whose tables are there now. */
    private volatile @Nullable RollUpInDatabase latest;

    private DatabaseCube(Database database, String table, CubeSpec spec) {
        this.database = database;
        this.table = table;
        this.spec = spec;
    }

    /** The caller closes the result, which holds a connection of its own. */
    public static DatabaseCube load(Database database, String table, CubeSpec spec, Progress progress) {
        DatabaseCube cube = new DatabaseCube(database, table, spec);
        cube.prepare(progress);
        return cube;
    }

    @Override
    Database database() {
        return database;
    }

    @Override
    Stage fill(Scratch scratch, StatementRun run, Progress progress, Consumer<String> transcript) {
        RollUpInDatabase rolled = RollUpInDatabase.of(run, SourceTable.find(scratch.session(), table, progress), spec);
        if (first == null) {
            first = rolled;
        } else if (!summary(first).equals(summary(rolled))) {
            throw new InputException("The connection was lost, and " + table + " has changed since. Open it again.");
        }
        latest = rolled;
        return rolled.start();
    }

    /** What the user has been shown, and must still be true of a cube that is made again. */
    private static List<Object> summary(RollUpInDatabase rolled) {
        Extent extent = rolled.start().extent();
        long[][] ranges = {extent.values(), extent.smallest(), extent.largest()};
        return List.of(
                rolled.report(),
                rolled.axes().yardsticks(),
                extent.cells(),
                extent.total(),
                Arrays.deepToString(ranges));
    }

    /** The dimensions' names and sizes, without their values. */
    @Override
    public Axes axes() {
        Axes named = requireNonNull(first).axes();
        return named.withDimensions(IntStream.range(0, named.dimensionCount())
                .mapToObj(d -> new Dimension(named.dimension(d).name(), List.of(), extent().values()[d]))
                .toList());
    }

    public Extent extent() {
        return requireNonNull(first).start().extent();
    }

    public LoadReport report() {
        return requireNonNull(first).report();
    }

    @Override
    Diamond read(StatementRun run, Stored cube, Stage kept, Conditions conditions, List<Long> passes) {
        return withAxes(cube).read(run, kept, conditions, passes);
    }

    private StoredCube withAxes(Stored cube) {
        return new StoredCube(cube.scratch(), cube.start(), axes());
    }

    /** Dices in the database, and copies the source's retained rows into a new table there. Returns their number. */
    @Internal
    public long saveRows(long[] carats, String name, Progress progress) {
        Stored cube = stored(progress);
        Session session = cube.scratch().session();
        NewTable target = NewTable.beside(table, name, session, progress);
        Axes axes = axes();
        try (StatementRun run = new StatementRun(cube.scratch(), progress, line -> {})) {
            Stage kept = new AlgorithmSql(run, axes).dice(cube.start(), Conditions.of(axes, carats), new ArrayList<>());
            List<String> values = IntStream.range(0, axes.fieldCount())
                    .mapToObj(field -> kept.count() > 0
                            ? kept.byDimension()
                                    .get(axes.dimensionOfField(field))
                                    .values(field)
                            : cube.start()
                                            .byDimension()
                                            .get(axes.dimensionOfField(field))
                                            .values(field) + " WHERE 1 = 0")
                    .toList();
            if (!requireNonNull(latest).isCurrent(run)) {
                throw new InputException(table + " has changed since it was diced. Reload it, then try again.");
            }
            return target.fill(requireNonNull(latest).retainedRows(values), session, progress);
        }
    }

    /** A dicer that finishes on this computer once at most {@code limit} cells remain. The caller closes it. */
    @Internal
    public FetchingDicer fetchingDicer(long limit) {
        return new FetchingDicer(
                progress -> withAxes(stored(progress)),
                axes(),
                requireNonNull(first).start(),
                limit);
    }
}
