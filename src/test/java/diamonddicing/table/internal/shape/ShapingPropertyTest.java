package diamonddicing.table.internal.shape;

import static org.assertj.core.api.Assertions.assertThat;

import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.dice.Algorithm;
import diamonddicing.table.CubeRows;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.LoadReport;
import diamonddicing.table.RollUp;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.internal.rules.Lookup;
import diamonddicing.table.internal.rules.RuleBook;
import diamonddicing.work.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShapingPropertyTest {
    private static final int SEEDS = 400;

    @Test
    void shapedDiamondsAreThoseOfRowsShapedFirst(@TempDir Path folder) throws IOException {
        Path lookup = Files.writeString(
                folder.resolve("groups.csv"),
                "group,from\n"
                        + RandomQuestion.GROUPS.entrySet().stream()
                                .map(row -> row.getValue() + "," + row.getKey() + "\n")
                                .collect(Collectors.joining()));
        int notEmpty = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            RandomQuestion question = new RandomQuestion(seed);
            RowRules rules = RowRules.DEFAULT.withAll(question.rules).with(new Lookup("from", lookup).option());
            CubeSpec spec = new CubeSpec(question.dimensions, question.aggregator, question.measure, rules);
            BigDecimal carats = BigDecimal.valueOf(seed % 5 * (question.aggregator.needsMeasure() ? 150 : 1));
            try (Table table = question.table()) {
                notEmpty += check(question, table, spec, carats) ? 1 : 0;
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + spec, e);
            }
        }
        assertThat(notEmpty).isGreaterThan(SEEDS / 2);
    }

    private static boolean check(RandomQuestion question, Table table, CubeSpec spec, BigDecimal carats)
            throws IOException {
        RollUp rolled = RollUp.of(table, spec, Progress.NONE);
        try (Cube cube = rolled.cube()) {
            Axes axes = cube.axes();
            long[] units = LongStream.generate(() -> axes.scale().atLeast(carats))
                    .limit(axes.dimensionCount())
                    .toArray();
            Totals kept = Algorithm.TUNED.on(cube).dice(units, Progress.NONE).kept();
            Map<String, BigDecimal> totals = new TreeMap<>();
            IntStream.range(0, axes.sliceCount())
                    .filter(kept::has)
                    .forEach(slice -> totals.put(
                            axes.dimensionOf(slice) + "/" + axes.valueOf(slice),
                            axes.scale().toDecimal(kept.get(slice)).stripTrailingZeros()));
            assertThat(totals).isEqualTo(question.diamond(carats));

            LoadReport report = rolled.report();
            assertThat(report.rowsRead()).isEqualTo(question.rows.size());
            assertThat(report.rowsUsed())
                    .isEqualTo(question.rows.stream()
                            .filter(row -> !question.cellsOf(row).isEmpty())
                            .count());
            assertThat(RuleBook.of(spec, Shaping.names(spec.rules(), table.columns(), Progress.NONE)).filters().stream()
                            .mapToLong(filter -> filter.rowsRemoved(report).orElseThrow())
                            .sum())
                    .isEqualTo(report.leftOut().stream()
                            .filter(kind -> kind.reason() == LoadReport.Reason.FILTERED
                                    || kind.reason() == LoadReport.Reason.EXCLUDED)
                            .mapToLong(LoadReport.LeftOut::rows)
                            .sum());

            List<Boolean> flags = new ArrayList<>();
            new CubeRows(table, spec, Progress.NONE)
                    .forEach(kept, (fields, retained) -> flags.add(retained), Progress.NONE);
            assertThat(flags)
                    .isEqualTo(question.rows.stream()
                            .map(row -> question.cellsOf(row).stream()
                                    .anyMatch(cell -> totals.keySet().containsAll(question.slices(cell))))
                            .toList());
            return !totals.isEmpty();
        }
    }
}
