package diamonddicing.explore;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.dice.Dicer;
import diamonddicing.dice.Extent;
import diamonddicing.sql.DatabaseCube;
import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import java.util.List;
import java.util.Optional;

/** A cube whose cells stay in a database. */
record RemoteCube(DatabaseCube sql) implements LoadedCube {
    static InputException needsStreaming(String feature) {
        return new InputException(
                feature + " needs the cube on this computer, not in the database.",
                new Notice.Fix("Stream the cube", List.of(DatabaseSource.STREAM)));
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
        return sql.dicer();
    }

    @Override
    public void close() {
        sql.close();
    }
}
