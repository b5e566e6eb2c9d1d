package diamonddicing.gui.matrix;

import diamonddicing.explore.DatabaseSource;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.PieceFinder;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.View;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Trace;
import diamonddicing.table.internal.FieldText;
import diamonddicing.work.internal.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** The cube along two dimensions, with a frame around the diamond. */
@Internal
public final class MatrixView implements View {
    /** Bins are at least this many pixels wide, and their number changes in steps, so resizing seldom rescans the cube. */
    private static final int BIN_PIXELS = 3;

    private static final int BIN_STEP = 20;

    private final Explorer explorer;
    private final Inspection inspection;
    private final PieceFinder pieces;
    private final Derived<Grid.View, Grid> grid;
    private final Viewport viewport = new Viewport();
    private final HeatMap map = Ui.named(new HeatMap(), "matrix");

    private final MatrixTools tools;

    private final Label remote = Ui.paragraph(
            "The cells are in the database. They come here once the carats leave few enough.",
            "muted",
            "placeholder-note");
    private final Staleness staleness = new Staleness(map);
    private final StackPane content = new StackPane(map, remote);
    private final Watch cube = new Watch();
    private boolean inView;
    private IntFunction<List<MenuItem>> valueMenu = slice -> List.of();
    private CellMenu cellMenu = (row, column) -> List.of();

    /** What can be done to a cell, given its row's slice and its column's, which is -1 in a cube of one dimension. */
    public interface CellMenu {
        List<MenuItem> items(int row, int column);
    }

    public MatrixView(Explorer explorer, Inspection inspection, PieceFinder pieces) {
        this.pieces = pieces;
        this.explorer = explorer;
        this.inspection = inspection;
        grid = explorer.jobs().derive("Drawing the matrix", Derived.Urgency.DETAIL, Grid::of);

        tools = new MatrixTools(viewport, this::refresh);

        new MapGestures(map, viewport, this::refresh).install(this::choose);
        map.onRoomChange(() -> Platform.runLater(this::refresh));
        remote.setGraphic(Ui.named(
                Ui.button("Stream the cube", () -> explorer.fix(List.of(DatabaseSource.STREAM))), "stream"));
        remote.setContentDisplay(ContentDisplay.BOTTOM);
        remote.setGraphicTextGap(10);
        Ui.onRightClick(map, this::itemsAt);
        map.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY) {
                cellItemsAt(new Point2D(event.getX(), event.getY())).stream()
                        .filter(item -> !item.isDisable())
                        .findFirst()
                        .ifPresent(MenuItem::fire);
            }
        });
    }

    /** Says what a right click on a value's name offers. */
    public void setValueMenu(IntFunction<List<MenuItem>> items) {
        valueMenu = items;
    }

    /** Says what a right click on a cell offers. A double click chooses the first item. */
    public void setCellMenu(CellMenu items) {
        cellMenu = items;
    }

    private boolean takesCommands() {
        return grid.current().isPresent() && !inspection.prediction().isOn();
    }

    private List<MenuItem> cellItemsAt(Point2D point) {
        return map.cellAt(point)
                .filter(cell -> takesCommands())
                .map(cell -> cellMenu.items(cell.row(), cell.column()))
                .orElse(List.of());
    }

    /** A cell has its own items, and a submenu for each of its values. */
    private List<MenuItem> itemsAt(Point2D point) {
        if (!takesCommands()) {
            return List.of();
        }
        List<MenuItem> items = new ArrayList<>(cellItemsAt(point));
        map.namedAt(point).ifPresent(slice -> items.addAll(valueMenu.apply(slice)));
        map.cellAt(point).stream()
                .flatMapToInt(cell -> IntStream.of(cell.row(), cell.column()))
                .filter(slice -> slice >= 0)
                .distinct()
                .mapToObj(this::submenuOf)
                .forEach(items::add);
        return items;
    }

    private Menu submenuOf(int slice) {
        Menu menu = new Menu(FieldText.shorten(Words.label(explorer.loaded().axes(), slice)));
        menu.setMnemonicParsing(false);
        menu.getItems().setAll(valueMenu.apply(slice));
        return menu;
    }

    @Override
    public String title() {
        return "Matrix";
    }

    @Override
    public Region content() {
        return content;
    }

    @Override
    public Optional<Node> tools() {
        return Optional.of(tools);
    }

    @Override
    public Optional<Node> picture() {
        return grid.latest().map(drawn -> map);
    }

    @Override
    public boolean replays() {
        return explorer.loaded().isLocal();
    }

    @Override
    public boolean isDrawn() {
        return !inView || grid.current().isPresent();
    }

    @Override
    public boolean predicts() {
        return true;
    }

    @Override
    public void refresh(boolean shown) {
        inView = shown;
        refresh();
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
        boolean showsMap = loaded.isLocal() && inView;
        map.setVisible(loaded.isLocal());
        remote.setVisible(!loaded.isLocal());
        Ui.setShown(tools, loaded.isLocal());
        grid.want(explorer.results()
                .trace()
                .filter(trace -> showsMap && !pieces.isAwaited())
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
        tools.refresh();
    }

    private Grid.View viewOf(Trace trace) {
        if (inspection.prediction().round().isPresent()) {
            viewport.update(trace, 0, map);
            return new Grid.View(
                    trace,
                    viewport.rows().whole(),
                    viewport.columns().whole(),
                    inspection.step(),
                    inspection.isReplaying(),
                    true,
                    Optional.empty());
        }
        viewport.update(trace, inspection.step(), map);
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
                false,
                pieces.several()
                        .map(found ->
                                new Grid.Parting(found, explorer.settings().largestPiece())));
    }

    private static int binsIn(double pixels) {
        return Math.max(2, (int) pixels / BIN_PIXELS / BIN_STEP) * BIN_STEP;
    }
}
