package diamonddicing.gui.lesson;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Prediction;
import diamonddicing.work.internal.Internal;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** Puts the question in place of the headline, which would tell how it ends. */
@Internal
public final class PredictionHeadline extends VBox {
    private final Label question = Ui.named(Ui.paragraph("", "predict-question"), "predict-question");
    private final Label state = Ui.named(Ui.paragraph("", "muted"), "predict-state");

    public PredictionHeadline(Explorer explorer, Prediction prediction) {
        getStyleClass().add("headline");
        getChildren().addAll(question, state);
        explorer.onChange(() -> prediction.round().ifPresentOrElse(this::show, () -> {
            question.setText("Predict the cascade");
            state.setText("");
        }));
    }

    private void show(Prediction.Round round) {
        Axes axes = round.trace().loaded().axes();
        String who = axes.isNetwork()
                ? "nodes"
                : "values of " + Words.value(axes.dimension(round.dimension()).name());
        question.setText("Which " + who + " fall " + (round.step() == 1 ? "first?" : "next?"));
        state.setText(stateOf(round, axes));
    }

    private static String stateOf(Prediction.Round round, Axes axes) {
        if (round.marked() && round.isLast()) {
            return round.trace().leftAfter(round.step(), round.dimension()) == 0
                    ? "Nothing is left: the diamond is empty."
                    : "What is left now is the diamond.";
        }
        return "Step " + round.step() + ". Each needs "
                + Words.carats(axes, round.trace().carats()[round.dimension()]) + " carats, from the "
                + Words.cellNoun(axes) + "s still in.";
    }
}
