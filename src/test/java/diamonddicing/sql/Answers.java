package diamonddicing.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Dimension;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Yardstick;
import diamonddicing.dice.Diamond;
import diamonddicing.dice.KappaSearch;
import diamonddicing.dice.internal.Goal;
import diamonddicing.explore.Dataset;
import diamonddicing.explore.Engine;
import diamonddicing.explore.FileSource;
import diamonddicing.explore.LoadedCube;
import diamonddicing.explore.Settings;
import diamonddicing.explore.Source;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.ImportOptions;
import diamonddicing.table.LoadReport;
import diamonddicing.table.Option;
import diamonddicing.table.RowRules;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;

/** Asks a source what a user would, and keeps all that two sources of the same rows must agree on. */
final class Answers {
    /** Amounts are written without trailing zeros, which depend on a column's type. */
    record Answer(
            String kappa,
            List<String> names,
            List<Long> sizes,
            List<Map<String, String>> totals,
            List<String> wholes,
            long cells,
            long rowsUsed,
            Map<LoadReport.Reason, Long> leftOut,
            Set<String> filters,
            Set<String> warnings) {}

    private Answers() {}

    static CubeSpec spec(List<String> dimensions, Aggregator aggregator, String measure, String... options) {
        RowRules rules = RowRules.DEFAULT;
        for (int i = 0; i < options.length; i += 2) {
            rules = rules.with(new Option(options[i], options[i + 1]));
        }
        return new CubeSpec(dimensions, aggregator, measure, rules);
    }

    /** The diamond at κ, and the one at no carats, which shows every value's total. */
    static List<Answer> of(Source source, CubeSpec spec) {
        return of(source, spec, Engine.AUTO);
    }

    static List<Answer> of(Source source, CubeSpec spec, Engine engine) {
        Settings settings = Settings.of(source, spec).withEngine(engine).withCarats(List.of(new BigDecimal("-1e30")));
        try (Dataset dataset = source.open();
                LoadedCube cube = dataset.load(spec, Progress.NONE)) {
            Optional<BigDecimal> kappa = cube.findKappa(settings, trail -> {}, Progress.NONE).kappa().stream()
                    .mapToObj(cube.axes().scale()::toDecimal)
                    .findFirst();
            // Only questions with more than plain carats pay for these searches.
            String keeping = Stream.of(new Goal.Values(0, 3), new Goal.Share(BigDecimal.valueOf(40)))
                    .filter(goal -> spec.conditionCount() > spec.axisCount())
                    .map(goal -> KappaSearch.run(
                            cube.dicer(engine), settings.ascent(cube.axes()), goal, trail -> {}, Progress.NONE))
                    .flatMapToLong(trail -> trail.kappa().stream())
                    .mapToObj(
                            units -> ", keeping at " + plain(cube.axes().scale().toDecimal(units)))
                    .collect(Collectors.joining());
            return Stream.of(settings, kappa.map(settings::withFreeCarats).orElse(settings))
                    .map(at -> answer(
                            kappa.map(Answers::plain).orElse("none") + keeping,
                            cube.dice(at, Progress.NONE),
                            cube.report()))
                    .toList();
        }
    }

    private static Answer answer(String kappa, Diamond diamond, LoadReport report) {
        Axes axes = diamond.axes();
        return new Answer(
                kappa,
                axes.dimensions().stream().map(Dimension::name).toList(),
                axes.dimensions().stream().map(Dimension::size).toList(),
                IntStream.range(0, axes.conditionCount())
                        .mapToObj(c -> totals(diamond, c))
                        .toList(),
                axes.yardsticks().stream()
                        .map(yardstick -> yardstick.weighing() + " " + yardstick.subject() + " "
                                + plain(yardstick.scale().toDecimal(yardstick.whole())))
                        .toList(),
                diamond.kept().cells(),
                report.rowsUsed(),
                report.leftOut().stream()
                        .collect(Collectors.toMap(LoadReport.LeftOut::reason, LoadReport.LeftOut::rows)),
                report.decisions().stream()
                        .filter(decision -> decision.startsWith("Kept the rows"))
                        .collect(Collectors.toSet()),
                report.warnings().stream()
                        // A file blames the column at fault in the first such row, and a database has no first row.
                        .map(warning -> warning.message().replaceFirst("(?<=more than a fifth\\.).*", ""))
                        .collect(Collectors.toSet()));
    }

    private static Map<String, String> totals(Diamond diamond, int condition) {
        Yardstick yardstick = diamond.axes().yardstick(condition);
        LongFunction<String> amount = units ->
                units == Totals.ABSENT ? "none" : plain(yardstick.scale().toDecimal(units));
        return diamond.kept()
                .present(yardstick.dimension())
                .boxed()
                .collect(Collectors.toMap(
                        slice -> named(diamond.axes(), slice),
                        slice -> amount.apply(diamond.kept().get(condition, slice)) + " of "
                                + amount.apply(diamond.start().get(condition, slice))));
    }

    private static String named(Axes axes, int slice) {
        String value = axes.valueOf(slice);
        return value.equals(axes.labelOf(slice)) ? value : value + " as " + axes.labelOf(slice);
    }

    private static String plain(BigDecimal amount) {
        return amount.stripTrailingZeros().toPlainString();
    }

    static Source csv(Path folder, List<String> header, List<List<String>> rows) {
        Path file = folder.resolve(UUID.randomUUID() + ".csv");
        try (CSVPrinter out = CSVFormat.RFC4180
                .builder()
                .setQuoteMode(QuoteMode.ALL_NON_NULL)
                .get()
                .print(file, UTF_8)) {
            out.printRecord(header);
            out.printRecords(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new FileSource(
                file,
                ImportOptions.DETECT
                        .with(new Option("header-rows", "1"))
                        .with(new Option("separator", ","))
                        .with(new Option("cross-table", "no")));
    }

    /** Rows whose fields are separated by "|", with "~" for NULL. */
    static List<List<String>> rows(String... lines) {
        return Arrays.stream(lines)
                .map(line -> Arrays.stream(line.split("\\|", -1))
                        .map(field -> field.equals("~") ? null : field)
                        .toList())
                .toList();
    }

    /** Tells a listener of each stage, and is cancelled when a condition holds. */
    static Progress progress(Consumer<String> listener, BooleanSupplier cancelled) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                listener.accept(stage);
            }

            @Override
            public boolean isCancelled() {
                return cancelled.getAsBoolean();
            }
        };
    }
}
