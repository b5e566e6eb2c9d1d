package diamonddicing.gui.model;

import diamonddicing.explore.Settings;

/** A cube, and settings that fit it. */
public record Load(Loaded loaded, Settings settings) {
    /** Loads on the calling thread, for what the window starts with. */
    public static Load of(Settings settings) {
        return new Load(Loaded.of(settings), settings);
    }
}
