package diamonddicing.gui.kit;

import diamonddicing.dice.Diamond;
import diamonddicing.dice.internal.pieces.Pieces;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.work.internal.Internal;
import java.util.Optional;

/** Finds the connected pieces of the diamond on show, once for all the panes that tell of them. */
@Internal
public final class PieceFinder {
    /** Up to this many cells, the pieces are found within a frame or so. */
    private static final long QUICK_CELLS = 1 << 17;

    private record Key(Loaded loaded, Diamond whole) {}

    private final Explorer explorer;
    private final Derived<Key, Pieces> pieces;

    /** Make it before the panes that ask it, so that it hears of each change first. */
    public PieceFinder(Explorer explorer) {
        this.explorer = explorer;
        pieces = explorer.jobs()
                .derive(
                        "Looking for pieces",
                        Derived.Urgency.VIEW,
                        (key, progress) ->
                                Pieces.of(key.loaded().cells(), key.whole().kept(), progress));
        explorer.onChange(() -> pieces.want(explorer.results()
                .wholeDiamond()
                .filter(whole -> applies())
                .map(whole -> new Key(explorer.loaded(), whole))
                .orElse(null)));
    }

    /** With one dimension, every cell would be a piece. */
    private boolean applies() {
        return explorer.loaded().isLocal() && explorer.loaded().axes().fieldCount() > 1;
    }

    /** Present if the diamond is known to have more than one, even if the settings keep only the largest. */
    public Optional<Pieces> several() {
        return pieces.current().filter(found -> found.count() > 1);
    }

    /** Whether a picture should wait for the pieces: it would otherwise be drawn twice, or show those that are left out. */
    public boolean isAwaited() {
        return applies()
                && pieces.current().isEmpty()
                && (explorer.settings().largestPiece()
                        || explorer.loaded().cells().totals().cells() <= QUICK_CELLS);
    }
}
