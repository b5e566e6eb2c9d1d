package diamonddicing.gui.matrix;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Above the matrix: its two dimensions, and the zoom. */
final class MatrixTools extends HBox {
    /** A cube with no more values than this on any side needs no zoom. */
    private static final int SMALL = 8;

    private final Viewport viewport;
    private final Runnable changed;
    private final MenuButton rows = picker("matrix-rows");
    private final MenuButton columns = picker("matrix-columns");
    private final Button swap;
    private final HBox zoom;
    private final Button extent = Ui.named(Ui.button("", this::toggleExtent, "flat", "compact"), "zoom-extent");
    private List<String> names = List.of();

    MatrixTools(Viewport viewport, Runnable changed) {
        this.viewport = viewport;
        this.changed = changed;
        swap = tool(
                Feather.REPEAT,
                "swap",
                "Swap rows and columns",
                () -> viewport.choose(viewport.columnDimension(), viewport.rowDimension()));
        zoom = new HBox(
                tool(Feather.ZOOM_IN, "zoom-in", "Zoom in", () -> viewport.zoom(MapGestures.ZOOM, Point2D.ZERO)),
                tool(
                        Feather.ZOOM_OUT,
                        "zoom-out",
                        "Zoom out",
                        () -> viewport.zoom(1 / MapGestures.ZOOM, Point2D.ZERO)));
        zoom.setAlignment(Pos.CENTER);
        getStyleClass().addAll("row", "tight");
        getChildren().addAll(extent, rows, swap, columns, zoom);
    }

    private static MenuButton picker(String id) {
        MenuButton picker = Ui.named(Ui.styled(new MenuButton(), "flat", "compact"), id);
        picker.setMnemonicParsing(false);
        picker.setTooltip(Ui.tooltip(""));
        return Ui.styled(picker, "side-picker");
    }

    private Button tool(Ikon icon, String id, String name, Runnable action) {
        return Ui.named(
                Ui.iconButton(icon, name, () -> {
                    action.run();
                    changed.run();
                }),
                id);
    }

    void setAxes(Axes axes) {
        names = axes.dimensions().stream()
                .map(dimension -> Words.value(dimension.name()))
                .toList();
        rows.getItems()
                .setAll(items(d -> viewport.choose(d, other(d, viewport.columnDimension(), viewport.rowDimension()))));
        columns.getItems()
                .setAll(items(d -> viewport.choose(other(d, viewport.rowDimension(), viewport.columnDimension()), d)));
        Ui.setShown(rows, names.size() > 2);
        Ui.setShown(columns, names.size() > 2);
        Ui.setShown(swap, names.size() > 1);
        Ui.setShown(zoom, axes.dimensions().stream().anyMatch(dimension -> dimension.size() > SMALL));
    }

    /** Choosing the dimension that the other side has swaps the two. */
    private static int other(int chosen, int otherSide, int thisSide) {
        return chosen == otherSide ? thisSide : otherSide;
    }

    private List<MenuItem> items(IntConsumer choose) {
        return IntStream.range(0, names.size())
                .mapToObj(d -> Ui.item(names.get(d), () -> {
                    choose.accept(d);
                    changed.run();
                }))
                .toList();
    }

    private void toggleExtent() {
        if (viewport.isFollowing()) {
            viewport.showWhole();
        } else {
            viewport.follow();
        }
        changed.run();
    }

    void refresh() {
        extent.setText(viewport.isFollowing() ? "Show all" : "Fit diamond");
        Ui.setShown(extent, !viewport.isFollowing() || !viewport.isWhole());
        name(rows, "Down the matrix: ", viewport.rowDimension());
        name(columns, "Across the matrix: ", viewport.columnDimension());
    }

    private void name(MenuButton picker, String side, int dimension) {
        picker.setText(dimension < 0 ? "" : names.get(dimension));
        picker.setAccessibleHelp(side + picker.getText());
        picker.getTooltip().setText(side + picker.getText());
    }
}
