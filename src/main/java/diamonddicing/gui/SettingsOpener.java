package diamonddicing.gui;

import diamonddicing.explore.internal.saved.SavedSettings;
import diamonddicing.gui.database.LoginPrompt;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Message;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Opens saved settings, once their files are found.
 *
 * @param locator asks the user where the file of some name has gone
 * @param name what messages call the settings
 */
record SettingsOpener(
        Explorer explorer,
        Desk desk,
        Function<String, Optional<Path>> locator,
        String name,
        Consumer<SavedSettings> onOpened) {
    private record Checked(SavedSettings contents, List<Path> missing, List<Path> changed) {}

    void open(Supplier<SavedSettings> reader) {
        explorer.jobs()
                .run(
                        "Opening " + name,
                        progress -> {
                            SavedSettings contents = reader.get();
                            return new Checked(contents, contents.missing(), contents.changed(progress));
                        },
                        this::open);
    }

    private void open(Checked saved) {
        if (!saved.missing().isEmpty()) {
            tell(Message.Level.ERROR, saved, saved.missing().get(0), " is not where " + name + " expects it.");
            return;
        }
        LoginPrompt.before(
                saved.contents().settings(),
                explorer,
                desk,
                ready -> explorer.open(ready, false, () -> {
                    onOpened.accept(saved.contents());
                    for (Path file : saved.changed()) {
                        tell(
                                Message.Level.WARNING,
                                saved,
                                file,
                                " is not the same as when " + name + " was saved, so the result may differ.");
                    }
                }));
    }

    private void tell(Message.Level level, Checked saved, Path file, String trouble) {
        String lost = String.valueOf(file.getFileName());
        Consumer<Path> useFound = found -> open(() -> saved.contents().locatedAt(file, found));
        List<Message.Action> actions = new ArrayList<>();
        actions.add(new Message.Action("Locate it…", () -> locator.apply(lost).ifPresent(useFound)));
        // A system's dialog chooses files or folders, never either, and such a name could have been a folder of parts.
        if (!lost.contains(".") || lost.endsWith(".parquet")) {
            actions.add(new Message.Action(
                    "Locate a folder…",
                    () -> desk.files().pickFolder("Locate " + lost).ifPresent(useFound)));
        }
        explorer.messages().show(new Message(level, lost + trouble, actions));
    }
}
