package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Extent;
import diamonddicing.dice.KappaSearch;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.internal.Goal;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.sql.SqlCube;
import diamonddicing.sql.internal.algorithm.FetchedCells;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RollUp;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Optional;
import java.util.function.Consumer;

/** A cube that is ready to be diced, here or in a database. */
public interface LoadedCube extends AutoCloseable {
    /** A cube on this computer, which it closes. */
    @Internal
    static LoadedCube of(RollUp rollUp) {
        return new LocalCube(rollUp);
    }

    /** The dimensions' names and sizes, and the scale. Values are listed only if the cells are here. */
    Axes axes();

    Extent extent();

    LoadReport report();

    /** The cells, unless they stay in a database. The ladder, the cascade and the matrix need them. */
    Optional<Cube> cube();

    Dicer dicer(Engine engine);

    /** The cube as Algorithm SQL sees it. It is closed with this one. */
    SqlCube sql();

    default Diamond dice(Settings settings, Progress progress) {
        if (!settings.largestPiece()) {
            return dicer(settings.engine()).dice(settings.conditions(axes()), progress);
        }
        Settings whole = settings.withLargestPiece(false);
        Diamond diamond = dice(whole, progress);
        if (diamond.isEmpty()) {
            return diamond;
        }
        if (cube().isPresent()) {
            return Pieces.largest(cube().get(), diamond, progress);
        }
        return broughtHome(whole, progress)
                .orElseThrow(() -> RemoteCube.needsStreaming("Keeping the largest piece"))
                .dice(settings.withEngine(Engine.AUTO), progress);
    }

    /** Seeks κ for the dimensions that are not pinned. */
    default KappaTrail findKappa(Settings settings, Consumer<KappaTrail> listener, Progress progress) {
        return findCarats(settings, Goal.ANY, listener, progress);
    }

    /** Seeks the highest carats of those dimensions whose diamond is still as large as a goal. */
    @Internal
    default KappaTrail findCarats(Settings settings, Goal goal, Consumer<KappaTrail> listener, Progress progress) {
        return KappaSearch.run(dicer(settings.engine()), settings.ascent(axes()), goal, listener, progress);
    }

    /**
     * For a cube in a database, one whose cells are here: all of them if they are few, or else the diamond of these
     * settings once a dice has fetched it. The result lasts until another is brought, or this cube is closed.
     */
    @Internal
    default Optional<LoadedCube> broughtHome(Settings settings, Progress progress) {
        return Optional.empty();
    }

    /** The carats, in units, below which the cells that are here do not answer. Only a diamond brought home has any. */
    @Internal
    default long floor(int dimension) {
        return FetchedCells.NO_FLOOR;
    }

    /** The whole cube's totals, for the values of a cube whose cells are here. */
    @Internal
    default Totals start() {
        return requireCube("Listing every value").totals();
    }

    /** The cells, or a refusal that names the {@code feature} which needs them. */
    default Cube requireCube(String feature) {
        return cube().orElseThrow(() -> RemoteCube.needsStreaming(feature));
    }

    @Override
    void close();
}
