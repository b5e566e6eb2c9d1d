package diamonddicing.gui.values;

import diamonddicing.cube.Axes;
import diamonddicing.dice.Fate;
import diamonddicing.explore.Sample;
import diamonddicing.explore.Story;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Why the selected value was kept or dropped. With none selected, it says what to notice in a sample. */
public final class WhyCard extends VBox {
    static final String WHAT_IF = "What if it were gone?";

    private final Explorer explorer;
    private final Inspection inspection;
    private final Label question = Ui.paragraph("", "card-heading", "question");
    private final Label answer = Ui.paragraph("", "muted", "answer");
    private final Staleness staleness = new Staleness(this);
    private final Button dismiss;
    private final Button whatIf;

    public WhyCard(Explorer explorer, Inspection inspection) {
        this.explorer = explorer;
        this.inspection = inspection;
        dismiss = Ui.styled(Ui.iconButton(Feather.X, "Dismiss the explanation", inspection::deselect), "dismiss");
        whatIf = Ui.styled(Ui.button(WHAT_IF, this::askWhatIf), "compact", "what-if");
        getStyleClass().add("why-card");
        getChildren().addAll(Ui.row(Ui.growing(question), dismiss), answer, whatIf);
        setMinHeight(USE_PREF_SIZE);
        explorer.onChange(this::refresh);
    }

    private void askWhatIf() {
        inspection
                .whatIfGone()
                .ifPresent(view -> view.accept(inspection.selected().stream().toArray()));
    }

    private void refresh() {
        Axes axes = explorer.loaded().axes();
        boolean asking = inspection.selected().isPresent() && explorer.loaded().isLocal();
        staleness.set(asking && inspection.fate().isEmpty());
        Ui.setShown(dismiss, asking);
        Ui.setShown(whatIf, asking && whatIf.isVisible());
        if (asking) {
            inspection.fate().ifPresent(fate -> explain(axes, fate));
        } else if (!explorer.loaded().isLocal()) {
            say(
                    "Diced in the database",
                    "Only the retained values are listed. To see the others, and why they fell, download the cube.");
        } else {
            Sample.of(explorer.settings().source())
                    .filter(sample -> explorer.pending().isEmpty())
                    .ifPresentOrElse(
                            sample -> say("What to notice", sample.notice()),
                            () -> say(
                                    "Why was it kept or dropped?",
                                    "Select a value to see what it began with, and what it lost to whom."));
        }
    }

    private void explain(Axes axes, Fate fate) {
        boolean kept = explorer.results()
                .outcome()
                .map(outcome -> outcome.retains().test(fate.slice()))
                .orElse(fate.retained());
        if (fate.retained() && !kept) {
            say(
                    "Why was " + Words.quoted(axes.labelOf(fate.slice())) + " dropped?",
                    "It meets every condition, but in another piece of the diamond. Only the largest piece is kept.");
        } else {
            say(Story.question(axes, fate), Story.answer(axes, fate));
        }
        // Nothing falls with a value that is already out.
        Ui.setShown(whatIf, kept && inspection.whatIfGone().isPresent());
    }

    private void say(String heading, String text) {
        question.setText(heading);
        answer.setText(text);
    }
}
