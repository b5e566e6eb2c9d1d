package diamonddicing.gui.shaping;

import diamonddicing.gui.model.Explorer;
import diamonddicing.table.internal.rules.Names;
import diamonddicing.work.internal.Internal;
import java.util.List;

/** The question's columns under the names that they are shown by, however its settings spell them. */
@Internal
public final class ShownNames {
    private ShownNames() {}

    /** Both ends, for a network. */
    public static List<String> dimensions(Explorer explorer) {
        Names names = names(explorer);
        return explorer.intended().spec().dimensions().stream()
                .map(typed -> names.level(typed).text())
                .toList();
    }

    public static String measure(Explorer explorer) {
        return names(explorer).spell(explorer.intended().spec().measure());
    }

    private static Names names(Explorer explorer) {
        return Names.after(
                explorer.intended().spec().rules(), explorer.loaded().catalog().names());
    }
}
