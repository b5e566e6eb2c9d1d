package diamonddicing.gui.caratmap;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Settings;
import diamonddicing.gui.kit.PointerTip;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.View;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The carat map with its caption. It is worked out only while it is in sight, and sets both of its sliders. */
@Internal
public final class CaratMap extends StackPane implements View {
    private final Explorer explorer;
    private final Derived<MapMaker, MapMaker.Ending> work;
    private final MapCanvas canvas = Ui.named(new MapCanvas(), "carat-map");
    private final Label caption = Ui.named(Ui.paragraph("", "muted", "fine", "map-caption"), "map-caption");
    private final VBox sheet = new VBox(Ui.growing(canvas), caption);
    private final Label excuse = Ui.named(Ui.paragraph("", "muted", "placeholder-note"), "map-excuse");
    private final Button stop = Ui.named(Ui.button("Stop", this::stopOrResume, "flat", "compact"), "stop-map");
    private final AxisMenu sides;
    private final HBox tools;
    private final Staleness staleness = new Staleness(sheet);
    private final Watch conditions = new Watch();
    private final Watch cube = new Watch();
    private @Nullable MapMaker maker;
    private boolean stopped;
    private boolean dragging;

    public CaratMap(Explorer explorer) {
        this.explorer = explorer;
        work = explorer.jobs().derive("Drawing the carat map", Derived.Urgency.SPARE_TIME, this::make);
        sides = new AxisMenu(this::resume);
        tools = Ui.styled(Ui.row(stop, Ui.rigid(sides)), "tight");
        getStyleClass().add("carat-map");
        getStylesheets()
                .add(Objects.requireNonNull(CaratMap.class.getResource("carat-map.css"))
                        .toExternalForm());
        getChildren().addAll(sheet, excuse);
        canvas.setMinSize(0, 0);
        canvas.setPrefSize(0, 0);
        canvas.setFocusTraversable(true);
        canvas.setAccessibleText("Carat map. Arrow keys go from corner to corner of the frontier.");
        canvas.setOnMousePressed(this::press);
        canvas.setOnMouseDragged(this::drag);
        canvas.setOnMouseReleased(event -> release());
        canvas.setOnKeyPressed(this::walk);
        PointerTip.install(
                canvas,
                point -> liveFrame()
                        .filter(frame -> frame.covers(point))
                        .map(frame -> MapWords.tip(frame.picture(), frame.spotAt(point))));
    }

    @Override
    public String title() {
        return "Map";
    }

    @Override
    public Optional<String> help() {
        return Optional.of(Term.CARAT_MAP.meaning());
    }

    @Override
    public Region content() {
        return this;
    }

    @Override
    public boolean applies() {
        return explorer.loaded().axes().conditionCount() > 1;
    }

    @Override
    public Optional<Node> tools() {
        return Optional.of(tools);
    }

    @Override
    public Optional<Node> picture() {
        return known().map(drawn -> canvas);
    }

    private MapMaker.Ending make(MapMaker wanted, Progress progress) {
        return wanted.work(() -> explorer.jobs().publish(progress, explorer::refresh), progress);
    }

    @Override
    public void refresh(boolean inSight) {
        Loaded loaded = explorer.loaded();
        if (cube.changed(loaded)) {
            canvas.clear();
        }
        Axes axes = loaded.axes();
        if (conditions.changed(IntStream.range(0, axes.conditionCount())
                .mapToObj(c -> MapQuestion.nameOf(axes, c))
                .toList())) {
            sides.reset(axes, explorer.settings().conditions(axes));
        }
        Optional<MapQuestion> question = question(loaded);
        if (!question.equals(Optional.ofNullable(maker).map(MapMaker::question))) {
            maker = question.map(MapMaker::new).orElse(null);
            stopped = false;
        }
        work.want(inSight && !stopped ? maker : null);
        if (inSight) {
            show();
        }
    }

    private Optional<MapQuestion> question(Loaded loaded) {
        int count = loaded.axes().conditionCount();
        if (!loaded.isLocal() || count < 2) {
            return Optional.empty();
        }
        return Optional.of(new MapQuestion(
                loaded,
                sides.across(),
                sides.up(),
                IntStream.range(0, count)
                        .filter(d -> d != sides.across() && d != sides.up())
                        .boxed()
                        .collect(Collectors.toMap(d -> d, explorer.results()::units))));
    }

