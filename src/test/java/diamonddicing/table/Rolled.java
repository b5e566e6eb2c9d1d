package diamonddicing.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Cube;
import diamonddicing.work.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table rolled up on some dimensions: each value's total, and the report. */
record Rolled(Map<String, String> totals, LoadReport report) {
    /** Sums the column "n" if there is one, and otherwise counts rows. */
    static Rolled of(String text, String dimensions, String... rules) {
        try (Table table = Read.table(text.getBytes(UTF_8), "header-rows 1", "skip-lines 0", "cross-table no")) {
            RowRules given = RowRules.DEFAULT;
            for (String rule : rules) {
                given = given.with(Read.option(rule));
            }
            Aggregator aggregator = table.columns().contains("n") ? Aggregator.SUM : Aggregator.ROWS;
            RollUp rollUp = RollUp.of(
                    table, new CubeSpec(List.of(dimensions.split(",")), aggregator, "n", given), Progress.NONE);
            try (Cube cube = rollUp.cube()) {
                Map<String, String> totals = new LinkedHashMap<>();
                cube.totals()
                        .present(0)
                        .forEach(slice -> totals.put(
                                cube.axes().valueOf(slice),
                                cube.axes()
                                        .scale()
                                        .toDecimal(cube.totals().get(slice))
                                        .stripTrailingZeros()
                                        .toPlainString()));
                return new Rolled(totals, rollUp.report());
            }
        }
    }

    /** One row for each field, in a file with tabs, where the first row is named a, the next b, and so on. */
    static String column(String name, String... fields) {
        return "k\t" + name + "\n"
                + IntStream.range(0, fields.length)
                        .mapToObj(row -> (char) ('a' + row) + "\t" + fields[row] + "\n")
                        .collect(Collectors.joining());
    }

    List<String> fixes() {
        return Read.fixes(report.warnings());
    }

    long leftOut(LoadReport.Reason reason) {
        return report.leftOut().stream()
                .filter(kind -> kind.reason() == reason)
                .mapToLong(LoadReport.LeftOut::rows)
                .sum();
    }
}
