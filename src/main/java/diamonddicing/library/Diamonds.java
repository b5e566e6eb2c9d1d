package diamonddicing.library;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Dimension;
import diamonddicing.dice.internal.Goal;
import diamonddicing.explore.Carats;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.DiamondFile;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.explore.internal.cores.CoreNumbers;
import diamonddicing.explore.internal.each.EachGroup;
import diamonddicing.explore.internal.saved.SavedSettings;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.InputException;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Notice;
import diamonddicing.table.RowRules;
import diamonddicing.table.internal.options.RowOption;
import diamonddicing.table.internal.shape.Shaping;
import diamonddicing.work.Progress;
import diamonddicing.work.internal.Internal;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The diamonds of one cube. The way in for other programs, and for the command line.
 *
 * <pre>{@code
 * try (Diamonds sales = Diamonds.of(Path.of("sales.csv")).dimensions("product", "city").sum("sales").load()) {
 *     List<String> products = sales.dice(5, 10).values("product");
 *     Optional<BigDecimal> kappa = sales.kappa();
 * }
 * }</pre>
 *
 * <p>Carats are decimals in the measure's own units, and a {@code double} means what it prints as: 7.4 is 7.4. What
 * cannot be answered is refused with an {@link InputException}. Closing it frees its memory and scratch files.
 */
public final class Diamonds implements AutoCloseable {
    private final Settings settings;
    private final Dataset dataset;
    private final LoadedCube loaded;
    private final List<Notice> warnings;
    private final Progress progress;
    private final Runnable release;
    private volatile boolean closed;

    Diamonds(
            Settings settings,
            Dataset dataset,
            LoadedCube loaded,
            List<Notice> warnings,
            Progress progress,
            Runnable release) {
        this.release = release;
        this.settings = settings;
        this.dataset = dataset;
        this.loaded = loaded;
        this.warnings = warnings;
        this.progress = progress;
    }

    /** A table in any format that the app reads, or the settings in a {@code .diamond} file. */
    public static Question of(Path file) {
        if (!DiamondFile.isOne(file)) {
            return of(new FileSource(file, ImportOptions.DETECT));
        }
        SavedSettings saved = SavedSettings.read(file);
        return new Question(saved.settings(), Optional.empty(), Optional.of(saved), Progress.NONE, Optional.empty());
    }

    /** Rows with a field for each column, read at each load. A field stands for its text, and null for a blank. */
    public static Question of(List<String> columns, Iterable<? extends List<? extends @Nullable Object>> rows) {
        return new Question(
                blank(RowsInMemory.SOURCE),
                Optional.of(new RowsInMemory(columns, rows)),
                Optional.empty(),
                Progress.NONE,
                Optional.empty());
    }

    /** Any source, such as a table in a database. */
    public static Question of(Source source) {
        return of(blank(source));
    }

    @Internal
    public static Question of(Settings settings) {
        return new Question(settings, Optional.empty(), Optional.empty(), Progress.NONE, Optional.empty());
    }

    private static Settings blank(Source source) {
        return Settings.of(source, new CubeSpec(List.of(), Aggregator.COUNT, "", RowRules.DEFAULT));
    }

    /** The names of the dimensions, in order. A network has one, {@code node}. */
    public List<String> dimensions() {
        return loaded.axes().dimensions().stream().map(Dimension::name).toList();
    }

    /** The rows used and left out, what was detected, and the warnings. The library prints none of them. */
    public LoadReport report() {
        LoadReport report = loaded.report();
        return new LoadReport(
                report.rowsUsed(),
                report.leftOut(),
                report.decisions(),
                Stream.concat(warnings.stream(), report.warnings().stream()).toList(),
                report.removedByFilter());
    }

    /** The diamond at one number of carats for all dimensions, or one for each. */
    public Answer dice(Number carats, Number... more) {
        return dice(settings.withCarats(Stream.concat(Stream.of(carats), Stream.of(more))
                .map(Diamonds::decimal)
                .toList()));
    }

    /** The diamond at the {@linkplain #savedCarats saved carats}. Where those are 0, requirements alone decide. */
    public Answer dice() {
        return dice(settings);
    }

    /** The carats of a {@code .diamond} file, one for each dimension. With any other source they are 0. */
    public List<BigDecimal> savedCarats() {
        return settings.carats();
    }

    /** The diamond at these carats: one for all dimensions, or one for each. */
    public Answer dice(List<? extends Number> carats) {
        return dice(at(carats));
    }

    private Settings at(List<? extends Number> carats) {
        return settings.withCarats(carats.stream().map(Diamonds::decimal).toList());
    }

    /** κ, the highest carats common to all dimensions that leave something. Empty if the cube has no cells. */
    public Optional<BigDecimal> kappa() {
        return kappa(Map.of());
    }

    /** κ with some dimensions fixed at given carats. Empty if those alone leave nothing. */
    public Optional<BigDecimal> kappa(Map<String, ? extends Number> fixed) {
        return highest(fixed, Goal.ANY);
    }

