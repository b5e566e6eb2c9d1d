package diamonddicing.gui.model;

import diamonddicing.explore.Settings;
import diamonddicing.work.Progress;
import java.util.function.Consumer;

/** Gives tests in other packages a cascade, with no window. */
public final class Traces {
    private Traces() {}

    public static void with(Settings settings, Consumer<Trace> check) {
        Loaded loaded = Loaded.of(settings);
        try {
            check.accept(new Trace(loaded, settings.conditions(loaded.axes()).thresholds(), Progress.NONE));
        } finally {
            loaded.cube().close();
            loaded.dataset().close();
        }
    }
}
