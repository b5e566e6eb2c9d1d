package diamonddicing.gui.charts;

import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.PaneHeader;
import diamonddicing.gui.kit.PngFile;
import diamonddicing.gui.kit.TabStrip;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.work.internal.Internal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Transform;
import org.kordamp.ikonli.feather.Feather;

/** The charts, one at a time. Each is built when it is first shown. */
public final class ChartsPane extends VBox {
    private static final int PASSES = 0;
    private static final int SEARCH = 1;
    private static final int SWEEP = 2;
    private static final int MAP = 3;
    private static final List<String> FILE_ENDINGS =
            List.of("-passes.png", "-kappa-search.png", "-sweep.png", "-carat-map.png");

    private final Explorer explorer;
    private final KappaFinder finder;
    private final Desk desk;
    private final TabStrip strip;
    private final Map<Integer, ChartTab> tabs = new HashMap<>();
    private final StackPane tools = new StackPane();
    private final StackPane content = Ui.styled(new StackPane(), "chart-sheet");
    private final Button save =
            Ui.named(Ui.iconButton(Feather.IMAGE, "Save this chart as a PNG picture", this::savePicture), "save-chart");
    private final BooleanProperty wantsRoom = new SimpleBooleanProperty();
    private final Watch network = new Watch();
    private final Watch front = new Watch();
    private final Watch searching = new Watch();

    public ChartsPane(Explorer explorer, KappaFinder finder, Desk desk) {
        this.explorer = explorer;
        this.finder = finder;
        this.desk = desk;
        strip = new TabStrip(tab -> refresh(), titles().toArray(String[]::new));
        content.setMinSize(0, 0);
        content.setPrefHeight(0);
        getStyleClass().add("charts-pane");
        getChildren().addAll(new PaneHeader(strip, Ui.row(tools, save)), Ui.growing(content));
        explorer.onChange(this::refresh);
        sceneProperty().addListener((property, old, scene) -> refresh());
    }

    /** True while the chart in front needs more height than a line chart does. */
    @Internal
    public ObservableBooleanValue wantsRoom() {
        return wantsRoom;
    }

    @Internal
    public void showPasses() {
        bringForward(PASSES);
    }

    /** Runs the sweep too. */
    @Internal
    public void showSweep() {
        bringForward(SWEEP);
        if (tabs.get(SWEEP) instanceof SweepTab sweep) {
            sweep.run();
        }
    }

    @Internal
    public void showCaratMap() {
        bringForward(MAP);
    }

    private void bringForward(int index) {
        strip.show(index);
        refresh();
    }

    private List<String> titles() {
        return List.of(
                explorer.loaded().axes().isNetwork() ? "Links left" : "Cells left",
                "κ search",
                "Carat sweep",
                "Carat map");
    }

    private ChartTab newTab(int index) {
        return switch (index) {
            case PASSES -> new PassesTab(explorer);
            case SEARCH -> new SearchTab(explorer, finder);
            case SWEEP -> new SweepTab(explorer);
            default -> new MapTab(explorer);
        };
    }

    private void refresh() {
        if (network.changed(explorer.loaded().axes().isNetwork())) {
            int selected = strip.selected();
            strip.setTitles(titles());
            strip.show(selected);
        }
        if (searching.changed(finder.isSearching(), explorer.loaded().origin())) {
            // A search shows its probes, unless the map is there to show κ. A new cube has had none, so its passes take
            // the place of an empty chart.
            if (finder.isSearching() && strip.selected() != MAP) {
                strip.show(SEARCH);
            } else if (!finder.isSearching()
                    && strip.selected() == SEARCH
                    && finder.trail().isEmpty()) {
                strip.show(PASSES);
            }
        }
        ChartTab tab = tabs.computeIfAbsent(strip.selected(), this::newTab);
        if (front.changed(tab)) {
            tools.getChildren().setAll(tab.tools());
            content.getChildren().setAll(tab.content());
        }
        for (ChartTab each : tabs.values()) {
            if (each.equals(tab) && getScene() != null) {
                save.setDisable(!tab.refresh());
            } else {
                each.rest();
            }
        }
        wantsRoom.set(strip.selected() == MAP && explorer.loaded().axes().dimensionCount() > 1);
    }

    private void savePicture() {
        SnapshotParameters sharp = new SnapshotParameters();
        sharp.setTransform(Transform.scale(2, 2));
        Image picture = content.snapshot(sharp, null);
        desk.save(
                explorer,
                "PNG picture",
                FILE_ENDINGS.get(strip.selected()),
                (file, progress) -> PngFile.write(picture, file),
                file -> {});
    }
}
