package diamonddicing.gui.charts;

import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.PngFile;
import diamonddicing.gui.kit.TabStrip;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Button;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Transform;
import org.kordamp.ikonli.feather.Feather;

/** The three charts, one at a time. Each is built when it is first shown. */
public final class ChartsPane extends VBox {
    private static final int SEARCH = 1;
    private static final List<String> FILE_ENDINGS = List.of("-passes.png", "-kappa-search.png", "-sweep.png");

    private final Explorer explorer;
    private final KappaFinder finder;
    private final Desk desk;
    private final TabStrip strip;
    private final Map<Integer, ChartTab> tabs = new HashMap<>();
    private final StackPane tools = new StackPane();
    private final StackPane content = Ui.styled(new StackPane(), "chart-sheet");
    private final Button save =
            Ui.named(Ui.iconButton(Feather.IMAGE, "Save this chart as a PNG picture", this::savePicture), "save-chart");
    private final Watch front = new Watch();
    private final Watch searching = new Watch();

    public ChartsPane(Explorer explorer, KappaFinder finder, Desk desk) {
        this.explorer = explorer;
        this.finder = finder;
        this.desk = desk;
        strip = new TabStrip(tab -> refresh(), "Cells left", "κ search", "Carat sweep");
        content.setMinSize(0, 0);
        content.setPrefHeight(0);
        getStyleClass().add("charts-pane");
        getChildren()
                .addAll(
                        Ui.styled(Ui.row(Ui.rigid(strip), Ui.spacer(), tools, save), "pane-header"),
                        Ui.growing(content));
        explorer.onChange(this::refresh);
    }

    private ChartTab newTab(int index) {
        return switch (index) {
            case 0 -> new PassesTab(explorer);
            case SEARCH -> new SearchTab(explorer, finder);
            default -> new SweepTab(explorer);
        };
    }

    private void refresh() {
        if (searching.changed(finder.isSearching(), explorer.loaded())) {
            // A search shows its probes. A new cube has had none, so its passes take the place of an empty chart.
            if (finder.isSearching()) {
                strip.show(SEARCH);
            } else if (strip.selected() == SEARCH && finder.trail().isEmpty()) {
                strip.show(0);
            }
        }
        ChartTab tab = tabs.computeIfAbsent(strip.selected(), this::newTab);
        if (front.changed(tab)) {
            tools.getChildren().setAll(tab.tools());
            content.getChildren().setAll(tab.content());
        }
        save.setDisable(!tab.refresh());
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
