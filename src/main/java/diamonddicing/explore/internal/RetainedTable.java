package diamonddicing.explore.internal;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.sql.DatabaseCube;
import diamonddicing.sql.internal.session.DatabaseOption;
import diamonddicing.sql.internal.session.NewTable;
import diamonddicing.sql.internal.session.Session;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.work.Progress;
import java.util.List;

/** The retained rows as a new table, in the database that holds their source. */
public final class RetainedTable {
    private RetainedTable() {}

    /** Catches a slip before a long load. */
    public static void check(Settings settings, String name, Progress progress) {
        DatabaseSource source = inDatabase(settings);
        try (Session session = Session.open(source.database(), progress)) {
            NewTable.beside(source.table(), name, session, progress);
        }
    }

    /** Returns the number of rows. */
    public static long save(Settings settings, LoadedCube cube, String name, Progress progress) {
        inDatabase(settings);
        return ((DatabaseCube) cube.sql())
                .saveRows(settings.conditions(cube.axes()).thresholds(), name, progress);
    }

    /** The source, unless its rows cannot be saved as a table. */
    public static DatabaseSource inDatabase(Settings settings) {
        if (!(settings.source() instanceof DatabaseSource source)) {
            throw new InputException(
                    "Only the rows of a database or a cluster can be saved as a table there. Export them to a file instead.");
        }
        if (source.diceIn() != DatabaseSource.DiceIn.DATABASE) {
            throw new InputException(
                    "Saving the rows as a table needs them diced in the database.",
                    new Notice.Fix(
                            "Dice in the database",
                            List.of(DatabaseOption.DICE_IN.of(DatabaseSource.DiceIn.DATABASE))));
        }
        if (settings.largestPiece()) {
            throw new InputException(
                    "The largest piece is found on this computer, so its rows cannot be saved as a table in the database."
                            + " Save the whole diamond, or stream the cube and export the piece to a file.");
        }
        return source;
    }
}
