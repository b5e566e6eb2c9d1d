package diamonddicing.cube;

import diamonddicing.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small seeded table of coded rows, with the repeats, ties, zeros and skew that catch faults. */
public record RandomTable(Aggregator aggregator, int[] sizes, List<Row> rows) {
    /** A row's value in each dimension, and its measure. */
    public record Row(List<Integer> codes, long measure) {}

    public static RandomTable of(long seed) {
        Random random = new Random(seed);
        Aggregator aggregator = Aggregator.values()[random.nextInt(4)];
        boolean wide = random.nextInt(12) == 0;
        int[] sizes =
                random.ints(wide ? 27 : 1 + random.nextInt(4), 1, wide ? 24 : 9).toArray();
        int lowest = aggregator == Aggregator.MAX && random.nextBoolean() ? -6 : 0;
        int highest = random.nextBoolean() ? 4 : 40;
        List<Row> rows = Stream.generate(() -> new Row(
                        Arrays.stream(sizes)
                                .mapToObj(size -> Math.min(random.nextInt(size), random.nextInt(size + 2)))
                                .toList(),
                        random.nextInt(lowest, highest)))
                .limit(1 + random.nextInt(70))
                .toList();
        return new RandomTable(aggregator, sizes, rows);
    }

    /** Many rows of a skewed cube, for the paths that only large cubes take. */
    public static Cube large(Aggregator aggregator, int rows, int... sizes) {
        SplittableRandom random = new SplittableRandom(rows);
        try (CubeBuilder builder = new CubeBuilder(axes(aggregator, sizes))) {
            CubeBuilder.Input input = builder.newInput();
            int[] codes = new int[sizes.length];
            for (int row = 0; row < rows; row++) {
                Arrays.setAll(codes, d -> (int) (sizes[d] * Math.pow(random.nextDouble(), 2)));
                input.add(codes, aggregator == Aggregator.ROWS ? 1 : random.nextInt(100));
            }
            return builder.build(Progress.NONE);
        }
    }

    public static Axes axes(Aggregator aggregator, int... sizes) {
        List<Dimension> dimensions = IntStream.range(0, sizes.length)
                .mapToObj(d -> new Dimension(
                        "d" + d,
                        IntStream.range(0, sizes[d]).mapToObj(RandomTable::name).toList()))
                .toList();
        return new Axes(dimensions, aggregator, "m", Scale.WHOLE);
    }

    /** Padded, so that values sort as their codes do. */
    public static String name(int code) {
        return String.valueOf(10_000_000 + code);
    }

    public static int code(String name) {
        return Integer.parseInt(name) - 10_000_000;
    }

    public Cube cube() {
        return cube(Long.MAX_VALUE, 1 << 10);
    }

    Cube cube(long heapBytes, int batchLongs) {
        try (CubeBuilder builder = new CubeBuilder(axes(aggregator, sizes), heapBytes, batchLongs)) {
            CubeBuilder.Input input = builder.newInput();
            rows.forEach(row -> input.add(
                    row.codes().stream().mapToInt(Integer::intValue).toArray(),
                    aggregator == Aggregator.ROWS ? 1 : row.measure()));
            return builder.build(Progress.NONE);
        }
    }

    /** Carats in the range where diamonds change, with zeros among them. */
    public long[] carats(long seed) {
        Random random = new Random(seed * 31 + 7);
        int top = switch (aggregator) {
            case COUNT, ROWS -> 2 + rows.size() / 6;
            case SUM -> 2 + (int) rows.stream().mapToLong(Row::measure).sum() / 6;
            case MAX ->
                2
                        + (int) Math.max(
                                0, rows.stream().mapToLong(Row::measure).max().orElseThrow());
        };
        return random.longs(sizes.length, aggregator == Aggregator.MAX ? -3 : 0, top)
                .map(carats -> sizes.length > 4 ? carats / 4 : carats)
                .toArray();
    }
}
