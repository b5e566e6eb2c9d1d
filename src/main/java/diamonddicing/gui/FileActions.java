package diamonddicing.gui;

import diamonddicing.explore.CommandText;
import diamonddicing.explore.CubeCache;
import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.explore.Words;
import diamonddicing.explore.internal.saved.SavedSettings;
import diamonddicing.explore.internal.saved.TeachersNote;
import diamonddicing.gui.database.OpenDatabase;
import diamonddicing.gui.editor.CubeEditor;
import diamonddicing.gui.exporting.TableExports;
import diamonddicing.gui.importing.Importer;
import diamonddicing.gui.importing.ReportView;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.lesson.ExerciseForm;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Preferences;
import diamonddicing.gui.model.memory.LastSettings;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Progress;
import diamonddicing.work.UserFolders;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import org.jspecify.annotations.Nullable;

/** Opening tables and saved settings, and saving settings and reports. */
final class FileActions {
    private static final List<String> EXTENSIONS = List.of(
            "csv",
            "tsv",
            "tab",
            "txt",
            "dat",
            "data",
            "inter",
            "edges",
            "edgelist",
            "adjlist",
            "mtx",
            "json",
            "jsonl",
            "ndjson",
            "gz",
            "zip",
            "xlsx",
            "xls",
            "ods",
            "parquet",
            "duckdb",
            "sqlite",
            "sqlite3",
            "db",
            "net",
            "gml",
            "graphml",
            "gexf",
            "graph",
            "gr",
            "col",
            "tar",
            "tgz",
            "bz2",
            "xz",
            "zst",
            "diamond");

    /** GTK's dialog minds the case of a name, and KONECT calls its edge lists out.NAME. */
    private static final List<FileChooser.ExtensionFilter> READABLE = List.of(
            new FileChooser.ExtensionFilter(
                    "Tables and saved diamonds",
                    Stream.concat(
                                    EXTENSIONS.stream()
                                            .flatMap(ending ->
                                                    Stream.of("*." + ending, "*." + ending.toUpperCase(Locale.ROOT))),
                                    Stream.of("out.*").filter(pattern -> !UserFolders.onMac()))
                            .toList()),
            new FileChooser.ExtensionFilter("All files", UserFolders.onWindows() ? "*.*" : "*"));

    private final Explorer explorer;
    private final KappaFinder finder;
    private final Desk desk;
    private final Preferences preferences;
    private final LastSettings last;
    private final Importer importer;
    private final ReportView loadReport;
    private final TableExports tableExports;
    private final CubeEditor editor;
    private Consumer<TeachersNote> onNote = note -> {};
    private @Nullable SettingsFile current;

    /** Where the settings of a table were last saved. */
    private record SettingsFile(Path file, Source source) {}

    FileActions(Explorer explorer, KappaFinder finder, Desk desk, Preferences preferences) {
        this.explorer = explorer;
        this.finder = finder;
        this.desk = desk;
        this.preferences = preferences;
        last = new LastSettings(explorer, preferences);
        explorer.locateWith(this::locate);
        importer = new Importer(explorer, desk);
        loadReport = new ReportView(explorer, desk);
        tableExports = new TableExports(explorer, desk);
        editor = new CubeEditor(explorer, desk);
    }

    CubeEditor editor() {
        return editor;
    }

    /** Says who shows the teacher's note of a file that has one. */
    void onNote(Consumer<TeachersNote> reader) {
        onNote = reader;
    }

    Importer importer() {
        return importer;
    }

    ReportView loadReport() {
        return loadReport;
    }

    TableExports tableExports() {
        return tableExports;
    }

    List<Path> recentFiles() {
        return preferences.recentFiles();
    }

    void clearRecentFiles() {
        preferences.clearRecentFiles();
        last.clear();
    }

    void chooseAndOpen() {
        explained(() -> desk.files().pickToOpen("Open a table", READABLE)).ifPresent(this::open);
    }

