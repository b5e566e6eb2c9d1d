package diamonddicing.gui.matrix;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Above the matrix: which dimensions and how much of them it shows. A small cube needs only to swap its sides. */
final class MatrixTools extends HBox {
    /** A cube with no more values than this on any side needs no zoom. */
    private static final int SMALL = 10;

    private final Viewport viewport;
    private final Runnable changed;
    private final MenuButton show =
            Ui.named(Ui.rigid(Ui.styled(new MenuButton("Show"), "flat", "compact")), "matrix-show");
    private final Button swap;
    private final HBox zoom;
    private final Watch chosen = new Watch();
    private List<String> names = List.of();

    MatrixTools(Viewport viewport, Runnable changed) {
        this.viewport = viewport;
        this.changed = changed;
        swap = tool(Feather.REPEAT, "swap", "Swap rows and columns", this::swap);
        zoom = new HBox(
                tool(Feather.ZOOM_IN, "zoom-in", "Zoom in", () -> viewport.zoom(MapGestures.ZOOM, Point2D.ZERO)),
                tool(
                        Feather.ZOOM_OUT,
                        "zoom-out",
                        "Zoom out",
                        () -> viewport.zoom(1 / MapGestures.ZOOM, Point2D.ZERO)));
        zoom.setAlignment(Pos.CENTER);
        getStyleClass().addAll("row", "tight");
        getChildren().addAll(show, swap, zoom);
    }

    private Button tool(Ikon icon, String id, String name, Runnable action) {
        return Ui.named(Ui.iconButton(icon, name, andRedraw(action)), id);
    }

    private Runnable andRedraw(Runnable action) {
        return () -> {
            action.run();
            changed.run();
        };
    }

    private void swap() {
        viewport.choose(viewport.columnDimension(), viewport.rowDimension());
    }

    void setAxes(Axes axes) {
        names = axes.dimensions().stream()
                .map(dimension -> Words.value(dimension.name()))
                .toList();
        boolean large = axes.dimensions().stream().anyMatch(dimension -> dimension.size() > SMALL);
        Ui.setShown(show, large || names.size() > 2);
        Ui.setShown(swap, !show.isVisible() && names.size() > 1);
        Ui.setShown(zoom, large);
    }

    void refresh() {
        int down = viewport.rowDimension();
        int across = viewport.columnDimension();
        if (!chosen.changed(names, down, across)) {
            return;
        }
        show.getItems()
                .setAll(
                        Ui.item("Every value", andRedraw(viewport::showWhole)),
                        Ui.item("The diamond, as it changes", andRedraw(viewport::follow)));
        if (names.size() > 1) {
            show.getItems().addAll(new SeparatorMenuItem(), Ui.item("Swap rows and columns", andRedraw(this::swap)));
        }
        // Choosing the dimension that the other side has swaps the two.
        if (names.size() > 2) {
            show.getItems()
                    .addAll(
                            Ui.choices(
                                    "Down",
                                    names,
                                    down,
                                    d -> andRedraw(() -> viewport.choose(d, d == across ? down : across))
                                            .run()),
                            Ui.choices(
                                    "Across",
                                    names,
                                    across,
                                    d -> andRedraw(() -> viewport.choose(d == down ? across : down, d))
                                            .run()));
        }
    }
}