    /** The highest carats that retain at least so many values of a dimension. Empty if none do. */
    public Optional<BigDecimal> caratsKeeping(String dimension, long values, Map<String, ? extends Number> fixed) {
        if (values < 1) {
            throw new InputException("Ask to keep at least one value, not " + values + ".");
        }
        return highest(fixed, new Goal.Values(dimension(dimension), values));
    }

    /** The highest carats that retain at least so many percent of the cube's total, or for a maximum of its cells. */
    public Optional<BigDecimal> caratsKeepingShare(Number percent, Map<String, ? extends Number> fixed) {
        return highest(fixed, new Goal.Share(checkedShare(decimal(percent))));
    }

    @Internal
    public static BigDecimal checkedShare(BigDecimal percent) {
        if (percent.signum() < 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new InputException("A share is from 0% to 100%, not " + percent.toPlainString() + "%.");
        }
        return percent;
    }

    private Optional<BigDecimal> highest(Map<String, ? extends Number> fixed, Goal goal) {
        return loaded().findCarats(fixing(fixed), goal, sofar -> {}, progress).kappa().stream()
                .mapToObj(loaded.axes().scale()::toDecimal)
                .findFirst();
    }

    /** Every distinct non-empty diamond as the carats that are not fixed rise together, from the largest. */
    public List<Rung> ladder(Map<String, ? extends Number> fixed) {
        return Climbs.ladder(CoreNumbers.of(loaded(), fixing(fixed), progress));
    }

    /** The highest pairs of carats that leave something. All dimensions but two must be fixed. */
    public Frontier frontier(Map<String, ? extends Number> fixed) {
        return frontier(fixed, 0, sofar -> {});
    }

    /**
     * The same, with fewer corners and sooner: each that is left out lies within so many percent of each axis's length
     * of one that is at least as high. The listener hears of new corners as they are found, from coarse to fine.
     */
    public Frontier frontier(Map<String, ? extends Number> fixed, Number withinPercent, Consumer<Frontier> listener) {
        return Climbs.frontier(loaded(), fixing(fixed), checkedShare(decimal(withinPercent)), listener, progress);
    }

    /** Why a value, given by itself or by its label, is kept or dropped at these carats. */
    public Explanation explain(String dimension, String value, List<? extends Number> carats) {
        return new Explainer(loaded(), at(carats)).explain(dimension(dimension), value, progress);
    }

    /**
     * Asks one question of each value of a column or level, such as {@code Date:quarter}, in that column's order. The
     * question gets the cube of that value's rows alone, which is closed when it returns.
     */
    public <T> Map<String, T> each(String column, Function<Diamonds, T> question) {
        Map<String, T> answers = new LinkedHashMap<>();
        try (EachGroup groups = EachGroup.open(dataset(), settings.spec(), column, progress)) {
            groups.forEach(progress, (value, cube, quiet) -> {
                Settings own = settings.with(RowOption.KEEP.of(groups.level().text(), value));
                try (Diamonds group = new Diamonds(own, dataset, cube, warnings, quiet, () -> {})) {
                    answers.put(value, question.apply(group));
                }
            });
        }
        return Collections.unmodifiableMap(answers);
    }

    /** For each value of a dimension, the highest carats that retain it as all dimensions rise together. */
    public Map<String, BigDecimal> coreNumbers(String dimension) {
        return coreNumbers(dimension, Map.of());
    }

    /** The same with some dimensions fixed at given carats. The values that those alone drop are not listed. */
    public Map<String, BigDecimal> coreNumbers(String dimension, Map<String, ? extends Number> fixed) {
        int number = dimension(dimension);
        CoreNumbers cores = CoreNumbers.of(loaded(), fixing(fixed), progress);
        Map<String, BigDecimal> byValue = new LinkedHashMap<>();
        cores.axes()
                .slices(number)
                .forEach(slice -> cores.survivesUpTo(slice)
                        .ifPresent(carats -> byValue.put(cores.axes().valueOf(slice), carats)));
        return Collections.unmodifiableMap(byValue);
    }

    /** The settings with some carats fixed, beside any that were saved as fixed. */
    @Internal
    public Settings fixing(Map<String, ? extends Number> fixed) {
        Settings result = settings.withLinked(false);
        for (Map.Entry<String, ? extends Number> each : fixed.entrySet()) {
            int number = names().carats(each.getKey());
            result = result.withPinned(number, true).withCarats(number, decimal(each.getValue()));
        }
        return result;
    }

    private static BigDecimal decimal(Number carats) {
        return Carats.parse(carats.toString());
    }

    @Internal
    public Answer dice(Settings given) {
        return new Answer(this, given, loaded().dice(given, progress));
    }

    @Internal
    public int dimension(String typed) {
        return names().dimension(typed);
    }

    private DimensionNames names() {
        return new DimensionNames(
                settings.spec(),
                loaded.axes(),
                () -> closed ? List.of() : Shaping.names(settings.spec().rules(), dataset.columns(progress), progress));
    }

    @Internal
    public Settings settings() {
        return settings;
    }

    @Internal
    public LoadedCube loaded() {
        requireOpen();
        return loaded;
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("The cube is closed");
        }
    }

    @Internal
    public Dataset dataset() {
        requireOpen();
        return dataset;
    }

    @Internal
    public Progress progress() {
        return progress;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            release.run();
        }
    }
}
