package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Extent;
import diamonddicing.dice.KappaSearch;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.Prober;
import diamonddicing.sql.SqlCube;
import diamonddicing.table.LoadReport;
import diamonddicing.work.Progress;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A cube that is ready to be diced, here or in a database. */
public interface LoadedCube extends AutoCloseable {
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
        return dicer(settings.engine()).dice(settings.units(axes().scale()), progress);
    }

    /** Seeks κ for the dimensions that are not pinned. */
    default KappaTrail findKappa(Settings settings, Consumer<KappaTrail> listener, Progress progress) {
        Map<Integer, Long> fixed = settings.fixedUnits(axes().scale());
        try (Prober prober = dicer(settings.engine()).newProber(progress)) {
            return KappaSearch.run(prober, fixed, listener, progress);
        }
    }

    /** The cells, or a refusal that names the {@code feature} which needs them. */
    default Cube requireCube(String feature) {
        return cube().orElseThrow(() -> RemoteCube.needsStreaming(feature));
    }

    @Override
    void close();
}
