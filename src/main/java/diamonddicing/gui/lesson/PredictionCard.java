package diamonddicing.gui.lesson;

import diamonddicing.cube.Axes;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Prediction;
import diamonddicing.table.Option;
import diamonddicing.table.internal.values.NaturalOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** The values to pick from, and then the marks. */
final class PredictionCard extends VBox {
    private final Explorer explorer;
    private final Prediction prediction;
    private final Derived<Prediction.Round, List<MarkedPick>> verdicts;
    private final Label note = Ui.named(Ui.paragraph(""), "predict-note");
    private final FlowPane choices = Ui.named(Ui.styled(new FlowPane(), "choices"), "choices");
    private final Map<Integer, ToggleButton> buttons = new LinkedHashMap<>();
    private final VBox marks = Ui.named(Ui.column(), "marks");
    private final Watch question = new Watch();
    private final Watch marked = new Watch();

    PredictionCard(Explorer explorer, Prediction prediction) {
        this.explorer = explorer;
        this.prediction = prediction;
        verdicts = explorer.jobs().derive("Marking", Derived.Urgency.DETAIL, MarkedPick::of);
        getStyleClass().add("column");
        getChildren().addAll(note, choices, marks);
    }

    void refresh() {
        Optional<Prediction.Round> round = prediction.round();
        verdicts.want(round.filter(Prediction.Round::marked).orElse(null));
        Ui.setShown(this, prediction.isOn());
        Ui.setShown(choices, round.filter(asked -> !asked.marked()).isPresent());
        note.setText(round.map(PredictionCard::noteOn).orElseGet(this::whyNone));
        Ui.setShown(note, !note.getText().isEmpty());
        if (question.changed(round.map(asked -> List.of(asked.trace(), asked.step())))) {
            buttons.clear();
            round.ifPresent(this::offer);
            choices.getChildren().setAll(buttons.values());
        }
        round.ifPresent(asked -> buttons.forEach(
                (slice, button) -> button.setSelected(asked.picks().contains(slice))));
        if (marked.changed(verdicts.current())) {
            marks.getChildren()
                    .setAll(verdicts.current().orElse(List.of()).stream()
                            .map(verdict -> Ui.paragraph(verdict.text(), "verdict-line", Option.spell(verdict.mark())))
                            .toList());
        }
    }

    private void offer(Prediction.Round round) {
        Axes axes = round.trace().loaded().axes();
        axes.slices(round.dimension())
                .filter(round::offers)
                .boxed()
                .sorted((a, b) -> NaturalOrder.compare(axes.labelOf(a), axes.labelOf(b)))
                .forEach(slice -> {
                    String name = Words.label(axes, slice);
                    ToggleButton button = Ui.explained(new ToggleButton(name), name);
                    button.setMnemonicParsing(false);
                    button.maxWidthProperty().bind(widthProperty());
                    button.setOnAction(event -> prediction.toggle(slice));
                    buttons.put(slice, button);
                });
    }

    private static String noteOn(Prediction.Round round) {
        if (!round.marked()) {
            return "Pick them here, or in the picture.";
        }
        long right = round.picks().stream().filter(round::falls).count();
        int fell = round.trace().cascade().steps().get(round.step() - 1).dropped();
        if (round.picks().isEmpty()) {
            return "";
        }
        long wrong = round.picks().size() - right;
        return right == fell && wrong == 0
                ? "All correct."
                : right + " of " + fell + " found"
                        + (wrong == 0 ? "." : ", and " + Words.count(wrong, "wrong pick") + ".");
    }

    private String whyNone() {
        if (!Prediction.suits(explorer.loaded())) {
            return "Predict needs a small table of two dimensions, or a small network. Try a sample.";
        }
        return explorer.results().trace().isPresent() ? "Nothing falls at these carats. Raise them to begin." : "";
    }
}
