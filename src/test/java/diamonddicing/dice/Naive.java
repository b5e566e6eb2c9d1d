package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.RandomTable;
import diamonddicing.cube.Totals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The definitions, written as plainly as possible on rows and maps, sharing nothing with the engines. */
public final class Naive {
    /** Each dimension's retained values with their totals, and the number of cells. */
    public record Result(List<Map<String, Long>> totals, long cells) {
        public static Result of(Diamond diamond) {
            Totals kept = diamond.kept();
            return new Result(
                    IntStream.range(0, kept.axes().dimensionCount())
                            .mapToObj(d ->
                                    kept.present(d).boxed().collect(Collectors.toMap(kept.axes()::valueOf, kept::get)))
                            .toList(),
                    kept.cells());
        }
    }

    private Naive() {}

    public static Result dice(RandomTable table, long[] carats) {
        List<RandomTable.Row> rows = new ArrayList<>(table.rows());
        while (true) {
            List<Map<String, Long>> totals = IntStream.range(0, carats.length)
                    .mapToObj(d -> totals(table.aggregator(), rows, d))
                    .toList();
            if (!rows.removeIf(row -> IntStream.range(0, carats.length)
                    .anyMatch(d -> totals.get(d).get(value(row, d)) < carats[d]))) {
                return new Result(totals, cells(rows));
            }
        }
    }

    static Map<String, Long> totals(Aggregator aggregator, List<RandomTable.Row> rows, int dimension) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> value(row, dimension),
                        Collectors.collectingAndThen(Collectors.toList(), slice -> total(aggregator, slice))));
    }

    static long total(Aggregator aggregator, List<RandomTable.Row> rows) {
        return switch (aggregator) {
            case COUNT -> cells(rows);
            case ROWS -> rows.size();
            case SUM -> rows.stream().mapToLong(RandomTable.Row::measure).sum();
            case MAX -> rows.stream().mapToLong(RandomTable.Row::measure).max().orElse(0);
        };
    }

    static long cells(List<RandomTable.Row> rows) {
        return rows.stream().map(RandomTable.Row::codes).distinct().count();
    }

    static String value(RandomTable.Row row, int dimension) {
        return RandomTable.name(row.codes().get(dimension));
    }

    /** Fixes a random choice of the dimensions, never all, at the table's random carats. */
    public static Map<Integer, Long> someFixed(RandomTable table, long seed) {
        Random random = new Random(seed + 1);
        long[] carats = table.carats(seed);
        int free = random.nextInt(carats.length);
        return IntStream.range(0, carats.length)
                .filter(d -> d != free && random.nextInt(3) == 0)
                .boxed()
                .collect(Collectors.toMap(d -> d, d -> carats[d]));
    }

    public static long[] carats(int dimensions, Map<Integer, Long> fixed, long free) {
        return IntStream.range(0, dimensions)
                .mapToLong(d -> fixed.getOrDefault(d, free))
                .toArray();
    }
}
