package diamonddicing.gui;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.RowRules;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.scene.Scene;

/**
 * Times the carat map in the real window, from the click on its tab, and prints milliseconds as JSON. The arguments are
 * a file, two columns joined by a comma, and a measure if one is to be summed.
 */
public final class MapTimes {
    private static final long PATIENCE_NANOS = 60_000_000_000L;

    private MapTimes() {}

    public static void main(String[] args) throws Exception {
        String measure = args.length > 2 ? args[2] : "";
        CubeSpec spec = new CubeSpec(
                List.of(args[1].split(",", -1)),
                measure.isEmpty() ? Aggregator.COUNT : Aggregator.SUM,
                measure,
                RowRules.DEFAULT);
        TimedWindow window = TimedWindow.show();
        window.open(Settings.of(new FileSource(Path.of(args[0]), ImportOptions.DETECT), spec));
        Scene scene = window.stage().getScene();
        window.showView("Map");
        double first =
                window.until(() -> !scene.lookup("#save-picture").isDisabled()).millis();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        double rest = window.until(() -> window.explorer().jobs().isIdle() || System.nanoTime() > deadline)
                .millis();
        System.out.printf(
                Locale.ROOT,
                "{\"first picture\": %.0f, \"%s\": %.0f}%n",
                first,
                System.nanoTime() > deadline ? "incomplete after" : "complete",
                first + rest);
        System.exit(0);
    }
}
