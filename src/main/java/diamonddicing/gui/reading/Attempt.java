package diamonddicing.gui.reading;

import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.work.internal.Internal;
import java.util.Optional;
import java.util.function.Supplier;

/** A view's answer, or why it was refused. A refusal belongs in the view that asked, and not among the window's notices. */
@Internal
public record Attempt<V>(Optional<V> answer, Optional<Notice> refusal) {
    public static <V> Attempt<V> of(Supplier<V> work) {
        try {
            return new Attempt<>(Optional.of(work.get()), Optional.empty());
        } catch (InputException e) {
            return new Attempt<>(Optional.empty(), Optional.of(e.notice()));
        }
    }
}
