package diamonddicing.gui.headline;

import diamonddicing.explore.Words;
import diamonddicing.gui.kit.PieceFinder;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import java.util.Optional;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Says that the diamond is in several pieces, and offers the largest; or that it is the largest, and offers all. */
final class PieceNote extends HBox {
    private final Explorer explorer;
    private final PieceFinder finder;
    private final Label count = Ui.rigid(Term.PIECE.label(""));
    private final Hyperlink keep = Ui.named(Ui.rigid(new Hyperlink()), "largest-piece");

    PieceNote(Explorer explorer, PieceFinder finder) {
        this.explorer = explorer;
        this.finder = finder;
        keep.setOnAction(event -> explorer.change(
                explorer.intended().withLargestPiece(!explorer.settings().largestPiece())));
        Ui.named(this, "pieces").getStyleClass().add("piece-note");
        getChildren().addAll(count, keep);
    }

    void refresh(boolean midway) {
        boolean largest = explorer.settings().largestPiece();
        Optional<String> pieces = finder.several().map(found -> Words.count(found.count(), "piece"));
        Ui.setShown(this, !midway && (largest || pieces.isPresent()));
        count.setText(
                largest
                        ? pieces.map(all -> "the largest of " + all).orElse("the largest piece")
                        : "in " + pieces.orElse(""));
        keep.setText(largest ? "Keep all" : "Keep the largest");
    }
}
