package diamonddicing.gui.model;

import diamonddicing.explore.Failures;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.table.Notice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Undo and Redo: moves the model along its {@link History}, where a step may have to load, and may fail to. */
final class Travel {
    private final Explorer explorer;
    private final History history;
    private final Loader loader;

    /** Where the latest load was going, if Undo or Redo asked for it. */
    private History.@Nullable Entry heading;

    private Function<String, Optional<Path>> locator = name -> Optional.empty();

    Travel(Explorer explorer, History history, Loader loader) {
        this.explorer = explorer;
        this.history = history;
        this.loader = loader;
    }

    void locateWith(Function<String, Optional<Path>> asker) {
        locator = asker;
    }

    boolean isPossible(int steps) {
        return isLoadingAChange() ? steps < 0 : destination(steps).isPresent();
    }

    void go(int steps) {
        if (!isLoadingAChange()) {
            destination(steps).ifPresent(this::goTo);
        } else if (steps < 0) {
            loader.stop();
            explorer.refresh();
        }
    }

    /** Says that a new load takes the place of any that Undo or Redo began. */
    void abandon() {
        heading = null;
    }

    /** Deals with a load's failure, if Undo or Redo asked for that load. */
    boolean handles(Throwable failure) {
        Optional<Notice> why = Failures.explain(failure);
        if (heading == null || why.isEmpty()) {
            return false;
        }
        passOver(heading, why.get());
        return true;
    }

    private boolean isLoadingAChange() {
        return loader.pending().isPresent() && heading == null;
    }

    private Optional<History.Entry> destination(int steps) {
        return history.beside(loader.pending().isPresent() && heading != null ? heading : history.current(), steps);
    }

    private void goTo(History.Entry entry) {
        explorer.apply(entry.settings(), false, () -> history.moveTo(entry));
        heading = entry;
        explorer.refresh();
    }

    /** Undo must not stick at settings that no longer load. */
    private void passOver(History.Entry entry, Notice why) {
        Settings lost = entry.settings();
        boolean onShow = lost.source().equals(explorer.settings().source());
        history.passOver(other ->
                onShow ? Explorer.sameCube(other, lost) : other.source().equals(lost.source()));
        List<Message.Action> actions = new ArrayList<>();
        if (!onShow && lost.source() instanceof FileSource file) {
            actions.add(new Message.Action(
                    "Locate it…",
                    () -> locator.apply(file.title()).ifPresent(found -> {
                        history.restore(
                                other -> other.source().equals(file),
                                other -> other.withSource(new FileSource(found, file.options())));
                        goTo(entry);
                    })));
        }
        explorer.messages()
                .show(new Message(
                        Message.Level.ERROR, why.message() + " Undo and Redo will pass over those settings.", actions));
    }
}
