package diamonddicing.sql;

import diamonddicing.cube.Aggregator;
import diamonddicing.table.CubeSpec;
import diamonddicing.table.internal.options.RowOption;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a column of each kind, and seeded questions about it that a database can answer in place. */
final class RandomQuestion {
    static final List<String> COLUMNS = List.of(
            "a",
            "VARCHAR(40)",
            "b",
            "VARCHAR(40)",
            "u",
            "INTEGER",
            "v",
            "BIGINT",
            "qty",
            "INTEGER",
            "price",
            "DECIMAL(9, 2)",
            "score",
            "DOUBLE PRECISION",
            "on",
            "DATE",
            "at",
            "TIMESTAMP",
            "code",
            "VARCHAR(40)");

    private static final List<String> WORDS = List.of(
            "ant",
            "Ant",
            " ant",
            "bee",
            "bee\u00a0",
            "caf\u00e9",
            "cafe\u0301",
            "Stra\u00dfe",
            "50%_!",
            "it's \\?",
            "NA",
            "Total",
            "");
    private static final List<String> CODES =
            List.of("007", "7", "7.0", "12", "3", "x9", "NA", "100", "41", "42", "43", "44", "45");

    private static final List<String> CONDITIONS = List.of(
            "a=ant",
            "a=caf\u00e9",
            "a!=bee",
            "a!=",
            "b=",
            "a=wasp",
            "a~AN",
            "b~ss",
            "a~\u00c9",
            "b~%_",
            "a~'s \\?",
            "a<c",
            "b>=bee",
            "u>=2",
            "u<4.5",
            "u=3",
            "u=2.0",
            "v!=1",
            "u!=99",
            "u~1",
            "v:2=2",
            "qty>0",
            "qty<=-1",
            "qty:5>=5",
            "price>=2.5",
            "price<7.255",
            "price=1.5",
            "price!=0",
            "price>1e0",
            "on>=2024-01-01",
            "on<2024-02",
            "on=2023",
            "on!=2024-01-02",
            "on:weekday=Monday",
            "on>15 Jan 2024",
            "on:month>=2024-01",
            "at<=2024-01-01",
            "at>2023",
            "at=2024-01-02",
            "at:year=2024",
            "code=7",
            "code>=12",
            "code!=7",
            "code<50");
    private static final List<String> FLOAT_CONDITIONS = List.of("score>=0.3", "score<0.7", "score=0.1", "score!=2");
    private static final List<String> VALUES = List.of(
            "a=ant",
            "a=Ant",
            "b=bee",
            "a=Total",
            "b=caf\u00e9",
            "a=",
            "u=1",
            "u=01",
            "v=2",
            "v=",
            "code=7",
            "code=007",
            "on=2024-01-02",
            "a=wasp",
            "on:year=2024");
    private static final List<String> MEASURES = List.of(
            "qty", "price", "qty*price", "price*(qty-1)+0.125", "price-qty", "-qty*price*price", "u*v+qty", "1.5*2");
    private static final List<String> FLOAT_MEASURES = List.of("score", "score*qty", "price*score-0.1");

    private static final List<String> COUNTED = List.of("a", "b", "u", "v", "code", "on", "price");
    private static final List<String> COUNTED_LEVELS =
            List.of("on:year", "at:quarter", "on:month", "at:day", "at:weekday");
    private static final List<String> THRESHOLDS = List.of("0", "1", "2", "3", "4.5", "8", "5%", "12%", "50%");

    private final Random random;

    RandomQuestion(long seed) {
        // Neighbouring seeds would give like first draws.
        random = new Random(new Random(seed).nextLong());
    }

