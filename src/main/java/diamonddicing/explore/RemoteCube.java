package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Extent;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.internal.Goal;
import diamonddicing.sql.DatabaseCube;
import diamonddicing.sql.internal.algorithm.FetchedCells;
import diamonddicing.sql.internal.algorithm.FetchingDicer;
import diamonddicing.sql.internal.session.Streaming;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.work.Progress;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/** A cube whose cells are in a database. The default engine fetches them once they are few; Algorithm SQL never does. */
final class RemoteCube implements LoadedCube {
    private final DatabaseCube sql;
    private final FetchingDicer fetching;
    private final AtomicReference<Optional<FetchedCells>> home = new AtomicReference<>(Optional.empty());

    RemoteCube(DatabaseSource source, CubeSpec spec, Progress progress) {
        long limit = FetchingDicer.limit();
        sql = DatabaseCube.load(source.database(), source.table(), spec, progress);
        fetching = sql.fetchingDicer(limit);
    }

    static InputException needsStreaming(String feature) {
        return new InputException(feature + " needs the cube on this computer, not in the database.", Streaming.FIX);
    }

    @Override
    public Axes axes() {
        return sql.axes();
    }

    @Override
    public Extent extent() {
        return sql.extent();
    }

    @Override
    public LoadReport report() {
        return sql.report();
    }

    @Override
    public Optional<Cube> cube() {
        return Optional.empty();
    }

    @Override
    public Dicer dicer(Engine engine) {
        if (engine != Engine.AUTO && engine != Engine.SQL) {
            throw needsStreaming("The engine " + engine.title());
        }
        return engine == Engine.SQL ? sql.dicer() : fetching;
    }

    @Override
    public KappaTrail findCarats(Settings settings, Goal goal, Consumer<KappaTrail> listener, Progress progress) {
        Optional<KappaTrail> here = settings.engine() == Engine.AUTO
                ? fetching.searchHere(settings.ascent(axes()), goal, progress)
                : Optional.empty();
        here.ifPresent(listener);
        return here.orElseGet(() -> LoadedCube.super.findCarats(settings, goal, listener, progress));
    }

    @Override
    public Optional<LoadedCube> broughtHome(Settings settings, Progress progress) {
        Optional<FetchedCells> brought = fetching.download(settings.conditions(axes()), progress);
        keepHome(brought);
        return brought.map(cells -> new HomeCube(this, cells));
    }

    private void keepHome(Optional<FetchedCells> cells) {
        home.getAndSet(cells).ifPresent(FetchedCells::close);
    }

    @Override
    public DatabaseCube sql() {
        return sql;
    }

    @Override
    public void close() {
        sql.close();
        fetching.close();
        keepHome(Optional.empty());
    }
}
