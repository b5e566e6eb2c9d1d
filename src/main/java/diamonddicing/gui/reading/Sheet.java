package diamonddicing.gui.reading;

import diamonddicing.gui.kit.Staleness;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.kit.Watch;
import diamonddicing.gui.model.Derived;
import diamonddicing.gui.model.Explorer;
import diamonddicing.table.Notice;
import diamonddicing.work.internal.Internal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** A view's body, greyed while it is out of date, or in its place a note with buttons. */
@Internal
public final class Sheet extends StackPane {
    private static final String CANCELLED = "Cancelled.";

    private final Explorer explorer;
    private final Region body;
    private final Staleness staleness;
    private final Label words = Ui.paragraph("", "placeholder-note");
    private final FlowPane choices = Ui.styled(new FlowPane(), "reading-choices");
    private final VBox note = Ui.styled(new VBox(words, choices), "reading-note");
    private final Watch noted = new Watch();
    private boolean current;

    public Sheet(Explorer explorer, String id, Region body) {
        this.explorer = explorer;
        this.body = body;
        staleness = new Staleness(body);
        setId(id);
        setMinSize(0, 0);
        getStylesheets()
                .add(Objects.requireNonNull(Sheet.class.getResource("reading.css"))
                        .toExternalForm());
        getChildren().addAll(body, note);
    }

    /** Shows the body if there is an answer, and returns it. One that is out of date is greyed, and takes no clicks. */
    public <V> Optional<V> show(Derived<?, Attempt<V>> derived, String working) {
        Optional<Notice> refusal = derived.current().flatMap(Attempt::refusal);
        Optional<V> answer = derived.latest().flatMap(Attempt::answer);
        if (refusal.isPresent()) {
            refuse(refusal.get());
        } else if (answer.isEmpty()) {
            await(working);
        } else {
            showBody(derived.current().isPresent());
        }
        return answer;
    }

    public void showBody(boolean isCurrent) {
        current = isCurrent;
        note.setVisible(false);
        body.setVisible(true);
        body.setMouseTransparent(!isCurrent);
        staleness.set(!isCurrent);
    }

    private void refuse(Notice refusal) {
        say(
                refusal.message(),
                refusal,
                () -> refusal.fixes().stream()
                        .<Node>map(fix -> Ui.button(fix.label(), () -> explorer.fix(fix.options())))
                        .toList());
    }

    /** Says what is being worked out, or offers to go on if that was cancelled. */
    public void await(String working) {
        if (explorer.jobs().isPaused()) {
            say(
                    CANCELLED,
                    CANCELLED,
                    () -> List.of(Ui.button("Go on", () -> {
                        explorer.jobs().resume();
                        explorer.refresh();
                    })));
        } else {
            say(working, working, List::of);
        }
    }

    /** The buttons are made anew only when {@code about} changes, or a refresh in mid-click would lose the click. */
    public void say(String text, Object about, Supplier<List<Node>> buttons) {
        current = false;
        body.setVisible(false);
        note.setVisible(true);
        words.setText(text);
        if (noted.changed(about)) {
            choices.getChildren().setAll(buttons.get());
        }
    }

    /** Whether the body is on show and up to date. */
    boolean isCurrent() {
        return current;
    }
}
