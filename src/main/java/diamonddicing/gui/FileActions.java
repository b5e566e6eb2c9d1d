package diamonddicing.gui;

import diamonddicing.dice.Cascade;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.KappaTrail;
import diamonddicing.explore.CommandText;
import diamonddicing.explore.CubeCache;
import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.Fingerprint;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Words;
import diamonddicing.export.report.HtmlReport;
import diamonddicing.gui.database.LoginPrompt;
import diamonddicing.gui.database.OpenDatabase;
import diamonddicing.gui.exporting.TableExports;
import diamonddicing.gui.importing.Importer;
import diamonddicing.gui.importing.ReportView;
import diamonddicing.gui.kit.Desk;
import diamonddicing.gui.kit.Ui;
import diamonddicing.gui.model.Explorer;
import diamonddicing.gui.model.KappaFinder;
import diamonddicing.gui.model.Loaded;
import diamonddicing.gui.model.Message;
import diamonddicing.gui.model.Preferences;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.work.UserFolders;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.stage.FileChooser;

/** Opening tables and saved settings, and saving settings and reports. */
final class FileActions {
    private static final List<FileChooser.ExtensionFilter> READABLE = List.of(
            new FileChooser.ExtensionFilter(
                    "Tables and saved diamonds",
                    "*.csv",
                    "*.CSV",
                    "*.tsv",
                    "*.txt",
                    "*.dat",
                    "*.gz",
                    "*.xlsx",
                    "*.parquet",
                    "*.duckdb",
                    "*.diamond"),
            new FileChooser.ExtensionFilter("All files", UserFolders.onWindows() ? "*.*" : "*"));

    private record Saved(DiamondFile contents, DiamondFile.SourceState state) {}

    private final Explorer explorer;
    private final KappaFinder finder;
    private final Desk desk;
    private final Preferences preferences;
    private final Importer importer;
    private final ReportView loadReport;
    private final TableExports tableExports;

    FileActions(Explorer explorer, KappaFinder finder, Desk desk, Preferences preferences) {
        this.explorer = explorer;
        this.finder = finder;
        this.desk = desk;
        this.preferences = preferences;
        importer = new Importer(explorer, desk);
        loadReport = new ReportView(explorer, desk);
        tableExports = new TableExports(explorer, desk);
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
    }

    void chooseAndOpen() {
        desk.files().pickToOpen("Open a table", READABLE).ifPresent(this::open);
    }

    void open(Path file) {
        if (DiamondFile.isOne(file)) {
            check(() -> DiamondFile.read(file), file);
        } else {
            importer.open(
                    new FileSource(file.toAbsolutePath().normalize(), ImportOptions.DETECT),
                    () -> preferences.addRecentFile(file));
        }
    }

    void openDatabase() {
        OpenDatabase.show(explorer, desk, preferences);
    }

    void reload() {
        explorer.open(explorer.settings(), false, () -> {});
    }

    private void check(Supplier<DiamondFile> reader, Path file) {
        explorer.jobs()
                .run(
                        "Opening " + file.getFileName(),
                        progress -> {
                            DiamondFile contents = reader.get();
                            return new Saved(contents, contents.sourceState(progress));
                        },
                        saved -> openSaved(saved, file));
    }

    private void openSaved(Saved saved, Path file) {
        Settings settings = saved.contents().settings();
        String table = settings.source().title();
        List<Message.Action> locate = List.of(new Message.Action(
                "Locate it…",
                () -> desk.files()
                        .pickToOpen("Locate " + table, READABLE)
                        .ifPresent(found -> check(() -> saved.contents().locatedAt(found), file))));
        if (saved.state() == DiamondFile.SourceState.MISSING) {
            explorer.messages()
                    .show(new Message(
                            Message.Level.ERROR,
                            table + " is not where " + file.getFileName() + " expects it.",
                            locate));
            return;
        }
        Runnable onOpened = () -> {
            preferences.addRecentFile(file);
            if (saved.state() == DiamondFile.SourceState.CHANGED) {
                explorer.messages()
                        .show(new Message(
                                Message.Level.WARNING,
                                table + " is not the same as when " + file.getFileName()
                                        + " was saved, so the result may differ.",
                                locate));
            }
        };
        LoginPrompt.before(settings, explorer, desk, ready -> explorer.open(ready, false, onOpened));
    }

    void saveSettings() {
        Settings settings = explorer.settings();
        Loaded loaded = explorer.loaded();
        desk.save(
                explorer,
                "Diamond settings",
                DiamondFile.EXTENSION,
                (file, progress) -> {
                    if (loaded.sourceHasChanged()) {
                        throw new InputException(
                                settings.source().title()
                                        + " has changed or moved since it was read, so these settings might not give this result again. Reload it or open it anew, then save.");
                    }
                    Optional<Fingerprint> fingerprint = settings.source() instanceof FileSource source
                            ? Optional.of(Fingerprint.of(source.file(), progress))
                            : Optional.empty();
                    new DiamondFile(settings, fingerprint).write(file);
                },
                preferences::addRecentFile);
    }

    void saveReport() {
        Settings settings = explorer.settings();
        LoadedCube cube = explorer.loaded().cube();
        Optional<Diamond> known = explorer.results().diamond();
        Optional<KappaTrail> search = finder.trail();
        desk.save(
                explorer,
                "HTML report",
                "-report.html",
                (file, progress) -> {
                    Diamond diamond = known.orElseGet(() -> cube.dice(settings, progress));
                    Optional<Cascade> cascade = cube.cube().map(cells -> Cascade.of(cells, diamond.carats(), progress));
                    new HtmlReport(settings, cube.report(), diamond, cascade, search).write(file);
                },
                file -> {});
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
        Ui.copyToClipboard(CommandText.of(explorer.settings()));
        explorer.messages().confirm("Copied the command line");
    }
}
