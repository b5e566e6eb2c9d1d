package diamonddicing.gui.matrix;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.gui.kit.PaneHeader;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.TabStrip;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Trace;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import javafx.application.Platform;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The Matrix and Cells tabs, with the replay of the cascade below. */
public final class MatrixPane extends VBox {
    /** Bins are at least this many pixels wide, and their number changes in steps, so resizing seldom rescans the cube. */
    private static final int BIN_PIXELS = 3;

    private static final int BIN_STEP = 20;

    private final Explorer explorer;
    private final Inspection inspection;
    private final Derived<Grid.View, Grid> grid;
    private final Viewport viewport = new Viewport();
    private final HeatMap map = Ui.named(new HeatMap(), "matrix");
    private final TabStrip tabs;
    private final MatrixTools tools;
    private final CellsTable cells;
    private final CascadeBar cascade;
    private final Label remote = Ui.paragraph(
            "The cells are in the database. They come here once the carats leave few enough.",
            "muted",
            "placeholder-note");
    private final Staleness staleness = new Staleness(map);
    private final Watch cube = new Watch();

    public MatrixPane(Explorer explorer, Inspection inspection) {
        this.explorer = explorer;
        this.inspection = inspection;
        grid = explorer.jobs().derive("Drawing the matrix", Derived.Urgency.DETAIL, Grid::of);
        tabs = new TabStrip(tab -> explorer.refresh(), "Matrix", "Cells");
        tools = new MatrixTools(viewport, this::refresh);
        cells = new CellsTable(explorer);
        cascade = new CascadeBar(
                explorer,
                inspection,
                () -> tabs.selected() != 0 || grid.current().isPresent());
        new MapGestures(map, viewport, this::refresh).install(this::choose);
        map.layoutBoundsProperty().addListener((property, old, bounds) -> Platform.runLater(this::refresh));
        remote.setGraphic(Ui.named(
                Ui.button("Stream the cube", () -> explorer.fix(List.of(DatabaseSource.STREAM))), "stream"));
        remote.setContentDisplay(ContentDisplay.BOTTOM);
        remote.setGraphicTextGap(10);
        StackPane stage = Ui.growing(new StackPane(map, cells, remote));
        stage.setMinSize(0, 0);
        stage.setPrefHeight(0);
        getStyleClass().add("matrix-pane");
        getChildren().addAll(new PaneHeader(tabs, Ui.row(tools, cells.tools())), stage, cascade);
        explorer.onChange(this::refresh);
    }

    public void togglePlay() {
        cascade.togglePlay();
    }

    /** Goes so many steps on in the replay, or back. From the diamond, on is to the start. */
    @Internal
    public void stepReplay(int steps) {
        cascade.step(steps);
    }

    /** Says what a right click on a value's name offers. */
    @Internal
    public void setValueMenu(IntFunction<List<MenuItem>> items) {
        Ui.onRightClick(
                map,
                point -> map.namedAt(point).stream().mapToObj(items).findFirst().orElse(List.of()));
    }

    private void choose(int slice) {
        if (inspection.prediction().round().isPresent()) {
            inspection.prediction().toggle(slice);
        } else {
            inspection.select(slice);
        }
    }

    private void refresh() {
        Loaded loaded = explorer.loaded();
        if (cube.changed(loaded)) {
            viewport.reset(loaded.axes());
            tools.setAxes(loaded.axes());
        }
        boolean predicting = inspection.prediction().isOn();
        if (predicting) {
            tabs.show(0);
        }
        tabs.setDisable(predicting);
        boolean showsMap = loaded.isLocal() && tabs.selected() == 0;
        map.setVisible(showsMap);
        remote.setVisible(!loaded.isLocal());
        Ui.setShown(tools, showsMap);
        Ui.setShown(cascade, showsMap && !predicting);
        tools.refresh();
        cells.refresh(loaded.isLocal() && !showsMap);
        grid.want(explorer.results()
                .trace()
                .filter(trace -> showsMap)
                .map(this::viewOf)
                .orElse(null));
        // The order by survival would give the answers away, even for a moment.
        Optional<Grid> drawn = grid.latest()
                .filter(shown ->
                        shown.view().byName() || inspection.prediction().round().isEmpty());
        map.show(drawn, drawn.map(shown -> Marks.of(inspection, shown)).orElse(Marks.NONE));
        staleness.set(explorer.pending().isPresent()
                || grid.latest()
                        .filter(shown -> explorer.results()
                                .trace()
                                .equals(Optional.of(shown.view().trace())))
                        .isEmpty());
        cascade.refresh();
    }

    private Grid.View viewOf(Trace trace) {
        if (inspection.prediction().round().isPresent()) {
            viewport.update(trace, 0, GridLayout.roomForRows(map), GridLayout.roomForColumns(map));
            return new Grid.View(
                    trace,
                    viewport.rows().whole(),
                    viewport.columns().whole(),
                    inspection.step(),
                    inspection.isReplaying(),
                    true);
        }
        viewport.update(trace, inspection.step(), GridLayout.roomForRows(map), GridLayout.roomForColumns(map));
        int down = binsIn(map.getHeight());
        int across = binsIn(map.getWidth());
        // Equal bins keep a network's picture symmetric.
        boolean square = trace.loaded().axes().isNetwork();
        return new Grid.View(
                trace,
                viewport.rows().binned(square ? Math.min(down, across) : down),
                viewport.columns().binned(square ? Math.min(down, across) : across),
                inspection.step(),
                inspection.isReplaying(),
                false);
    }

    private static int binsIn(double pixels) {
        return Math.max(2, (int) pixels / BIN_PIXELS / BIN_STEP) * BIN_STEP;
    }
}
