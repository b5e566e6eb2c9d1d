package diamonddicing.explore;

import diamonddicing.sql.DatabaseException;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.work.DiskException;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Turns a failure into words for the user. */
public final class Failures {
    private Failures() {}

    /** Empty for a failure that nobody foresaw, which is a fault of the app. */
    public static Optional<Notice> explain(Throwable failure) {
        if (failure instanceof InputException input) {
            return Optional.of(input.notice());
        }
        if (failure instanceof DiskException || failure instanceof DatabaseException) {
            return Optional.of(new Notice(String.valueOf(failure.getMessage())));
        }
        if (failure instanceof CancellationException) {
            return Optional.of(new Notice("The work was cancelled."));
        }
        if (failure instanceof OutOfMemoryError) {
            return Optional.of(new Notice(
                    "This needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that the app may use. Choose dimensions with fewer values, leave the engine on its default,"
                            + " or start Java with a larger -Xmx."));
        }
        return Optional.empty();
    }
}
