package diamonddicing.gui;

import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.values.WhyCard;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A narrow column that stands in for the table of values: the lesson or the retained values, over an explanation. */
final class SideColumn extends VBox {
    private final Inspection inspection;
    private final WhyCard why;

    SideColumn(Explorer explorer, Inspection inspection, Region contents) {
        this.inspection = inspection;
        why = new WhyCard(explorer, inspection);
        contents.visibleProperty().bind(visibleProperty());
        getStyleClass().addAll("side-column", "column");
        getChildren().addAll(Ui.growing(contents), why);
        setMinHeight(0);
        show(false);
    }

    void show(boolean shown) {
        Ui.setShown(this, shown);
        Ui.setShown(why, shown && inspection.selected().isPresent());
    }
}
