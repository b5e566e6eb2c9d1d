package diamonddicing.gui.model.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.saved.SavedSettings;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Preferences;
import diamonddicing.table.InputException;
import diamonddicing.work.internal.Internal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Keeps the last settings of each table, and of the app, as {@code .diamond} files, and offers them on reopening. */
@Internal
public final class LastSettings {
    private static final int MOST_FILES = 50;
    private static final int NAMED = 3;

    private final Explorer explorer;
    private final Preferences preferences;
    private final Path folder;
    private final Settings first;
    private final PauseTransition rest = new PauseTransition(Duration.seconds(2));
    private Settings latest;
    private boolean saved = true;

    /** What the app guessed for the table on show. Merely looking at that must not replace what the user once chose. */
    private @Nullable Settings guessed;

    public LastSettings(Explorer explorer, Preferences preferences) {
        this.explorer = explorer;
        this.preferences = preferences;
        folder = preferences.beside("last-settings");
        first = explorer.settings();
        latest = first;
        rest.setOnFinished(event -> save());
        explorer.onChange(this::follow);
    }

    private void follow() {
        if (!explorer.settings().equals(latest)) {
            if (!explorer.settings().source().equals(latest.source())) {
                save();
            }
            latest = explorer.settings();
            saved = false;
            rest.playFromStart();
        }
    }

    /** Writes what is not yet written, in the background. */
    public void save() {
        rest.stop();
        if (!saved) {
            saved = true;
            Settings settings = latest;
            boolean chosen = !settings.equals(guessed);
            preferences.inBackground(() -> write(settings, chosen));
        }
    }

    private void write(Settings settings, boolean chosen) {
        try {
            Files.createDirectories(folder);
            SavedSettings contents = new SavedSettings(settings, Map.of());
            if (settings.equals(first)) {
                Files.deleteIfExists(ofApp());
            } else {
                contents.write(ofApp());
            }
            if (chosen && settings.source() instanceof FileSource source) {
                contents.write(ofTable(source.file()));
                keepNewest(MOST_FILES);
            }
        } catch (IOException | InputException readOnlyHome) {
            // As with the preferences: the app works without a memory.
        }
    }

    private void keepNewest(int count) {
        Arrays.stream(Optional.ofNullable(folder.toFile().listFiles()).orElseGet(() -> new File[0]))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(count)
                .forEach(File::delete);
    }

    public void clear() {
        rest.stop();
        saved = true;
        preferences.inBackground(() -> keepNewest(0));
    }

    private Path ofApp() {
        return folder.resolve("app" + DiamondFile.EXTENSION);
    }

    private Path ofTable(Path table) {
        String path = table.toAbsolutePath().normalize().toString();
        return folder.resolve(UUID.nameUUIDFromBytes(path.getBytes(UTF_8)) + DiamondFile.EXTENSION);
    }

    /** For when the app has just started. */
    public void offerOfApp(Consumer<SavedSettings> open) {
        offer(ofApp(), "Open it again", open);
    }

    /** For when a table has just been opened. */
    public void offerOfTable(Path table, Consumer<SavedSettings> open) {
        save();
        guessed = explorer.settings().options().isEmpty() ? explorer.settings() : null;
        offer(ofTable(table), "Use those settings", open);
    }

    private void offer(Path file, String button, Consumer<SavedSettings> open) {
        Loaded loaded = explorer.loaded();
        preferences.inBackground(() -> read(file)
                .ifPresent(contents -> Platform.runLater(() -> {
                    if (loaded.equals(explorer.loaded())) {
                        Message.Action action = new Message.Action(button, () -> open.accept(contents));
                        explorer.messages()
                                .show(new Message(
                                        Message.Level.ADVICE, describe(contents.settings()), List.of(action)));
                    }
                })));
    }

    private static Optional<SavedSettings> read(Path file) {
        try {
            return Files.exists(file) ? Optional.of(SavedSettings.read(file)) : Optional.empty();
        } catch (InputException damaged) {
            return Optional.empty();
        }
    }

    private static String describe(Settings settings) {
        List<String> dimensions = settings.spec().dimensions();
        List<String> named = dimensions.stream().limit(NAMED).map(Words::value).toList();
        return "Last time, " + settings.source().title() + " was diced by " + Words.list(named, dimensions.size())
                + ".";
    }
}
