package diamonddicing.gui;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.bench.Workload;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Load;
import diamonddicing.gui.model.Preferences;
import diamonddicing.work.UserFolders;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** For the benchmark: drags a slider across the real window, a position a frame, and times the JavaFX thread's work. */
public final class DragTimes {
    private static final int POSITIONS = 200;

    private DragTimes() {}

    public static void main(String[] args) throws Exception {
        Load load = Load.of(Workload.valueOf(args[0]).settings());
        Preferences preferences = new Preferences(UserFolders.settings().resolve("drag.properties"));
        Stage stage = FxToolkit.registerPrimaryStage();
        Explorer explorer = onJavaFx(() -> {
            MainWindow window =
                    new MainWindow(new Desk(stage, new SystemFilePicker(stage, preferences)), preferences, load);
            window.show();
            return window.explorer();
        });
        WaitForAsyncUtils.waitFor(
                5, TimeUnit.MINUTES, () -> onJavaFx(() -> explorer.jobs().isIdle()));
        AtomicLong nanos = new AtomicLong();
        Semaphore frames = new Semaphore(0);
        onJavaFx(() -> {
            // Between these two, a frame applies styles and lays out. Another thread then paints it.
            stage.getScene().addPreLayoutPulseListener(() -> nanos.addAndGet(-System.nanoTime()));
            stage.getScene().addPostLayoutPulseListener(() -> {
                nanos.addAndGet(System.nanoTime());
                frames.release();
            });
            return stage;
        });
        double[] millis = new double[POSITIONS];
        for (int at = 0; at < POSITIONS; at++) {
            long units = load.loaded().sliderScale().unitsAt(0.8 * at / POSITIONS);
            onJavaFx(() -> {
                nanos.set(-System.nanoTime());
                explorer.drag(0, load.loaded().axes().scale().toDecimal(units));
                nanos.addAndGet(System.nanoTime());
                assertThat(explorer.results().outcome()).isPresent();
                Platform.requestNextPulse();
                return frames.drainPermits();
            });
            frames.acquire();
            millis[at] = onJavaFx(nanos::get) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "{\"median\": %.1f, \"95th percentile\": %.1f, \"worst\": %.1f}%n",
                millis[POSITIONS / 2],
                millis[POSITIONS * 95 / 100],
                millis[POSITIONS - 1]);
        System.exit(0);
    }

    private static <T> T onJavaFx(Callable<T> work) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
    }
}
