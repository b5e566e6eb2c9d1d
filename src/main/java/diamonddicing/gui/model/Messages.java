package diamonddicing.gui.model;

import diamonddicing.explore.Failures;
import diamonddicing.explore.Source;
import diamonddicing.explore.Words;
import diamonddicing.table.Option;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The messages that wait to be read, an error first and then the newest, and the note of what was last done. */
public final class Messages {
    private final ObservableList<Message> waiting = FXCollections.observableArrayList();
    private final StringProperty done = new SimpleStringProperty("");

    Messages() {}

    public ObservableList<Message> waiting() {
        return waiting;
    }

    /** Puts a message first, but never before an error. A new error replaces the last one, and no message is listed twice. */
    public void show(Message message) {
        if (message.level() == Message.Level.ERROR) {
            clearErrors();
        }
        waiting.removeIf(other -> other.text().equals(message.text()));
        waiting.add(
                (int) waiting.stream()
                        .takeWhile(other -> other.level() == Message.Level.ERROR)
                        .count(),
                message);
    }

    /** Explains a failure. One that nobody foresaw goes to the thread's handler, which logs it and shows a dialog. */
    public void fail(Throwable failure, Consumer<List<Option>> applyFix) {
        fail(failure, Optional.empty(), applyFix);
    }

    /** The same. Another table is still on show when one fails to open, so the message has to say which it is about. */
    void fail(Throwable failure, Optional<Source> unopened, Consumer<List<Option>> applyFix) {
        Optional<Message> known =
                Failures.explain(failure).map(notice -> Message.of(Message.Level.ERROR, notice, applyFix));
        if (known.isEmpty()) {
            Thread thread = Thread.currentThread();
            thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
            return;
        }
        String why = known.get().text();
        String lead = unopened.map(Source::title)
                .filter(title -> !why.contains(title))
                .map(title -> Words.quoted(title) + " was not opened. ")
                .orElse("");
        show(new Message(Message.Level.ERROR, lead + why, known.get().actions()));
    }

    void clearErrors() {
        waiting.removeIf(message -> message.level() == Message.Level.ERROR);
    }

    /** Confirms an action that leaves no other trace in the window, such as "Saved sales.diamond". */
    public void confirm(String sentence) {
        done.set("");
        done.set(sentence);
    }

    public ObservableValue<String> confirmation() {
        return done;
    }
}
