package diamonddicing.dice;

import diamonddicing.cube.Aggregator;
import diamonddicing.cube.Axes;
import diamonddicing.cube.Cube;
import diamonddicing.cube.Totals;
import diamonddicing.cube.Weighing;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.Option;
import diamonddicing.table.RollUp;
import diamonddicing.table.RowRules;
import diamonddicing.table.Table;
import diamonddicing.table.TableBuilder;
import diamonddicing.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A seeded table with requirements, on plain dimensions or a network, and its answers by the definitions. They are worked
 * out on its rows, and share nothing with the roll-up or the engines.
 */
public record MixedQuestion(
        Kind kind, Aggregator aggregator, int fields, String negatives, List<Row> all, List<Need> needs) {
    /** What the first columns are. */
    public enum Kind {
        DIMENSIONS,
        NETWORK,
        DIRECTED
    }

    /** {@code price} is null where it is missing, and {@code tag} lists any number of values. */
    public record Row(
            List<String> keys, long measure, @Nullable Long price, String tag) {}

    /** One condition's yardstick. {@code fields} are the keys that a row counts towards. */
    public record Need(int dimension, List<Integer> fields, Weighing weighing, String subject, boolean directional) {}

    /** A value of a dimension. */
    public record Value(int dimension, String name) {
        static Value of(Axes axes, int slice) {
            return new Value(axes.dimensionOf(slice), axes.valueOf(slice));
        }
    }

    public static MixedQuestion of(long seed) {
        Random random = new Random(seed);
        return of(random, 1 + random.nextInt(60), 2 + random.nextInt(8), 7);
    }

    static MixedQuestion of(Random random, int rowCount, int values, int tags) {
        Kind kind = Kind.values()[Math.max(0, random.nextInt(4) - 1)];
        Aggregator aggregator = Aggregator.values()[random.nextInt(4)];
        int fields = kind == Kind.DIMENSIONS ? 1 + random.nextInt(3) : 2;
        List<Row> rows = Stream.generate(() -> new Row(
                        Stream.generate(() -> "v" + Math.min(random.nextInt(values), random.nextInt(values + 2)))
                                .limit(fields)
                                .toList(),
                        random.nextInt(aggregator == Aggregator.MAX ? -3 : 0, 9),
                        random.nextInt(5) == 0 ? null : Long.valueOf(random.nextInt(-2, 20)),
                        random.ints(random.nextInt(3), 0, tags)
                                .mapToObj(tag -> "t" + tag)
                                .collect(Collectors.joining(";"))))
                .limit(rowCount)
                .toList();
        Weighing own = Weighing.of(aggregator);
        List<Need> needs = new ArrayList<>();
        for (int f = 0; f < (kind == Kind.NETWORK ? 1 : fields); f++) {
            needs.add(new Need(
                    kind == Kind.DIMENSIONS ? f : 0,
                    kind == Kind.NETWORK ? List.of(0, 1) : List.of(f),
                    own,
                    "m",
                    kind == Kind.DIRECTED));
        }
        for (int more = random.nextInt(kind == Kind.DIRECTED ? 0 : 1, 4); more > 0; more--) {
            int dimension = kind == Kind.DIMENSIONS ? random.nextInt(fields) : 0;
            Weighing weighing = Weighing.values()[Math.min(4, random.nextInt(6))];
            List<String> subjects = weighing == Weighing.DISTINCT
                    ? List.of("tag", "price", "d" + random.nextInt(fields))
                    : List.of("price", "price*m", "m");
            needs.add(new Need(
                    dimension,
                    kind == Kind.DIMENSIONS ? List.of(dimension) : List.of(0, 1),
                    weighing,
                    subjects.get(random.nextInt(3)),
                    false));
        }
        return new MixedQuestion(kind, aggregator, fields, random.nextBoolean() ? "skip" : "net", rows, needs);
    }

    public int caratCount() {
        return kind == Kind.NETWORK ? 1 : fields;
    }

    int dimensionCount() {
        return kind == Kind.DIMENSIONS ? fields : 1;
    }

    public Cube cube() {
        List<String> dimensions =
                IntStream.range(0, fields).mapToObj(f -> "d" + f).toList();
        List<Option> options =
                new ArrayList<>(List.of(new Option("negatives", negatives), new Option("split", "tag=;")));
        if (kind != Kind.DIMENSIONS) {
            options.add(new Option(kind == Kind.NETWORK ? "network" : "directed", ""));
        }
        // The thresholds are given when dicing. Those here only keep equal requirements apart.
        for (int c = caratCount(); c < needs.size(); c++) {
            Need need = needs.get(c);
            options.add(new Option(
                    "require",
                    need.weighing().name().toLowerCase(Locale.ROOT)
                            + (need.weighing().needsSubject() ? "(" + need.subject() + ")" : "") + ">=" + c + " per "
                            + (kind == Kind.DIMENSIONS ? "d" + need.dimension() : "node")));
        }
        try (TableBuilder builder = new TableBuilder(Stream.concat(dimensions.stream(), Stream.of("m", "price", "tag"))
                .toList())) {
            all.forEach(row -> builder.addRow(
                    1,
                    Stream.concat(
                                    row.keys().stream(),
                                    Stream.of(
                                            String.valueOf(row.measure()),
                                            Objects.toString(row.price(), ""),
                                            row.tag()))
                            .toList()));
            try (Table table = builder.build()) {
                return RollUp.of(
                                table,
                                new CubeSpec(dimensions, aggregator, "m", RowRules.DEFAULT.withAll(options)),
                                Progress.NONE)
                        .cube();
            }
        }
    }

    /** The rows that the rules do not leave out. */
    public List<Row> used() {
        List<Need> sums =
                needs.stream().filter(need -> need.weighing() == Weighing.SUM).toList();
        List<Row> rows = all.stream()
                .filter(row -> kind == Kind.DIMENSIONS
                        || !row.keys().get(0).equals(row.keys().get(1)))
                .toList();
        Map<List<String>, List<Row>> cells = rows.stream().collect(Collectors.groupingBy(this::cell));
        return rows.stream()
                .filter(row -> sums.stream()
                        .allMatch(
                                sum -> total(sum, negatives.equals("net") ? cells.get(cell(row)) : List.of(row)) >= 0))
                .toList();
    }

    private List<String> cell(Row row) {
        return kind == Kind.NETWORK ? row.keys().stream().sorted().toList() : row.keys();
    }

    public long cells(List<Row> rows) {
        return rows.stream().map(this::cell).distinct().count();
    }

    long total(Need need, List<Row> rows) {
        return switch (need.weighing()) {
            case CELLS -> cells(rows);
            case ROWS -> rows.size();
            case SUM -> numbers(need, rows).sum();
            case MAX ->
                Math.max(
                        need.directional() ? 0 : Totals.ABSENT,
                        numbers(need, rows).max().orElse(Totals.ABSENT));
            case DISTINCT ->
                rows.stream()
                        .flatMap(row -> texts(need, row))
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .count();
        };
    }

    private static LongStream numbers(Need need, List<Row> rows) {
        return rows.stream()
                .filter(row -> need.subject().equals("m") || row.price() != null)
                .mapToLong(row -> (need.subject().startsWith("price") ? row.price() : 1)
                        * (need.subject().endsWith("m") ? row.measure() : 1));
    }

    private static Stream<String> texts(Need need, Row row) {
        return switch (need.subject()) {
            case "tag" -> Stream.of(row.tag().split(";"));
            case "price" -> Stream.of(Objects.toString(row.price(), ""));
            default -> Stream.of(row.keys().get(Integer.parseInt(need.subject().substring(1))));
        };
    }

    Value value(Row row, int field) {
        return new Value(kind == Kind.DIMENSIONS ? field : 0, row.keys().get(field));
    }

    Stream<Value> values(Row row) {
        return IntStream.range(0, fields).mapToObj(field -> value(row, field));
    }

    /** One condition's total for each value of its dimension that has a row. */
    Map<Value, Long> totals(int condition, List<Row> rows) {
        Need need = needs.get(condition);
        Map<Value, List<Row>> own = new HashMap<>();
        for (Row row : rows) {
            values(row)
                    .filter(value -> value.dimension() == need.dimension())
                    .forEach(value -> own.putIfAbsent(value, new ArrayList<>()));
            need.fields().forEach(field -> own.get(value(row, field)).add(row));
        }
        return own.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, value -> total(need, value.getValue())));
    }

    List<Map<Value, Long>> totals(List<Row> rows) {
        return IntStream.range(0, needs.size()).mapToObj(c -> totals(c, rows)).toList();
    }

    /** The values that have a row and fail a condition. */
    Set<Value> failing(List<Row> rows, long[] thresholds) {
        Set<Value> failing = new HashSet<>();
        for (int c = 0; c < thresholds.length; c++) {
            long threshold = thresholds[c];
            totals(c, rows).forEach((value, total) -> {
                if (total < threshold) {
                    failing.add(value);
                }
            });
        }
        return failing;
    }

    List<Row> without(List<Row> rows, Set<Value> gone) {
        return rows.stream()
                .filter(row -> values(row).noneMatch(gone::contains))
                .toList();
    }

    /** The rows of the diamond. */
    public List<Row> dice(long[] thresholds) {
        List<Row> rows = used();
        for (Set<Value> gone = failing(rows, thresholds); !gone.isEmpty(); gone = failing(rows, thresholds)) {
            rows = without(rows, gone);
        }
        return rows;
    }

    /** Thresholds low among the totals, so that most diamonds are neither everything nor nothing. */
    public long[] thresholds(long seed) {
        Random random = new Random(seed * 31 + 7);
        return totals(used()).stream()
                .map(byValue -> byValue.values().stream()
                        .filter(total -> total != Totals.ABSENT)
                        .sorted()
                        .toList())
                .mapToLong(totals -> totals.isEmpty() || random.nextInt(3) == 0
                        ? 0
                        : totals.get(random.nextInt(1 + totals.size() / 3)) + random.nextInt(2))
                .toArray();
    }

    /** What an engine found, in the form of {@link #totals(List)}. */
    static List<Map<Value, Long>> read(Totals totals) {
        Axes axes = totals.axes();
        return IntStream.range(0, axes.conditionCount())
                .mapToObj(c -> totals.present(axes.yardstick(c).dimension())
                        .boxed()
                        .collect(Collectors.toMap(slice -> Value.of(axes, slice), slice -> totals.get(c, slice))))
                .toList();
    }
}
