package diamonddicing.library;

import diamonddicing.cube.Aggregator;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.Engine;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.internal.inputs.Glance;
import diamonddicing.explore.internal.inputs.InputFiles;
import diamonddicing.explore.internal.saved.SavedSettings;
import diamonddicing.table.ColumnNames;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.InputException;
import diamonddicing.table.Notice;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.OptionKind;
import diamonddicing.table.internal.options.ReadingOption;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Which cube to make of a table. It is immutable: each method gives a changed copy. Columns are named without regard
 * to case, or by position from 1. A choice that is wrong for any table is refused at once, and the rest by
 * {@link #load}, with an {@link InputException}.
 */
public final class Question {
    private final Settings settings;
    private final Optional<RowsInMemory> rows;
    private final Optional<SavedSettings> saved;
    private final Progress progress;
    private final Optional<List<String>> further;

    Question(
            Settings settings,
            Optional<RowsInMemory> rows,
            Optional<SavedSettings> saved,
            Progress progress,
            Optional<List<String>> further) {
        this.further = further;
        this.settings = InputFiles.withLookupsFound(settings);
        this.rows = rows;
        this.saved = saved;
        this.progress = progress;
    }

    /** Columns, parts of dates such as {@code Date:year}, or bands such as {@code age:10}. */
    public Question dimensions(String... columns) {
        return with(settings.spec().withDimensions(List.of(columns)));
    }

    /** A value's total is its number of rows, repeats included. By default it is its number of cells. */
    public Question rows() {
        return with(settings.spec().withWeighing(Aggregator.ROWS, ""));
    }

    /** A value's total is the sum of a column, or of a formula such as {@code Quantity*UnitPrice}. */
    public Question sum(String measure) {
        return with(settings.spec().withWeighing(Aggregator.SUM, measure));
    }

    /** A value's total is the largest of a column, or of a formula. */
    public Question max(String measure) {
        return with(settings.spec().withWeighing(Aggregator.MAX, measure));
    }

    /** The rows are undirected links between two columns of nodes. The cube has one dimension, {@code node}. */
    public Question network(String from, String to) {
        return dimensions(from, to).with(RowOption.NETWORK.on());
    }

    /** The rows are links from one column of nodes to another. It takes two numbers of carats: out, then in. */
    public Question directed(String from, String to) {
        return dimensions(from, to).with(RowOption.DIRECTED.on());
    }

    /** Adds a condition that every retained value must meet, such as {@code distinct(InvoiceNo)>=10 per CustomerID}. */
    public Question require(String requirement) {
        return with(RowOption.REQUIRE.of(requirement));
    }

    /** Keeps the rows that hold, such as {@code rating>=4}. Conditions add up. */
    public Question where(String condition) {
        return with(RowOption.WHERE.of(condition));
    }

    /** A reading or shaping flag of the command line without its dashes, such as {@code ("negatives", "skip")}. */
    public Question option(String name, String value) {
        OptionKind[] kinds = Stream.of(RowOption.values(), ReadingOption.values())
                .<OptionKind>flatMap(Arrays::stream)
                .toArray(OptionKind[]::new);
        Option option = new Option(name, value);
        OptionKind kind = OptionKind.find(kinds, name).orElseThrow(() -> OptionKind.unknown(option, kinds));
        if (kind.spelling().isSwitch() != value.isEmpty()) {
            throw new InputException("The option “" + name + "” takes "
                    + (value.isEmpty() ? "a value: " + kind.spelling().valueLabel() : "no value") + ".");
        }
        if (rows.isPresent() && kind instanceof ReadingOption) {
            throw new InputException("The option “" + name + "” applies to files only.");
        }
        return with(option);
    }

    /** A flag that takes no value, such as {@code ignore-case}. */
    public Question option(String name) {
        return option(name, "");
    }

    /** Forces an engine. The default is the fastest. */
    public Question engine(Engine engine) {
        return new Question(settings.withEngine(engine), rows, saved, progress, further);
    }

    /** Reports the load and all later work, and can cancel them. */
    public Question progress(Progress changed) {
        return new Question(settings, rows, saved, changed, further);
    }

    /** Reads these columns or levels in the same pass as the cube's, or every column if there are none. */
    @Internal
    public Question alsoReading(List<String> columns) {
        return new Question(settings, rows, saved, progress, Optional.of(List.copyOf(columns)));
    }

    private Question with(CubeSpec spec) {
        return new Question(settings.withSpec(spec), rows, saved, progress, further);
    }

    private Question with(Option option) {
        return new Question(settings.with(option), rows, saved, progress, further);
    }

    /** The table's own columns. Only the start of a text file is read. */
    public List<String> columns() {
        return rows.map(RowsInMemory::columns).orElseGet(() -> Glance.columns(settings.source(), progress));
    }

    /** Reads the table and rolls it up. The caller closes the result. */
    public Diamonds load() {
        if (settings.spec().dimensions().isEmpty()) {
            throw new InputException(
                    "Choose at least one dimension. The columns are: " + ColumnNames.list(columns()) + ".");
        }
        if (rows.isEmpty()) {
            Glance.check(settings, progress);
            further.filter(columns -> !columns.isEmpty())
                    .ifPresent(
                            columns -> Glance.check(Settings.of(settings.source(), asDimensions(columns)), progress));
        }
        List<Notice> warnings = saved.map(file -> file.changes(progress)).orElse(List.of());
        Dataset dataset = rows.map(given -> Dataset.of(given::table)).orElseGet(settings.source()::open);
        try {
            further.map(this::asDimensions).ifPresent(dataset::expect);
            LoadedCube cube = dataset.load(settings.spec(), progress);
            return new Diamonds(settings, dataset, cube, warnings, progress, () -> {
                try (dataset) {
                    cube.close();
                }
            });
        } catch (RuntimeException | Error e) {
            dataset.close();
            throw e;
        }
    }

    /** A level is named as a dimension is, so the same check refuses a slip in it before the load. */
    private CubeSpec asDimensions(List<String> levels) {
        List<Option> naming = settings.spec().rules().options().stream()
                .filter(rule -> RowOption.RENAME.is(rule) || RowOption.LOOKUP.is(rule))
                .toList();
        return new CubeSpec(levels, Aggregator.COUNT, "", new RowRules(naming));
    }
}
