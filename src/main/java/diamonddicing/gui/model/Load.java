package diamonddicing.gui.model;

import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;

/** A cube, and settings that fit it. */
public record Load(Loaded loaded, Settings settings) {
    /** Loads on the calling thread, for what the window starts with. */
    public static Load of(Settings settings) {
        return new Request(settings, false).load(new Opened(settings.source()), Progress.NONE);
    }
}