    /** Some rows come several times, as in a table that is worth grouping. */
    List<List<String>> rows(int distinct) {
        List<List<String>> rows = new ArrayList<>();
        while (rows.size() < 2 * distinct) {
            String day =
                    pick(List.of("2023-12-25", "2023-12-31", "2024-01-01", "2024-01-02", "2024-01-29", "2024-02-29"));
            List<String> row = Arrays.asList(
                    pick(WORDS),
                    pick(WORDS),
                    String.valueOf(random.nextInt(6)),
                    String.valueOf(random.nextInt(12)),
                    String.valueOf(random.nextInt(14) - 3),
                    BigDecimal.valueOf(random.nextInt(20) * 50L, 2).toPlainString(),
                    pick(List.of("0.1", "0.3", "0.7", "2.5", "12.125")),
                    day,
                    day + pick(List.of(" 00:00:00", " 23:59:59", " 12:30:00")),
                    pick(CODES));
            row.replaceAll(field -> random.nextInt(15) == 0 ? null : field);
            IntStream.rangeClosed(0, random.nextInt(3)).forEach(copy -> rows.add(row));
        }
        return rows;
    }

    /** {@code floats} tells whether it may compute with floating-point numbers. */
    CubeSpec spec(boolean floats) {
        List<String> options = new ArrayList<>();
        for (int count = random.nextInt(4); count > 0; count--) {
            options.addAll(
                    random.nextInt(3) > 0
                            ? List.of("where", pick(CONDITIONS, floats ? FLOAT_CONDITIONS : List.of()))
                            : List.of(pick(List.of("keep", "exclude", "exclude")), pick(VALUES)));
        }
        List<String> dimensions = List.of(
                pick(List.of("a,b", "u,v", "a,u", "code,u", "b,on,v", "1,4")).split(","));
        maybe(dimensions.size() == 2 ? 2 : 0, options, "network", "");
        maybe(4, options, "blanks", "keep");
        maybe(5, options, "rename", "qty=amount");
        maybe(5, options, "rename", "a=animal");
        if (random.nextInt(8) > 0) {
            options.addAll(List.of("bad-rows", "skip", "negatives", pick(List.of("skip", "net"))));
        }
        Aggregator aggregator =
                pick(List.of(Aggregator.COUNT, Aggregator.ROWS, Aggregator.SUM, Aggregator.SUM, Aggregator.MAX));
        return Answers.spec(
                dimensions,
                aggregator,
                pick(MEASURES, floats ? FLOAT_MEASURES : List.of()),
                options.toArray(String[]::new));
    }

    /** A question with requirements or directions. {@code exact} tells whether it may use floats and parts of dates. */
    CubeSpec demanding(boolean exact) {
        CubeSpec spec = spec(exact);
        if (spec.isNetwork() || (spec.dimensions().size() == 2 && random.nextInt(4) == 0)) {
            spec = spec.withRules(spec.rules()
                    .with(pick(List.of(RowOption.DIRECTED, RowOption.DIRECTED, RowOption.NETWORK))
                            .on()));
        }
        for (int count = random.nextInt(3) + (spec.isDirected() ? 0 : 1); count > 0; count--) {
            String total = switch (random.nextInt(5)) {
                case 0 -> pick(List.of("cells", "rows"));
                case 1, 2 ->
                    pick(List.of("sum(", "max("))
                            + pick(MEASURES.subList(0, MEASURES.size() - 1), exact ? FLOAT_MEASURES : List.of()) + ")";
                default -> "distinct(" + pick(COUNTED, exact ? COUNTED_LEVELS : List.of()) + ")";
            };
            String per = spec.isNetwork() ? "node" : pick(spec.dimensions());
            spec = spec.withRules(
                    spec.rules().with(RowOption.REQUIRE.of(total + ">=" + pick(THRESHOLDS) + " per " + per)));
        }
        return spec;
    }

    private void maybe(int oneIn, List<String> options, String name, String value) {
        if (oneIn > 0 && random.nextInt(oneIn) == 0) {
            options.addAll(List.of(name, value));
        }
    }

    private String pick(List<String> some, List<String> more) {
        return pick(Stream.concat(some.stream(), more.stream()).toList());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
