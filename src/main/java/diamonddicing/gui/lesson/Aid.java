package diamonddicing.gui.lesson;

import diamonddicing.work.internal.Internal;

/** What an exercise needs of the window, beside its settings. */
@Internal
public enum Aid {
    NONE,
    /** The keyboard on the first slider. */
    SLIDER,
    /** The comparison with filtering once. */
    SHORTCUT,
    PASSES_CHART,
    SWEEP_CHART
}
