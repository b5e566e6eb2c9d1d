package diamonddicing.gui.model;

import diamonddicing.explore.Settings;

/**
 * A cube, and settings that fit it.
 *
 * @deprecated a {@link Loaded} knows the settings that it was loaded with
 */
@Deprecated
public record Load(Loaded loaded, Settings settings) {
    /** Loads on the calling thread, for what the window starts with. */
    public static Load of(Settings settings) {
        return new Load(Loaded.of(settings), settings);
    }
}
