package diamonddicing.gui.model.internal;

import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Preferences;

/** The old name, until its callers have moved. */
@SuppressWarnings("SameNameButDifferent")
public final class LastSettings extends diamonddicing.gui.model.memory.LastSettings {
    public LastSettings(Explorer explorer, Preferences preferences) {
        super(explorer, preferences);
    }
}
