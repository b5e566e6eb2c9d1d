package diamonddicing.gui.importing;

import diamonddicing.explore.Failures;
import diamonddicing.explore.FileSource;
import diamonddicing.gui.model.Job;
import diamonddicing.gui.model.Jobs;
import diamonddicing.table.Catalog;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.Preview;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.Findings;
import diamonddicing.table.internal.options.ColumnList;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.shape.ColumnSummary;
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
    private Optional<Look> look = Optional.empty();
    private boolean guessed;
    private Optional<Notice> failure = Optional.empty();
    private @Nullable Job<Look> reading;
    /** Of the last reading, even if it failed, so that another file or sheet can be chosen. */
    private Findings findings = new Findings();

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
        Findings found = new Findings();
        reading = jobs.run(
                        "Looking at " + file.getFileName(),
                        progress -> Look.at(file, wanted, found, progress),
                        read -> show(read, found))
                .onFailure(thrown -> fail(thrown, found));
        listener.run();
    }

    void stop() {
        if (reading != null) {
            reading.stop();
        }
        reading = null;
    }

    private void show(Look read, Findings found) {
        Catalog catalog = read.preview().catalog();
        List<String> names = catalog.names();
        boolean sameColumns = preview()
                .map(old -> old.catalog().names().equals(names))
                .orElse(!spec.dimensions().isEmpty());
        if (!sameColumns) {
            // Shaping rules name columns, which may be gone.
            RowRules rules = catalog.guess().rules();
            for (Option rule : spec.rules().options()) {
                rules = namesColumns(rule) ? rules : rules.with(rule);
            }
            spec = catalog.guess().withRules(rules);
            guessed = true;
        }
        look = Optional.of(read);
        finish(Optional.empty(), found);
    }

    private static boolean namesColumns(Option rule) {
        return RowOption.NETWORK.is(rule)
                || RowOption.DIRECTED.is(rule)
                || RowOption.named(rule.name())
                        .filter(kind -> kind.spelling().repeats())
                        .isPresent();
    }

    private void fail(Throwable thrown, Findings found) {
        finish(
                Optional.of(
                        Failures.explain(thrown).orElseGet(() -> new Notice("The file could not be read: " + thrown))),
                found);
    }

    private void finish(Optional<Notice> problem, Findings found) {
        findings = found;
        failure = problem;
        reading = null;
        listener.run();
    }

    /** The last one that could be read, which is out of date unless {@link #isCurrent}. */
    Optional<Preview> preview() {
        return look.map(Look::preview);
    }

    ColumnSummary summary(int column) {
        return look.orElseThrow().columns().get(column);
    }

    /** Whether the columns still have the roles that were guessed. */
    boolean isGuess() {
        return guessed;
    }

    Optional<Notice> failure() {
        return failure;
    }

    boolean isCurrent() {
        return reading == null && failure.isEmpty() && look.isPresent();
    }

    CubeSpec spec() {
        return spec;
    }

    /** An option's value, as chosen or else as detected. Empty if it does not apply to this file. */
    Optional<String> value(ReadingOption option) {
        return option.in(options).or(() -> preview().flatMap(read -> option.in(read.inEffect())));
    }

    boolean isGiven(ReadingOption option) {
        return option.in(options).isPresent();
    }

    /** What the file has for an option to name, such as its sheets. */
    List<String> choices(ReadingOption option) {
        return findings.choices(option);
    }

    /** Among the choices for that option. None unless the file was read as a cross-table. */
    List<Integer> labelColumns() {
        return ReadingOption.LABEL_COLUMNS
                .in(findings.inEffect())
                .map(typed -> ColumnList.parse(typed, choices(ReadingOption.LABEL_COLUMNS)))
                .orElse(List.of());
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
            if (ReadingOption.CROSS_TABLE.is(option) || ReadingOption.LABEL_COLUMNS.is(option)) {
                options = options.without(ReadingOption.CROSS_TABLE.flag()).without(ReadingOption.LABEL_COLUMNS.flag());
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
        guessed = false;
        spec = role.give(column, preview().orElseThrow().catalog().names(), spec);
        listener.run();
    }

    /** The source as previewed. Accepting a preview answers its questions, so they are not asked again. */
    FileSource accepted() {
        ImportOptions settled = options;
        for (Option asked : preview().orElseThrow().warnings().stream()
                .flatMap(warning -> warning.fixes().stream())
                .flatMap(fix -> fix.options().stream())
                .toList()) {
            Optional<String> answer = ReadingOption.named(asked.name()).flatMap(this::value);
            settled = answer.isPresent() ? settled.with(new Option(asked.name(), answer.get())) : settled;
        }
        return new FileSource(file, settled);
    }
}
