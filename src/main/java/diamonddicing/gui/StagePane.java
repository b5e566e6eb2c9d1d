package diamonddicing.gui;

import diamonddicing.gui.caratmap.CaratMap;
import diamonddicing.gui.compare.CompareView;
import diamonddicing.gui.each.EachView;
import diamonddicing.gui.editor.CubeEditor;
import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.PictureSaver;
import diamonddicing.gui.kit.PieceFinder;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.View;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.matrix.CascadeBar;
import diamonddicing.gui.matrix.CellsTable;
import diamonddicing.gui.matrix.MatrixView;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.network.NetworkView;
import diamonddicing.gui.profile.ProfileView;
import diamonddicing.gui.shaping.ValueMenu;
import java.util.List;
import javafx.scene.layout.VBox;

/** The large picture in the middle: the views of the diamond, over the buttons of the replay. */
final class StagePane extends VBox {
    private final Deck deck;
    private final CascadeBar cascade;
    private final Explorer explorer;
    private final MatrixView matrix;
    private final NetworkView network;
    private final Watch kind = new Watch();

    StagePane(Explorer explorer, Inspection inspection, Desk desk, CubeEditor editor, PieceFinder pieces) {
        this.explorer = explorer;
        explorer.onChange(() -> follow(inspection.prediction().isOn()));
        deck = Ui.growing(new Deck(explorer));
        network = new NetworkView(explorer, inspection);
        matrix = new MatrixView(explorer, inspection, pieces);
        matrix.setValueMenu(
                slice -> ValueMenu.items(explorer, desk, explorer.loaded().axes(), slice));
        matrix.setCellMenu((row, column) -> editor.canChangeCells()
                ? List.of(Ui.item("Change this cell…", () -> editor.changeCell(row, column)))
                : List.of());
        deck.add(
                matrix,
                network,
                new CaratMap(explorer),
                new ProfileView(explorer),
                new CompareView(explorer, inspection, deck::show),
                new EachView(explorer, inspection),
                new CellsTable(explorer));
        deck.allowOnly(view -> view.predicts() || !inspection.prediction().isOn());
        deck.addTools(new PictureSaver(deck, explorer, desk).button("save-picture"));
        cascade = new CascadeBar(explorer, inspection, deck);

        Ui.named(this, "views").getStyleClass().add("stage-pane");
        getChildren().addAll(deck, cascade);
    }

    /** A network opens as nodes and links, and a table as a matrix. Any other view stays as the settings change. */
    private void follow(boolean predicting) {
        if (kind.changed(explorer.loaded().axes().isNetwork(), predicting)
                && (predicting || List.of(matrix, network).contains(deck.front()))) {
            deck.prefer(usualView());
        }
    }

    private View usualView() {
        return explorer.loaded().axes().isNetwork() ? network : matrix;
    }

    void showUsualView() {
        deck.show(usualView());
    }

    Deck deck() {
        return deck;
    }

    CascadeBar cascade() {
        return cascade;
    }
}
