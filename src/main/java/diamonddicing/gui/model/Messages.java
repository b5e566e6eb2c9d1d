package diamonddicing.gui.model;

import diamonddicing.explore.Failures;
import diamonddicing.table.Option;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The messages that wait to be read, newest error first, and the note of what was last done. */
public final class Messages {
    private final ObservableList<Message> waiting = FXCollections.observableArrayList();
    private final StringProperty done = new SimpleStringProperty("");

    Messages() {}

    public ObservableList<Message> waiting() {
        return waiting;
    }

    public void show(Message message) {
        if (message.level() == Message.Level.ERROR) {
            clearErrors();
        }
        waiting.add(0, message);
    }

    /** Explains a failure. One that nobody foresaw goes to the thread's handler, which logs it and shows a dialog. */
    public void fail(Throwable failure, Consumer<List<Option>> applyFix) {
        Thread thread = Thread.currentThread();
        Failures.explain(failure)
                .ifPresentOrElse(
                        notice -> show(Message.of(Message.Level.ERROR, notice, applyFix)),
                        () -> thread.getUncaughtExceptionHandler().uncaughtException(thread, failure));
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
