package diamonddicing.gui;

import diamonddicing.gui.headline.KeptList;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.lesson.Lesson;
import diamonddicing.gui.lesson.LessonPane;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.values.WhyCard;
import javafx.css.PseudoClass;
import javafx.scene.layout.VBox;

/** A narrow column that stands in for the table of values: the lesson or the retained values, over an explanation. */
final class SideColumn extends VBox {
    private final Inspection inspection;
    private final Lesson lesson;
    private final LessonPane lessonPane;
    private final KeptList kept;
    private final WhyCard why;

    SideColumn(Explorer explorer, Inspection inspection, Lesson lesson) {
        this.inspection = inspection;
        this.lesson = lesson;
        lessonPane = Ui.growing(new LessonPane(explorer, lesson, inspection.prediction()));
        kept = Ui.growing(new KeptList(explorer, inspection));
        why = new WhyCard(explorer, inspection);
        getStyleClass().addAll("side-column", "column");
        getChildren().addAll(lessonPane, kept, why);
        setMinHeight(0);
        arrange(false);
    }

    /** The lesson takes the place of the values, and with neither the column is hidden. */
    void arrange(boolean withValues) {
        boolean teaching = lesson.isActive();
        pseudoClassStateChanged(PseudoClass.getPseudoClass("teaching"), teaching);
        Ui.setShown(this, teaching || withValues);
        Ui.setShown(lessonPane, teaching);
        Ui.setShown(kept, withValues && !teaching);
        Ui.setShown(why, inspection.selected().isPresent());
    }
}
