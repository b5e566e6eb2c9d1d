package diamonddicing.gui.importing;

import diamonddicing.explore.Failures;
import diamonddicing.explore.FileSource;
import diamonddicing.gui.model.Job;
import diamonddicing.gui.model.Jobs;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.Preview;
import diamonddicing.table.RowRules;
import diamonddicing.table.TableReader;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.read.archive.Entries;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The import view's state: the options and roles chosen so far, and the preview that follows from them. */
final class ImportModel {
    private final Jobs jobs;
    private final Path file;
    private ImportOptions options;
    private CubeSpec spec;
    private Optional<Preview> preview = Optional.empty();
    private Optional<Notice> failure = Optional.empty();
    private @Nullable Job<Preview> reading;
    /** Listed by the job before it reads, so that another can be chosen if this one fails. */
    private volatile List<String> entries = List.of();

    private Runnable listener = () -> {};

    /** If the spec has no dimensions, they are guessed. */
    ImportModel(Jobs jobs, FileSource source, CubeSpec spec) {
        this.jobs = jobs;
        file = source.file();
        options = source.options();
        this.spec = spec;
    }

    void onChange(Runnable changed) {
        listener = changed;
    }

    /** Reads the preview again. */
    void reread() {
        stop();
        ImportOptions wanted = options;
        reading = jobs.run(
                        "Looking at " + file.getFileName(),
                        progress -> {
                            entries = Entries.names(file, progress);
                            return TableReader.preview(file, wanted, progress);
                        },
                        this::show)
                .onFailure(this::fail);
        listener.run();
    }

    void stop() {
        if (reading != null) {
            reading.stop();
        }
        reading = null;
    }

    private void show(Preview read) {
        List<String> names = read.catalog().names();
        boolean sameColumns = preview.map(old -> old.catalog().names().equals(names))
                .orElse(!spec.dimensions().isEmpty());
        if (!sameColumns) {
            // Shaping rules name columns, which may be gone.
            List<Option> rules = spec.rules().options().stream()
                    .filter(rule -> !namesColumns(rule))
                    .toList();
            spec = read.catalog().guess().withRules(new RowRules(rules));
        }
        preview = Optional.of(read);
        finish(Optional.empty());
    }

    private static boolean namesColumns(Option rule) {
        return RowOption.NETWORK.is(rule)
                || RowOption.named(rule.name())
                        .filter(kind -> kind.spelling().repeats())
                        .isPresent();
    }

    private void fail(Throwable thrown) {
        finish(Optional.of(
                Failures.explain(thrown).orElseGet(() -> new Notice("The file could not be read: " + thrown))));
    }

    private void finish(Optional<Notice> problem) {
        failure = problem;
        reading = null;
        listener.run();
    }

    /** The last one that could be read, which is out of date unless {@link #isCurrent}. */
    Optional<Preview> preview() {
        return preview;
    }

    Optional<Notice> failure() {
        return failure;
    }

    boolean isCurrent() {
        return reading == null && failure.isEmpty() && preview.isPresent();
    }

    CubeSpec spec() {
        return spec;
    }

    /** An option's value, as chosen or else as detected. Empty if it does not apply to this file. */
    Optional<String> value(ReadingOption option) {
        return option.in(options).or(() -> preview.flatMap(read -> option.in(read.inEffect())));
    }

    boolean isGiven(ReadingOption option) {
        return option.in(options).isPresent();
    }

    /** The files of a zip archive. None for any other file. */
    List<String> entries() {
        return entries;
    }

    boolean hasChoices() {
        return !options.equals(ImportOptions.DETECT);
    }

    void apply(List<Option> chosen) {
        for (Option option : chosen) {
            // Another file or sheet has its own layout.
            if (ReadingOption.ENTRY.is(option) || ReadingOption.SHEET.is(option)) {
                options = new ImportOptions(options.options().stream()
                        .filter(ReadingOption.ENTRY::is)
                        .toList());
            }
            if (ImportOptions.accepts(option)) {
                options = options.with(option);
            } else {
                spec = spec.withRules(spec.rules().with(option));
            }
        }
        reread();
    }

    void detectAgain() {
        options = ImportOptions.DETECT;
        reread();
    }

    void setRole(String column, Role role) {
        spec = role.give(column, preview.orElseThrow().catalog().names(), spec);
        listener.run();
    }

    /** The source as previewed. Accepting a preview answers its questions, so they are not asked again. */
    FileSource accepted() {
        ImportOptions settled = options;
        for (Option asked : preview.orElseThrow().warnings().stream()
                .flatMap(warning -> warning.fixes().stream())
                .flatMap(fix -> fix.options().stream())
                .toList()) {
            Optional<String> answer = ReadingOption.named(asked.name()).flatMap(this::value);
            settled = answer.isPresent() ? settled.with(new Option(asked.name(), answer.get())) : settled;
        }
        return new FileSource(file, settled);
    }
}