    void chooseAndOpenFolder() {
        explained(() -> desk.files().pickFolder("Open a folder of Parquet files"))
                .ifPresent(this::open);
    }

    private Optional<Path> locate(String name) {
        return explained(() -> desk.files().pickToOpen("Locate " + name, READABLE));
    }

    /** Empty, after a message, if the system has given a name that is no path. */
    Optional<Path> find(String name) {
        return explained(() -> Optional.of(Path.of(name)));
    }

    private Optional<Path> explained(Supplier<Optional<Path>> choice) {
        try {
            return choice.get();
        } catch (InvalidPathException e) {
            explorer.messages().fail(e, fix -> {});
            return Optional.empty();
        }
    }

    void open(Path file) {
        if (DiamondFile.isOne(file)) {
            new SettingsOpener(explorer, desk, this::locate, String.valueOf(file.getFileName()), contents -> {
                        preferences.addRecentFile(file);
                        contents.note().ifPresent(onNote);
                    })
                    .open(() -> SavedSettings.read(file));
        } else {
            importer.open(new FileSource(file.toAbsolutePath().normalize(), ImportOptions.DETECT), () -> {
                preferences.addRecentFile(file);
                last.offerOfTable(file, this::reopen);
            });
        }
    }

    void offerLastSettings() {
        last.offerOfApp(this::reopen);
    }

    private void reopen(SavedSettings contents) {
        new SettingsOpener(explorer, desk, this::locate, "the app", opened -> {}).open(() -> contents);
    }

    void saveLastSettings() {
        last.save();
    }

    void openDatabase() {
        OpenDatabase.show(explorer, desk, preferences);
    }

    void reload() {
        explorer.open(explorer.settings(), false, () -> {});
    }

    /** Saves to the file last saved for this table, and asks only if there is none. */
    void saveSettings() {
        if (current != null && current.source().equals(explorer.settings().source())) {
            desk.write(explorer, current.file(), settingsWriter(UnaryOperator.identity()), preferences::addRecentFile);
        } else {
            saveSettingsAs();
        }
    }

    void saveSettingsAs() {
        Source source = explorer.settings().source();
        desk.save(
                explorer, "Diamond settings", DiamondFile.EXTENSION, settingsWriter(UnaryOperator.identity()), file -> {
                    current = new SettingsFile(file, source);
                    preferences.addRecentFile(file);
                });
    }

    void saveExercise() {
        ExerciseForm.show(
                explorer,
                desk,
                note -> desk.save(
                        explorer,
                        "Exercise",
                        "-exercise" + DiamondFile.EXTENSION,
                        settingsWriter(saved -> saved.with(note)),
                        preferences::addRecentFile));
    }

    private BiConsumer<Path, Progress> settingsWriter(UnaryOperator<SavedSettings> finish) {
        Settings settings = explorer.settings();
        Loaded loaded = explorer.loaded();
        return (file, progress) -> {
            if (loaded.sourceHasChanged()) {
                throw new InputException(
                        settings.source().title()
                                + (RowOption.LOOKUP.isIn(settings.spec().rules()) ? " or a lookup" : "")
                                + " has changed or moved since it was read, so these settings might not give this result again. Reload it or open it anew, then save.");
            }
            finish.apply(SavedSettings.of(settings, progress)).write(file);
        };
    }

    void saveReport() {
        tableExports.saveReport(finder.trail());
    }

    void clearCache() {
        explorer.jobs()
                .run(
                        "Clearing the cache",
                        progress -> CubeCache.ofUser().clear(),
                        freed -> explorer.messages()
                                .confirm("Cleared " + Words.number(freed >> 20) + " MB of cached cubes"));
    }

    void copyCommand() {
        Ui.copyToClipboard(CommandText.runnable(explorer.settings()));
        explorer.messages().confirm("Copied the command line");
    }
}
