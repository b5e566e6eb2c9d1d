package diamonddicing.gui;

import diamonddicing.gui.caratmap.CaratMap;
import diamonddicing.gui.editor.CubeEditor;
import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.PictureSaver;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.matrix.CascadeBar;
import diamonddicing.gui.matrix.CellsTable;
import diamonddicing.gui.matrix.MatrixView;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.shaping.ValueMenu;
import java.util.List;
import javafx.scene.layout.VBox;

/** The large picture in the middle: the views of the diamond, over the buttons of the replay. */
final class StagePane extends VBox {
    private final Deck deck;
    private final CascadeBar cascade;

    StagePane(Explorer explorer, Inspection inspection, Desk desk, CubeEditor editor) {
        deck = Ui.growing(new Deck(explorer));
        MatrixView matrix = new MatrixView(explorer, inspection);
        matrix.setValueMenu(
                slice -> ValueMenu.items(explorer, desk, explorer.loaded().axes(), slice));
        matrix.setCellMenu((row, column) -> editor.canChangeCells()
                ? List.of(Ui.item("Change this cell…", () -> editor.changeCell(row, column)))
                : List.of());
        deck.add(matrix, new CaratMap(explorer), new CellsTable(explorer));
        deck.allowOnly(view -> view.predicts() || !inspection.prediction().isOn());
        deck.addTools(new PictureSaver(deck, explorer, desk).button("save-picture"));
        cascade = new CascadeBar(explorer, inspection, deck);
        // Tests and the stylesheet find it by these names.
        Ui.named(this, "views").getStyleClass().addAll("stage-pane", "matrix-pane");
        getChildren().addAll(deck, cascade);
    }

    Deck deck() {
        return deck;
    }

    CascadeBar cascade() {
        return cascade;
    }
}