    private Optional<MapPicture> known() {
        return Optional.ofNullable(maker).flatMap(MapMaker::picture);
    }

    private Spot current() {
        return new Spot(
                explorer.results().units(sides.across()), explorer.results().units(sides.up()));
    }

    private boolean isWorking() {
        return !stopped && !explorer.jobs().isPaused();
    }

    private void show() {
        Optional<MapPicture> picture = known();
        picture.ifPresent(drawn -> {
            canvas.show(drawn, current());
            caption.setText(MapWords.caption(drawn, current(), isWorking()));
        });
        boolean unfinished = maker != null
                && work.current().isEmpty()
                && picture.filter(MapPicture::complete).isEmpty();
        // The last map stays, greyed, while the first picture of the next is on its way.
        boolean drawn = picture.isPresent()
                || (unfinished && isWorking() && canvas.frame().isPresent());
        sheet.setVisible(drawn);
        excuse.setVisible(!drawn);
        excuse.setText(drawn ? "" : excuse());
        staleness.set(picture.isEmpty() || explorer.pending().isPresent());
        stop.setText(isWorking() ? "Stop" : "Go on");
        Ui.setShown(stop, unfinished);
        Ui.setShown(sides, maker != null);
    }

    private String excuse() {

        if (!explorer.loaded().isLocal()) {
            return "The carat map needs the cells on this computer, and these are in the database.";
        }
        return work.current()
                .map(ending -> ending == MapMaker.Ending.TOO_LARGE
                        ? "There are too many cells to map in this much memory."
                        : "The other sliders leave nothing by themselves. Lower them to see a map.")
                .orElse(isWorking() ? "Drawing the carat map…" : "Stopped before the first picture.");
    }

    private void stopOrResume() {
        if (isWorking()) {
            stopped = true;
            explorer.refresh();
        } else {
            resume();
        }
    }

    private void resume() {
        stopped = false;
        explorer.jobs().resume();
        explorer.refresh();
    }

    /** The map on the canvas, if it is that of the current settings. */
    private Optional<MapFrame> liveFrame() {
        return canvas.frame()
                .filter(frame -> maker != null
                        && frame.picture().question().equals(maker.question())
                        && explorer.pending().isEmpty());
    }

    private void press(MouseEvent event) {
        canvas.requestFocus();
        dragging = event.getButton() == MouseButton.PRIMARY
                && liveFrame()
                        .filter(frame -> frame.covers(new Point2D(event.getX(), event.getY())))
                        .isPresent();
        drag(event);
    }

    private void drag(MouseEvent event) {
        liveFrame()
                .filter(frame -> dragging)
                .map(frame -> frame.spotAt(new Point2D(event.getX(), event.getY())))
                .filter(spot -> !spot.equals(current()))
                .ifPresent(spot -> explorer.drag(settingsAt(spot)));
    }

    private void release() {
        if (dragging) {
            dragging = false;
            explorer.endDrag();
        }
    }

    private void walk(KeyEvent event) {
        if (CornerKeys.walks(event.getCode()) && !event.isShortcutDown() && !event.isAltDown()) {
            event.consume();
            liveFrame()
                    .flatMap(frame -> CornerKeys.target(
                            event.getCode(), current(), frame.picture().corners()))
                    .ifPresent(spot -> explorer.change(settingsAt(spot)));
        }
    }

    /** Linked sliders stay linked only where they still have the same carats. */
    private Settings settingsAt(Spot spot) {
        Settings settings = explorer.settings();
        Axes axes = explorer.loaded().axes();
        Settings moved = settings.withLinked(false)
                .withThreshold(sides.across(), decimal(sides.across(), spot.across()))
                .withThreshold(sides.up(), decimal(sides.up(), spot.up()));
        boolean level = IntStream.range(0, axes.caratCount())
                        .filter(c -> !settings.pinned().contains(c))
                        .mapToLong(moved.conditions(axes)::threshold)
                        .distinct()
                        .count()
                <= 1;
        return moved.withLinked(settings.linked() && level);
    }

    private BigDecimal decimal(int condition, long units) {
        return explorer.loaded()
                .axes()
                .yardstick(condition)
                .scale()
                .toDecimal(units)
                .stripTrailingZeros();
    }
}
