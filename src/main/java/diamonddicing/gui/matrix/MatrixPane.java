package diamonddicing.gui.matrix;

import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.PieceFinder;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import javafx.scene.layout.VBox;

/**
 * The Matrix and Cells tabs, with the replay of the cascade below.
 *
 * @deprecated The window now shows these among its other views.
 */
@Deprecated
public final class MatrixPane extends VBox {
    private final CascadeBar cascade;

    public MatrixPane(Explorer explorer, Inspection inspection) {
        PieceFinder pieces = new PieceFinder(explorer);
        Deck deck = Ui.growing(new Deck(explorer));
        deck.add(new MatrixView(explorer, inspection, pieces), new CellsTable(explorer));
        cascade = new CascadeBar(explorer, inspection, deck);
        getStyleClass().add("stage-pane");
        getChildren().addAll(deck, cascade);
    }

    public void togglePlay() {
        cascade.togglePlay();
    }
}
