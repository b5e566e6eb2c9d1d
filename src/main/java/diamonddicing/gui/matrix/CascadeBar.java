package diamonddicing.gui.matrix;

import diamonddicing.dice.Diamond;
import diamonddicing.explore.Story;
import diamonddicing.explore.Words;
import diamonddicing.gui.kit.Deck;
import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Term;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Inspection;
import diamonddicing.gui.model.Shortcut;
import diamonddicing.gui.model.Trace;
import diamonddicing.work.internal.Internal;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.util.Duration;

/** Replays the cascade step by step, with a sentence for each, and compares it with filtering once. */
@Internal
public final class CascadeBar extends VBox {
    private static final double SLOWEST_STEP_MILLIS = 1600;
    private static final double FASTEST_STEP_MILLIS = 60;
    private static final double LONG_REPLAY_MILLIS = 16_000;

    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Explorer explorer;
    private final Inspection inspection;
    private final Deck deck;
    private final Button back;
    private final Button play = Ui.named(Ui.button("Play", this::togglePlay, "compact", "play"), "play");
    private final Button next;
    private final Slider scrubber = Ui.named(Ui.styled(new Slider(0, 1, 0), "small"), "scrubber");
    private final CheckBox compare = Ui.named(Ui.rigid(new CheckBox("Filter once")), "shortcut");
    private final Label sentence = Ui.named(Ui.label("", "step-sentence"), "step");
    private final PauseTransition beat = new PauseTransition();
    private final Staleness staleness = new Staleness(sentence);
    private final Watch told = new Watch();
    private boolean playing;
    private boolean following;

    /** It is shown while the view in front of {@code deck} replays. */
    public CascadeBar(Explorer explorer, Inspection inspection, Deck deck) {
        this.explorer = explorer;
        this.inspection = inspection;
        this.deck = deck;
        deck.afterRefresh(this::refresh);
        back = Ui.named(Ui.button("Back", () -> goTo(inspection.step() - 1), "compact"), "back");
        next = Ui.named(Ui.button("Next", () -> goTo(inspection.step() + 1), "compact"), "next");
        Ui.explained(play, "Replay the cascade: how each dropped value sinks others");
        Term.STEP.explain(scrubber).setAccessibleText("Step of the cascade");
        scrubber.setBlockIncrement(1);
        scrubber.setMinWidth(0);
        scrubber.valueProperty().addListener((property, old, step) -> {
            if (!following) {
                goTo((int) Math.round(step.doubleValue()));
            }
        });
        Term.FILTER_ONCE.explain(compare);
        compare.setOnAction(event -> inspection.setComparing(compare.isSelected()));
        // The sentence has the same height however long it is, or the buttons would move from under the pointer.
        sentence.setWrapText(true);
        sentence.setTooltip(Ui.tooltip(""));
        sentence.getTooltip().textProperty().bind(sentence.textProperty());
        beat.setOnFinished(event -> advance());
        getStyleClass().add("cascade-bar");
        getChildren()
                .addAll(
                        Ui.row(back, play, next, Ui.growing(scrubber), compare),
                        Ui.styled(new StackPane(sentence), "step-lines"));
        widthProperty().addListener((property, old, width) -> Platform.runLater(this::fitSentence));
        setMinHeight(USE_PREF_SIZE);
    }

    private int stepCount() {
        return explorer.results().trace().map(Trace::stepCount).orElse(0);
    }

    private void goTo(int step) {
        playing = false;
        inspection.showStep(step);
    }

    /** Goes so many steps on, or back. From the diamond, on is to the start. */
    public void step(int steps) {
        boolean restart = steps > 0 && inspection.step() == stepCount();
        goTo(restart ? 0 : inspection.step() + steps);
    }

    public void togglePlay() {
        playing = !playing && stepCount() > 0;
        if (playing) {
            beat.setDuration(Duration.millis(
                    Math.max(FASTEST_STEP_MILLIS, Math.min(SLOWEST_STEP_MILLIS, LONG_REPLAY_MILLIS / stepCount()))));
            beat.playFromStart();
            inspection.showStep(inspection.step() == stepCount() ? 0 : inspection.step());
        }
        refresh();
    }

    private void advance() {
        if (playing) {
            beat.playFromStart();
            if (deck.front().isDrawn()) {
                playing = inspection.step() + 1 < stepCount();
                inspection.showStep(inspection.step() + 1);
            }
        }
    }

    private void refresh() {
        Ui.setShown(this, deck.front().replays() && !inspection.prediction().isOn());
        Optional<Trace> trace = explorer.results().trace();
        Optional<Diamond> diamond = explorer.results().diamond();
        playing &= inspection.isReplaying()
                && !inspection.prediction().isOn()
                && !explorer.jobs().isPaused();
        play.setText(playing ? "Pause" : "Play");
        compare.setSelected(inspection.isComparing());
        staleness.set(trace.isEmpty() || explorer.pending().isPresent());
        if (trace.isEmpty() || diamond.isEmpty()) {
            return;
        }
        int step = inspection.step();
        play.setDisable(stepCount() == 0);
        scrubber.setDisable(stepCount() == 0);
        back.setDisable(step == 0);
        next.setDisable(step == stepCount());
        following = true;
        scrubber.setMax(Math.max(1, stepCount()));
        if (!scrubber.isValueChanging()) {
            scrubber.setValue(step);
        }
        following = false;
        if (told.changed(trace, step, inspection.shortcut())) {
            sentence.setText(inspection
                    .shortcut()
                    .map(Shortcut::sentence)
                    .orElseGet(() -> tell(diamond.get(), trace.get(), step)));
            fitSentence();
        }
    }

    /** A sentence too long for two lines gets three, in smaller type. */
    private void fitSentence() {
        Text ruler = new Text(sentence.getText());
        ruler.setFont(play.getFont());
        ruler.setWrappingWidth(getWidth());
        sentence.pseudoClassStateChanged(
                LONG, ruler.getLayoutBounds().getHeight() > 3 * play.getFont().getSize());
    }

    private static String tell(Diamond diamond, Trace trace, int step) {

        if (trace.stepCount() == 0) {
            return "Every " + Words.valueNoun(diamond.axes()) + " reaches its carats, so nothing is dropped.";
        }
        return step == 0
                ? "Start: all " + Words.count(trace.loaded().cells().totals().cells(), Words.cellNoun(diamond.axes()))
                        + " are in."
                : "Step " + Words.number(step) + " of " + Words.number(trace.stepCount()) + ": "
                        + Story.step(diamond, trace.cascade(), step);
    }
}
