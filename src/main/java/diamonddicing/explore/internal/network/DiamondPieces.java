package diamonddicing.explore.internal.network;

import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;

/** The pieces of the diamond of some settings, wherever its cells are. */
public final class DiamondPieces {
    private DiamondPieces() {}

    /** A diamond in a database is fetched if it is small enough, and otherwise refused with streaming as the fix. */
    public static Pieces of(LoadedCube loaded, Settings settings, Progress progress) {
        Diamond diamond = loaded.dice(settings, progress);
        LoadedCube local = loaded;
        if (loaded.cube().isEmpty()) {
            local = loaded.broughtHome(settings, progress).orElse(loaded);
            local.requireCube("Finding the pieces");
            diamond = local.dice(settings.withEngine(Engine.AUTO), progress);
        }
        return Pieces.of(local.requireCube("Finding the pieces"), diamond.kept(), progress);
    }
}
