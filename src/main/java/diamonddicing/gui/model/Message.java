package diamonddicing.gui.model;

import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import java.util.List;
import java.util.function.Consumer;

/** Something to tell the user, with the buttons that deal with it. */
public record Message(Level level, String text, List<Action> actions) {
    /** How serious it is. */
    public enum Level {
        ADVICE,
        WARNING,
        ERROR
    }

    /** One button. */
    public record Action(String label, Runnable effect) {}

    /** A notice whose fixes become buttons, which pass their options to {@code apply}. */
    public static Message of(Level level, Notice notice, Consumer<List<Option>> apply) {
        return new Message(
                level,
                notice.message(),
                notice.fixes().stream()
                        .map(fix -> new Action(fix.label(), () -> apply.accept(fix.options())))
                        .toList());
    }
}
