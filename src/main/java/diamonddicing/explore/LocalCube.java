package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Algorithm;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Extent;
import diamonddicing.sql.EmbeddedCube;
import diamonddicing.sql.SqlCube;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RollUp;
import java.util.Optional;

/** A cube whose cells are on this computer. */
final class LocalCube implements LoadedCube {
    private final Cube cube;
    private final LoadReport report;
    private final Extent extent;
    private final SqlCube sql;

    LocalCube(RollUp rollUp) {
        cube = rollUp.cube();
        report = rollUp.report();
        extent = Extent.of(cube.totals());
        sql = new EmbeddedCube(cube);
    }

    @Override
    public Axes axes() {
        return cube.axes();
    }

    @Override
    public Extent extent() {
        return extent;
    }

    @Override
    public LoadReport report() {
        return report;
    }

    @Override
    public Optional<Cube> cube() {
        return Optional.of(cube);
    }

    @Override
    public Dicer dicer(Engine engine) {
        return switch (engine) {
            case AUTO -> Algorithm.TUNED.on(cube);
            case BASIC -> Algorithm.BASIC.on(cube);
            case IMD -> Algorithm.IMD.on(cube);
            case EMD -> Algorithm.EMD.on(cube);
            case SQL -> sql.dicer();
        };
    }

    @Override
    public SqlCube sql() {
        return sql;
    }

    @Override
    public void close() {
        sql.close();
        cube.close();
    }
}
