package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Extent;
import diamonddicing.dice.KappaTrail;
import diamonddicing.dice.Prober;
import diamonddicing.dice.internal.Conditions;
import diamonddicing.dice.internal.Goal;
import diamonddicing.sql.SqlCube;
import diamonddicing.sql.internal.algorithm.FetchedCells;
import diamonddicing.table.LoadReport;
import diamonddicing.work.Progress;
import java.util.Optional;
import java.util.function.Consumer;

/** The cells that were downloaded from a database. From their floor up, they answer as the whole cube would. */
record HomeCube(RemoteCube origin, FetchedCells cells) implements LoadedCube {
    @Override
    public Axes axes() {
        return cells.cube().axes();
    }

    @Override
    public Extent extent() {
        return origin.extent();
    }

    @Override
    public LoadReport report() {
        return origin.report();
    }

    @Override
    public Optional<Cube> cube() {
        return Optional.of(cells.cube());
    }

    @Override
    public long floor(int condition) {
        return cells.floor(condition);
    }

    @Override
    public Totals start() {
        return cells.start();
    }

    @Override
    public Dicer dicer(Engine engine) {
        if (engine != Engine.AUTO) {
            return origin.dicer(engine);
        }
        return new Dicer() {
            @Override
            public Diamond dice(long[] carats, Progress progress) {
                if (!cells.answers(Conditions.of(axes(), carats))) {
                    return origin.dicer(engine).dice(carats, progress);
                }
                Diamond here = Algorithm.TUNED.on(cells.cube()).dice(carats, progress);
                return new Diamond(start(), here.kept(), carats, here.passes(), here.peeled());
            }

            @Override
            public Prober newProber(Progress progress) {
                return origin.dicer(engine).newProber(progress);
            }
        };
    }

    @Override
    public KappaTrail findCarats(Settings settings, Goal goal, Consumer<KappaTrail> listener, Progress progress) {
        return origin.findCarats(settings, goal, listener, progress);
    }

    @Override
    public SqlCube sql() {
        return origin.sql();
    }

    @Override
    public void close() {
        // The origin frees the cells.
    }
}
