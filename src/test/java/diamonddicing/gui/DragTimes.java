package diamonddicing.gui;

import static diamonddicing.gui.TimedWindow.onJavaFx;
import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.bench.Workload;
import diamonddicing.cube.Scale;
import diamonddicing.explore.Settings;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.reading.LevelMenu;
import diamonddicing.table.DatePart;
import diamonddicing.table.internal.rules.Level;
import diamonddicing.work.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;

/**
 * For the benchmark: times the real window on a workload, and prints milliseconds as JSON. It gives the longest stall of
 * the window's thread during the load; a drag with each of the views that are named after the workload; and the wait for an
 * exact headline and for the ladder on taking one unlinked slider straight after moving another.
 */
public final class DragTimes {
    private static final int POSITIONS = 200;

    /** A slider that is taken moves by this part of its carats. */
    private static final double NUDGE = 0.02;

    private final TimedWindow window;
    private final Explorer explorer;
    private final AtomicLong nanos = new AtomicLong();
    private final Semaphore frames = new Semaphore(0);
    private int drags;

    private DragTimes(TimedWindow window) {
        this.window = window;
        explorer = window.explorer();
        Platform.runLater(() -> {
            // Between these two, a frame applies styles and lays out. Another thread then paints it.
            window.stage().getScene().addPreLayoutPulseListener(() -> nanos.addAndGet(-System.nanoTime()));
            window.stage().getScene().addPostLayoutPulseListener(() -> {
                nanos.addAndGet(System.nanoTime());
                frames.release();
            });
        });
    }

    public static void main(String[] args) throws Exception {
        Settings settings = Workload.valueOf(args[0]).settings();
        TimedWindow window = TimedWindow.show();
        List<String> figures = new ArrayList<>();
        figures.add(String.format(
                Locale.ROOT,
                "\"longest stall while loading\": %.0f",
                window.open(settings).longestStall()));
        DragTimes times = new DragTimes(window);
        for (String view : List.of(args).subList(1, args.length)) {
            figures.add("\"" + view + "\": " + times.dragWith(view, settings));
        }
        window.showView(args[1]);
        figures.add(times.takeEachSlider(settings));
        System.out.println("{" + String.join(", ", figures) + "}");
        System.exit(0);
    }

    /** Opens a view, drags, and lets go just above the workload's carats, where the view has no result yet. */
    private String dragWith(String view, Settings settings) throws InterruptedException {
        window.showView(view);
        window.nextFrame();
        Platform.runLater(this::giveTheViewWork);
        TimedWindow.Wait opening = window.untilIdle();
        long start = System.nanoTime();
        double[] drag = drag();
        double seconds = (System.nanoTime() - start) / 1e9;
        Platform.runLater(() -> {
            explorer.drag(0, settings.carats().get(0).add(BigDecimal.valueOf(++drags)));
            explorer.endDrag();
        });
        TimedWindow.Wait answering = window.until(this::isAnswered);
        TimedWindow.Wait settling = window.untilIdle();
        return String.format(
                Locale.ROOT,
                "{\"median\": %.1f, \"95th percentile\": %.1f, \"worst\": %.1f, \"frames a second\": %.0f,"
                        + " \"opening\": %.0f, \"answer after letting go\": %.0f, \"idle\": %.0f, \"longest stall\": %.0f}",
                drag[POSITIONS / 2],
                drag[POSITIONS * 95 / 100],
                drag[POSITIONS - 1],
                POSITIONS / seconds,
                opening.millis(),
                answering.millis(),
                answering.millis() + settling.millis(),
                Math.max(opening.longestStall(), Math.max(answering.longestStall(), settling.longestStall())));
    }

    /** Whether the diamond is known, and its profile too if that is in view. */
    private boolean isAnswered() {
        Node copy = window.stage().getScene().lookup("#copy-profile");
        return explorer.results().diamond().isPresent() && (copy == null || !copy.isDisabled());
    }

    /** Compare needs a baseline, and Each a column. */
    private void giveTheViewWork() {
        Scene scene = window.stage().getScene();
        if (scene.lookup("#keep-baseline") instanceof Button keep) {
            keep.fire();
        }
        if (scene.lookup("#each-by") instanceof LevelMenu by) {
            by.choose(Optional.of(Level.of("time", DatePart.YEAR)));
        }
    }

    /** A position a frame, with the ladder built. The times come sorted. */
    private double[] drag() throws InterruptedException {
        double[] millis = new double[POSITIONS];
        for (int at = 0; at < POSITIONS; at++) {
            long units = explorer.loaded().sliderScale().unitsAt(0.8 * at / POSITIONS);
            onJavaFx(() -> {
                nanos.set(-System.nanoTime());
                explorer.drag(0, scale().toDecimal(units));
                nanos.addAndGet(System.nanoTime());
                assertThat(explorer.results().outcome()).isPresent();
                Platform.requestNextPulse();
                return frames.drainPermits();
            });
            frames.acquire();
            millis[at] = onJavaFx(nanos::get) / 1e6;
        }
        Arrays.sort(millis);
        return millis;
    }

    /** Each move outdates the other sliders' ladders, and the next slider is taken before any is rebuilt. The figures are means. */
    private String takeEachSlider(Settings settings) throws InterruptedException {
        Platform.runLater(() -> explorer.change(settings.withLinked(false)));
        window.untilIdle();
        int sliders = settings.carats().size();
        nudge(sliders - 1);
        window.until(() -> explorer.results().outcome().isPresent());
        double headline = 0;
        double ladder = 0;
        Settings[] moved = new Settings[sliders];
        for (int d = 0; d < sliders; d++) {
            int dimension = d;
            nudge(dimension);
            double answered =
                    window.until(() -> explorer.results().outcome().isPresent()).millis();
            headline += answered;
            ladder += answered
                    + window.until(() -> explorer.results().ladder(dimension).isPresent())
                            .millis();
            moved[d] = onJavaFx(explorer::settings);
        }
        Platform.runLater(() -> explorer.jobs().cancel());
        window.untilIdle();
        long start = System.nanoTime();
        Arrays.stream(moved).forEach(each -> explorer.loaded().cube().dice(each, Progress.NONE));
        double dices = (System.nanoTime() - start) / 1e6;
        return String.format(
                Locale.ROOT,
                "\"one dice\": %.0f, \"headline on taking a slider\": %.0f, \"its ladder\": %.0f",
                dices / sliders,
                headline / sliders,
                ladder / sliders);
    }

    private void nudge(int dimension) {
        Platform.runLater(() -> {
            long units = explorer.results().units(dimension);
            BigDecimal lower = scale().toDecimal(units - Math.max(1, Math.round(NUDGE * units)));
            explorer.activate(dimension);
            explorer.drag(dimension, lower);
        });
    }

    private Scale scale() {
        return explorer.loaded().axes().scale();
    }
}
