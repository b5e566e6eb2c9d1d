package diamonddicing.gui.shaping;

import diamonddicing.gui.model.Explorer;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.work.internal.Internal;
import java.util.List;

/** The question's columns under the names that they are shown by, however its settings spell them. */
@Internal
public final class ShownNames {
    private ShownNames() {}

    /** Both ends, for a network. */
    public static List<String> dimensions(Explorer explorer) {
        return Edits.of(explorer).dimensions().stream().map(Level::text).toList();
    }

    public static String measure(Explorer explorer) {
        Edits edits = Edits.of(explorer);
        return edits.spell(edits.spec().measure());
    }
}
